// Vega-Lite to SVG. The libraries are slow to load, so they are loaded when first needed.
import defer * as url from "node:url";
import type { View } from "vega";
import type { TopLevelSpec } from "vega-lite";
import type { VegaSpec } from "./charts/style.ts";

/** A file of an npm package, relative to the file that `specifier` resolves to. */
function packagePath(specifier: string, relative: string): string {
  return url.fileURLToPath(new URL(relative, import.meta.resolve(specifier)));
}

export function packageFile(specifier: string, relative: string): Uint8Array<ArrayBuffer> {
  return Deno.readFileSync(packagePath(specifier, relative));
}

export function fontPath(face: string): string {
  return packagePath("dejavu-fonts-ttf/package.json", `ttf/${face}.ttf`);
}

export function fontFile(face: string): Uint8Array<ArrayBuffer> {
  return Deno.readFileSync(fontPath(face));
}

/** The width and height of an SVG. */
export function sizeOf(svg: string): number[] {
  return ["width", "height"].map((side) =>
    Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)![1])
  );
}

type Measure = (text: string, family: string, size: number, bold: boolean) => number;

interface TextItem {
  font?: string;
  fontSize?: number;
  fontWeight?: string | number;
}

type Vega = typeof import("vega") & {
  textMetrics: { width(item: TextItem, text: unknown): number };
};

/** A library's build for browsers, which report.html holds too. */
export function bundleOf(name: string): string {
  return new TextDecoder().decode(packageFile(name, `${name}.min.js`));
}

/** That one file loads in a fifth of the time of the library's hundreds of modules. */
function loadBundle<Exports>(name: string, dependency?: object): Exports {
  const exports = {};
  new Function("exports", "module", "require", bundleOf(name))(exports, {}, () => dependency);
  return exports as Exports;
}

let vega: Vega | undefined;
let vegaLite: typeof import("vega-lite") | undefined;

/** Without `measure`, Vega guesses the widths of texts, generously. */
export async function svgOf(spec: VegaSpec, measure?: Measure): Promise<string> {
  vega ??= loadBundle<Vega>("vega");
  const { compile } = vegaLite ??= loadBundle<typeof import("vega-lite")>("vega-lite", vega);
  const { textMetrics } = vega;
  const guess = textMetrics.width;
  if (measure) {
    textMetrics.width = ({ font = "", fontSize = 11, fontWeight }, text) =>
      measure(String(text ?? "").trim(), font, fontSize, fontWeight === "bold");
  }
  vega.resetSVGDefIds(); // They count up, which would make a file depend on those before it.
  let view: View | undefined;
  try {
    const { spec: compiled } = compile(spec as unknown as TopLevelSpec);
    view = new vega.View(vega.parse(compiled), { renderer: "none" });
    return await view.toSVG();
  } finally {
    textMetrics.width = guess;
    view?.finalize();
  }
}
