// Vega-Lite to SVG to PNG. The libraries are slow to load, so they are loaded when first needed.
import { fileURLToPath } from "node:url";
import type { TopLevelSpec } from "vega-lite";
import type { Spec } from "./charts/style.ts";

/** A file of an npm package, relative to the file that `specifier` resolves to. */
export function packageFile(specifier: string, relative: string): Uint8Array<ArrayBuffer> {
  return Deno.readFileSync(fileURLToPath(new URL(relative, import.meta.resolve(specifier))));
}

export async function svgOf(spec: Spec): Promise<string> {
  const [vega, { compile }] = await Promise.all([import("vega"), import("vega-lite")]);
  vega.resetSVGDefIds(); // They count up, which would make a file depend on those before it.
  const view = new vega.View(vega.parse(compile(spec as unknown as TopLevelSpec).spec), {
    renderer: "none",
  });
  try {
    return await view.toSVG();
  } finally {
    view.finalize();
  }
}

async function loadRasteriser(): Promise<(svg: string, zoom: number) => Uint8Array> {
  const { initWasm, Resvg } = await import("@resvg/resvg-wasm");
  await initWasm(packageFile("@resvg/resvg-wasm", "index_bg.wasm"));
  const fontBuffers = ["DejaVuSans", "DejaVuSans-Bold"].map((face) =>
    packageFile("dejavu-fonts-ttf/package.json", `ttf/${face}.ttf`)
  );
  return (svg, zoom) => {
    const renderer = new Resvg(svg, {
      fitTo: { mode: "zoom", value: zoom },
      font: { fontBuffers, defaultFontFamily: "DejaVu Sans" },
    });
    const image = renderer.render();
    const png = image.asPng();
    image.free();
    renderer.free();
    return png;
  };
}

let rasteriser: ReturnType<typeof loadRasteriser> | undefined;

/** At twice the size, for print; less where that would pass 4,000 pixels. */
export async function pngOf(svg: string): Promise<Uint8Array> {
  const sides = ["width", "height"].map((side) =>
    Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)![1])
  );
  return (await (rasteriser ??= loadRasteriser()))(svg, Math.min(2, 4000 / Math.max(...sides)));
}
