// Turns SVG into PNG with resvg. Its native build works in threads of its own, in half the processor
// time. Where that may not or cannot be loaded, its WebAssembly build gives the same pixels.
import { encodePng } from "./png.ts";
import { fontFile, fontPath, packageFile, sizeOf } from "./render.ts";

const FACES = ["DejaVuSans", "DejaVuSans-Bold"];
const FONT = { defaultFontFamily: "DejaVu Sans", loadSystemFonts: false };
/** Each image in the making holds up to 64 MB. */
const MOST_AT_ONCE = 3;

interface Image {
  width: number;
  height: number;
  /** Their colours are multiplied by their alpha, which those of a PNG must not be. */
  pixels: Uint8Array;
  asPng(): Uint8Array;
  free?(): void;
}

type Render = (svg: string, fitTo: { mode: "zoom"; value: number }) => Image | Promise<Image>;

export async function nativeBuild(): Promise<Render> {
  const { renderAsync } = await import("@resvg/resvg-js");
  const font = { ...FONT, fontFiles: FACES.map(fontPath) };
  return (svg, fitTo) => renderAsync(svg, { fitTo, font });
}

export async function portableBuild(): Promise<Render> {
  const { initWasm, Resvg } = await import("@resvg/resvg-wasm");
  await initWasm(packageFile("@resvg/resvg-wasm", "index_bg.wasm"));
  const font = { ...FONT, fontBuffers: FACES.map(fontFile) };
  return (svg, fitTo) => {
    const renderer = new Resvg(svg, { fitTo, font });
    const image = renderer.render();
    renderer.free();
    return image;
  };
}

function bestBuild(): Promise<Render> {
  const mayBeNative = Deno.permissions.querySync({ name: "ffi" }).state === "granted";
  return mayBeNative ? nativeBuild().catch(portableBuild) : portableBuild();
}

function isOpaque(pixels: Uint8Array): boolean {
  for (let alpha = 3; alpha < pixels.length; alpha += 4) if (pixels[alpha] !== 255) return false;
  return true;
}

/** At twice the size, for print; less where that would pass 4,000 pixels. */
export async function rasterise(svg: string, render: Render): Promise<Uint8Array> {
  const value = Math.min(2, 4000 / Math.max(...sizeOf(svg)));
  const image = await render(svg, { mode: "zoom", value });
  const { pixels, width, height } = image;
  const png = isOpaque(pixels) ? encodePng(pixels, width, height) : image.asPng();
  image.free?.();
  return png;
}

let build: Promise<Render> | undefined;
const lanes: Promise<unknown>[] = [];

/** Call it again without waiting, and the images are made side by side. */
export function pngOf(svg: string): Promise<Uint8Array> {
  const turn = lanes.length < MOST_AT_ONCE ? undefined : lanes.shift();
  const png = Promise.all([build ??= bestBuild(), turn]).then(([render]) => rasterise(svg, render));
  lanes.push(png.catch(() => {}));
  return png;
}
