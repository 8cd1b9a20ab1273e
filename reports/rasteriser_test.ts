import { assertEquals, assertRejects } from "@std/assert";
import { Resvg } from "@resvg/resvg-js";
import { slowTest } from "../cli/testing.ts";
import { nativeBuild, pngOf, portableBuild, rasterise } from "./rasteriser.ts";

const svg = (width, height, content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`;
const render = (text, value = 1) =>
  new Resvg(text, { fitTo: { mode: "zoom", value }, font: { loadSystemFonts: false } }).render();

/** By resvg's own reader of PNG files. */
function pixelsIn(png) {
  const [width, height] = [16, 20].map((at) =>
    new DataView(png.buffer, png.byteOffset).getUint32(at)
  );
  const link = `data:image/png;base64,${png.toBase64()}`;
  const image =
    `<image width="${width}" height="${height}" href="${link}" image-rendering="optimizeSpeed"/>`;
  return [width, height, render(svg(width, height, image)).pixels];
}

Deno.test("a PNG has the picture's pixels at twice its size, opaque or not", async () => {
  const shapes = (width) =>
    `<rect x="2" width="${width - 4}" height="3" fill="#c00" opacity="0.2"/>`;
  const pictures = [[40, 9], [7, 30], [13, 5], [9, 9]].map(([width, height], at) =>
    svg(width, height, (at < 3 ? `<rect width="99" height="99" fill="#0af"/>` : "") + shapes(width))
  );
  const pngs = await Promise.all(pictures.map(pngOf));
  pictures.forEach((picture, at) => {
    const { width, height, pixels } = render(picture, 2);
    assertEquals(pixelsIn(pngs[at]), [width, height, pixels]);
  });
});

Deno.test("no side passes 4,000 pixels, and a broken picture spoils no other", async () => {
  await assertRejects(() => pngOf(svg(1, 1, "<g>")));
  for (let turn = 0; turn < 4; turn++) {
    assertEquals(pixelsIn(await pngOf(svg(8000, 4, ""))).slice(0, 2), [4000, 2]);
  }
});

slowTest("the native build and the portable one give the same file", async () => {
  const text = svg(
    90,
    20,
    `<rect width="90" height="20" fill="white"/><text y="15">A* <tspan font-weight="bold">≥ é</tspan></text>`,
  );
  const [native, portable] = [await nativeBuild(), await portableBuild()];
  const png = await rasterise(text, native);
  assertEquals(await rasterise(text, portable), png);
  assertEquals(pixelsIn(png)[2].includes(0), true);
});
