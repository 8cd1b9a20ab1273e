// Pixels as a PNG file. A chart is mostly flat colour, so rows need no filter and zlib's quick levels
// do well. The file is smaller than resvg's own, and is made in a tenth of the time.
import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
/** Eight bits each of red, green, blue and alpha; then PNG's only compression, filter set and order. */
const RGBA = Uint8Array.of(8, 6, 0, 0, 0);

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value >>> 0);
  return bytes;
}

function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

/** Kept for the next image, because fresh memory is slow to touch. */
let rows = new Uint8Array();

/** `pixels` has four bytes for each, row by row. */
export function encodePng(pixels: Uint8Array, width: number, height: number): Uint8Array {
  const step = 4 * width;
  const size = (step + 1) * height;
  if (rows.length < size) rows = new Uint8Array(2 * size);
  for (let y = 0; y < height; y++) {
    rows[y * (step + 1)] = 0;
    rows.set(pixels.subarray(y * step, (y + 1) * step), y * (step + 1) + 1);
  }
  return new Uint8Array(Buffer.concat([
    SIGNATURE,
    chunk("IHDR", uint32(width), uint32(height), RGBA),
    chunk("IDAT", deflateSync(rows.subarray(0, size), { level: 3 })),
    chunk("IEND"),
  ]));
}
