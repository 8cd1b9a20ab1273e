// The one place where bytes become lines of text.
import defer * as buffer from "node:buffer";
import { InputError, LineError } from "./errors.ts";
import { causeOf, readAll } from "./files.ts";

export const MAX_FILE_BYTES = 256 * 2 ** 20;
/** Small enough to be collected young. Larger texts pile up until the next full collection. */
const CHUNK_BYTES = 1 << 16;
/** CR CR LF is what CR LF becomes when it is converted twice. */
const LINE_END = /\r\r\n|\r\n|[\n\r]/;
/** Unicode's own line ends. A word processor may write them, but a name may hold them too. */
const RARE_END = /[\u0085\u2028]/;
const ANY_END = new RegExp(`${LINE_END.source}|${RARE_END.source}`);
const BYTE_ORDER_MARK = /^\uFEFF/;
const CR = 13;

/** The rare ones count only in a text whose first line ends in one, outside quotation marks. */
function lineEndOf(start: string): RegExp {
  const [first] = start.slice(0, 1 << 16).split(LINE_END, 1);
  return RARE_END.test(first.replace(/"(?:[^"\\]|\\.)*"?/gs, "")) ? ANY_END : LINE_END;
}

/** For free text, which has no fields that could hold a rare line end. */
export function splitAtRareEnds(lines: readonly string[]): readonly string[] {
  const hasAny = lines.some((text) => RARE_END.test(text));
  return hasAny ? lines.flatMap((text) => text.split(RARE_END)) : lines;
}

/** UTF-16 shows in its mark, or else in the zero half of each ASCII character. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0)) return "utf-16be";
  return undefined;
}

/** Run by run, so that one stray byte does not garble the rest of a UTF-8 file. */
function decodeNarrow(bytes: Uint8Array, guessed: () => void): string {
  const { Buffer, isUtf8 } = buffer;
  if (isUtf8(bytes)) return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return Buffer.from(bytes).toString("latin1").replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, "latin1");
    if (!isUtf8(part)) guessed();
    return new TextDecoder(isUtf8(part) ? "utf-8" : "windows-1252").decode(part);
  });
}

function* decode(chunks: Iterable<Uint8Array>, guessed: () => void): Generator<string> {
  let wide: TextDecoder | null | undefined;
  let held = new Uint8Array(0);
  for (const chunk of chunks) {
    if (wide === undefined) {
      const encoding = wideEncoding(chunk);
      wide = encoding ? new TextDecoder(encoding) : null;
    }
    if (wide) {
      yield wide.decode(chunk, { stream: true });
      continue;
    }
    // Cut after an ASCII byte, so never inside a character.
    const bytes = new Uint8Array(held.length + chunk.length);
    bytes.set(held);
    bytes.set(chunk, held.length);
    const cut = bytes.findLastIndex((byte) => byte < 128) + 1 || bytes.length;
    held = bytes.slice(cut);
    yield decodeNarrow(bytes.subarray(0, cut), guessed);
  }
  yield decodeNarrow(held, guessed);
}

/**
 * The last line is what follows the last line end, so it is empty in a file that has one.
 * `guessed` is called for text that is no Unicode, and is taken as Windows-1252.
 */
export function* decodeLines(
  chunks: Iterable<Uint8Array>,
  guessed = (): void => {},
): Generator<string> {
  let unfinished = "";
  let returns = "";
  let count = 0;
  let lineEnd: RegExp | undefined;
  for (const decoded of decode(chunks, guessed)) {
    // A CR at the end may belong to a line end that the next chunk finishes.
    const whole = lineEnd ? returns + decoded : decoded.replace(BYTE_ORDER_MARK, "");
    lineEnd ??= lineEndOf(whole);
    let end = whole.length;
    while (whole.charCodeAt(end - 1) === CR) end--;
    returns = whole.slice(end);
    const lines = whole.slice(0, end).split(lineEnd);
    if (whole.includes("\0")) {
      const cause = whole.startsWith("PK") ? "a workbook or archive; save it as CSV" : "not text";
      throw new LineError(
        count + 1 + lines.findIndex((line) => line.includes("\0")),
        `this is ${cause}`,
      );
    }
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    count += lines.length;
    yield* lines;
  }
  yield* (unfinished + returns).split(LINE_END);
}

export function splitLines(text: string): string[] {
  return text.replace(BYTE_ORDER_MARK, "").split(RARE_END.test(text) ? lineEndOf(text) : LINE_END);
}

function* chunksOf(path: string, limit: number): Generator<Uint8Array> {
  const tooLarge = new InputError(`the file is past the limit of ${limit / 2 ** 20} MB`);
  let file: Deno.FsFile | undefined;
  try {
    if (path !== "-") file = Deno.openSync(path);
    if (file && file.statSync().size > limit) throw tooLarge;
    for (let total = 0; total % CHUNK_BYTES === 0;) {
      const chunk = readAll(file ?? Deno.stdin, new Uint8Array(CHUNK_BYTES));
      if (chunk.length === 0) break;
      if ((total += chunk.length) > limit) throw tooLarge;
      yield chunk;
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot read it: ${causeOf(error)}`);
  } finally {
    file?.close();
  }
}

/** A file's lines, read as they are needed; `-` is standard input. Errors do not name the file. */
export function readLines(
  path: string,
  limit: number = MAX_FILE_BYTES,
  guessed?: () => void,
): Generator<string> {
  return decodeLines(chunksOf(path, limit), guessed);
}
