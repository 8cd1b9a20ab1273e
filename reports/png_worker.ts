// The thread that turns SVG into PNG, while the main one draws the next chart.
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { messageOf } from "../input/errors.ts";
import { fontFile, packageFile, sizeOf } from "./render.ts";

const fontBuffers = ["DejaVuSans", "DejaVuSans-Bold"].map(fontFile);
const loaded = initWasm(packageFile("@resvg/resvg-wasm", "index_bg.wasm"));

/** At twice the size, for print; less where that would pass 4,000 pixels. */
function pngOf(svg: string): Uint8Array {
  const renderer = new Resvg(svg, {
    fitTo: { mode: "zoom", value: Math.min(2, 4000 / Math.max(...sizeOf(svg))) },
    font: { fontBuffers, defaultFontFamily: "DejaVu Sans" },
  });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return png;
}

self.onmessage = async ({ data: svg }: MessageEvent<string>) => {
  await loaded;
  try {
    self.postMessage(pngOf(svg));
  } catch (error) {
    self.postMessage(messageOf(error));
  }
};
