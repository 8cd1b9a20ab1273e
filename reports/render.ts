// Vega-Lite to SVG to PNG. The libraries are slow to load, so they are loaded when first needed.
import { fileURLToPath } from "node:url";
import type { TopLevelSpec } from "vega-lite";
import type { VegaSpec } from "./charts/chart.ts";

/** A file of an npm package, relative to the file that `specifier` resolves to. */
export function packageFile(specifier: string, relative: string): Uint8Array<ArrayBuffer> {
  return Deno.readFileSync(fileURLToPath(new URL(relative, import.meta.resolve(specifier))));
}

export function fontFile(face: string): Uint8Array<ArrayBuffer> {
  return packageFile("dejavu-fonts-ttf/package.json", `ttf/${face}.ttf`);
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

/** Without `measure`, Vega guesses the widths of texts, generously. */
export async function svgOf(spec: VegaSpec, measure?: Measure): Promise<string> {
  const [vega, { compile }] = await Promise.all([import("vega"), import("vega-lite")]);
  const { textMetrics } = vega as unknown as {
    textMetrics: { width(item: TextItem, text: unknown): number };
  };
  const guess = textMetrics.width;
  if (measure) {
    textMetrics.width = ({ font = "", fontSize = 11, fontWeight }, text) =>
      measure(String(text ?? "").trim(), font, fontSize, fontWeight === "bold");
  }
  vega.resetSVGDefIds(); // They count up, which would make a file depend on those before it.
  let view: InstanceType<typeof vega.View> | undefined;
  try {
    const { spec: compiled } = compile(spec as unknown as TopLevelSpec);
    view = new vega.View(vega.parse(compiled), { renderer: "none" });
    return await view.toSVG();
  } finally {
    textMetrics.width = guess;
    view?.finalize();
  }
}

/** Turns SVG into PNG, in a thread of its own. */
export class Rasteriser implements Disposable {
  readonly #worker = new Worker(new URL("./png_worker.ts", import.meta.url), { type: "module" });
  /** The thread answers in turn, with the bytes or with what went wrong. */
  readonly #waiting: ((reply: Uint8Array | string) => void)[] = [];

  constructor() {
    this.#worker.onmessage = ({ data }) => this.#waiting.shift()!(data);
  }

  async pngOf(svg: string): Promise<Uint8Array> {
    this.#worker.postMessage(svg);
    const reply = await new Promise<Uint8Array | string>((resolve) => this.#waiting.push(resolve));
    if (typeof reply === "string") throw new Error(reply);
    return reply;
  }

  [Symbol.dispose](): void {
    this.#worker.terminate();
  }
}
