// How charts look: their size and type, and each strategy's colour, shape and dashes.
import { labelIn } from "../engine_marks.ts";

/** A Vega-Lite specification, or a part of one. Tests hold every chart to its schema. */
export type VegaSpec = Record<string, unknown>;

export const INK = "#444444";

export interface ChartLayout {
  /** Of the plot alone, in pixels; on paper a pixel is a point. */
  width: number;
  height: number;
  font: number;
  /** Legends go below the plot, and a strategy's name above its bar. */
  narrow: boolean;
  /** Nothing may depend on colour alone. */
  print: boolean;
}

export const WIDE: ChartLayout = { width: 520, height: 320, font: 11, narrow: false, print: false };
export const PHONE: ChartLayout = { width: 270, height: 230, font: 11, narrow: true, print: false };
export const COLUMN: ChartLayout = {
  width: 185,
  height: 130,
  font: 7.5,
  narrow: true,
  print: true,
};

// Okabe and Ito's colours without the yellow, then Paul Tol's muted ones. Twelve colours are more
// than any eye tells apart at a glance, so each strategy has a shape too.
const COLOURS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#d55e00",
  "#56b4e9",
  "#000000",
  "#882255",
  "#999933",
  "#332288",
  "#888888",
  "#117733",
];
const SHAPES = [
  "circle",
  "square",
  "triangle-up",
  "diamond",
  "cross",
  "triangle-down",
  "M0-1.3L.3-.4H1.25L.5.17L.77 1.05L0 .5L-.77 1.05L-.5.17L-1.25-.4H-.3Z", // A star.
  "triangle-right",
  "M-1-1H1L.2 0L1 1H-1L-.2 0Z", // An hourglass.
  "triangle-left",
  "M-1-1V1L0 .2L1 1V-1L0-.2Z", // A bow tie.
  "M-1.3-.45H1.3V.45H-1.3Z",
  "M-.45-1.3V1.3H.45V-1.3Z",
];
const DASHES = [[], [4, 2], [1, 1.5], [6, 1.5, 1, 1.5], [8, 3], [2.5, 3], [
  4,
  1.5,
  1,
  1.5,
  1,
  1.5,
]];
/** The mean width of a character, in ems, with room to spare. */
export const CHARACTER = 0.62;

/** A Vega-Lite `config`. */
export type Theme = VegaSpec;

export interface Named {
  strategy: string;
}

export function strategiesIn(rows: readonly Named[]): string[] {
  return [...new Set(rows.map(({ strategy }) => strategy))];
}

function isObject(value: unknown): value is VegaSpec {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function merged(base: VegaSpec, over: VegaSpec): VegaSpec {
  const changes = Object.entries(over).map(([key, value]) => {
    const old = base[key];
    return [key, isObject(old) && isObject(value) ? merged(old, value) : value];
  });
  return { ...base, ...Object.fromEntries(changes) };
}

export class Style {
  readonly #colours: readonly unknown[];

  /** A strategy's place in `order` decides its look, in all the charts of a report. */
  constructor(
    readonly order: readonly string[],
    readonly layout: ChartLayout,
    readonly theme: Theme = {},
  ) {
    const own = (theme.range as VegaSpec | undefined)?.category;
    this.#colours = Array.isArray(own) && own.length > 0 ? own : COLOURS;
  }

  with(layout: Partial<ChartLayout>): Style {
    return new Style(this.order, { ...this.layout, ...layout }, this.theme);
  }

  /** Marks shrink with the type. */
  get scale(): number {
    return this.layout.font / WIDE.font;
  }

  /** A hollow point stands for a figure that lacks some answers. */
  point(hollow = false, area = 50): VegaSpec {
    const size = area * this.scale ** 2;
    return hollow
      ? { type: "point", filled: false, fill: "white", strokeWidth: this.scale, size, opacity: 1 }
      : { type: "point", filled: true, size, opacity: 1 };
  }

  /** Two layers, for rows that each say whether they are `hollow`. */
  points(encoding: VegaSpec, area?: number): VegaSpec[] {
    return [false, true].map((hollow) => ({
      transform: [{ filter: { field: "hollow", equal: hollow } }],
      mark: this.point(hollow, area),
      encoding,
    }));
  }

  #place(strategy: string): number {
    return this.order.indexOf(labelIn(this.order, strategy));
  }

  #pick<T>(choices: readonly T[], strategy: string): T {
    return choices[this.#place(strategy) % choices.length];
  }

  colour(strategy: string): unknown {
    return this.#pick(this.#colours, strategy);
  }

  /** How many characters of a name go on a line. */
  get #lineLength(): number {
    const { narrow, width, font } = this.layout;
    return narrow ? Math.floor(width / font / CHARACTER) - 3 : 44;
  }

  /** Wraps a long name, after a space or comma if it can. */
  get #wrapping(): string {
    const most = this.#lineLength;
    const longLine = `regexp('(?=.{${most + 1}})(.{1,${most - 1}}[ ,]|.{${most}})', 'g')`;
    return `split(replace(datum.label, ${longLine}, '$1\\n'), '\\n')`;
  }

  /** The same for every channel, so that they share one legend. */
  legend(labels: readonly string[], title = "Strategy"): VegaSpec {
    const { narrow, width, font } = this.layout;
    // The entries fill one column after another.
    const widthIn = (columns: number): number => {
      const rows = Math.ceil(labels.length / columns);
      const parts = Map.groupBy(labels, (_, at) => Math.floor(at / rows)).values();
      const longest = parts.map((part) => Math.max(...part.map(({ length }) => length)));
      return longest.reduce((sum, length) => sum + font * (CHARACTER * length + 2.2), 0);
    };
    const columns = [4, 3, 2].find((count) => widthIn(count) <= width + font) ?? 1;
    const labelExpr = this.#wrapping;
    return narrow ? { title: null, labelExpr, columns } : { title, labelExpr };
  }

  #channel(rows: readonly Named[], choices: readonly unknown[], legend: boolean): VegaSpec {
    const domain = strategiesIn(rows);
    const scale = { domain, range: domain.map((strategy) => this.#pick(choices, strategy)) };
    return {
      field: "strategy",
      type: "nominal",
      scale,
      legend: legend ? this.legend(domain) : null,
    };
  }

  /** Where two would share a colour, the later in `order` borrows one that is free, if any is. */
  #distinctColours(domain: readonly string[]): unknown[] {
    const own = domain.map((strategy) => this.colour(strategy));
    const free = this.#colours.filter((colour) => !own.includes(colour));
    const isTaken = (strategy: string, at: number): boolean =>
      domain.some((other, i) => own[i] === own[at] && this.#place(other) < this.#place(strategy));
    return domain.map((strategy, at) => isTaken(strategy, at) ? free.shift() ?? own[at] : own[at]);
  }

  /** The colour channel, with a legend unless an axis names the strategies. */
  colours(rows: readonly Named[], legend = true): VegaSpec {
    const channel = this.#channel(rows, this.#colours, legend);
    if (!legend) return channel;
    const domain = strategiesIn(rows);
    return { ...channel, scale: { domain, range: this.#distinctColours(domain) } };
  }

  shapes(rows: readonly Named[]): VegaSpec {
    return this.#channel(rows, SHAPES, true);
  }

  /** A layer with a line for each strategy. */
  lines(rows: readonly Named[], encoding: VegaSpec, mark: VegaSpec = {}): VegaSpec {
    const layer = {
      mark: { type: "line", strokeWidth: 1.6 * this.scale, ...mark },
      encoding: { ...encoding, color: this.colours(rows) },
    };
    if (!this.layout.print) return layer;
    // Under a field of their own, the dashes stay out of the legend's marks.
    const strokeDash = { ...this.#channel(rows, DASHES, false), field: "line" };
    const transform = [{ calculate: "datum.strategy", as: "line" }];
    return { ...layer, transform, encoding: { ...layer.encoding, strokeDash } };
  }

  /** The height and the y channel of a chart that has a bar for each strategy. */
  bars(rows: readonly Named[]): { height: VegaSpec; y: VegaSpec; thickness: number } {
    const { narrow, font } = this.layout;
    const domain = strategiesIn(rows);
    const longest = Math.max(...domain.map(({ length }) => length));
    const lines = longest > this.#lineLength ? Math.ceil(1.5 * longest / this.#lineLength) : 1;
    const text = lines * (font + 2);
    const thickness = Math.round(font * (narrow ? 0.9 : 1.25));
    const above = {
      labelAlign: "left",
      labelBaseline: "bottom",
      labelPadding: -2,
      labelExpr: this.#wrapping,
      labelOffset: -thickness / 2 - 1 - (lines - 1) * (font + 2),
    };
    const beside = { labelPadding: 10, labelExpr: this.#wrapping };
    const axis = { ticks: false, domain: false, ...narrow ? above : beside };
    return {
      height: { step: narrow ? text + thickness + font / 2 : Math.max(24, text + 6) },
      y: { field: "strategy", type: "nominal", title: null, scale: { domain }, axis },
      thickness,
    };
  }

  /** As `bars`, with room for `rightTexts`. */
  labelledBars(rows: readonly Named[]): ReturnType<Style["bars"]> & { width: number } {
    const { narrow, width } = this.layout;
    return { ...this.bars(rows), width: narrow ? width - 16 * this.scale : width };
  }

  /** A layer with a text to the right of each strategy's bar. */
  rightTexts(rows: readonly Named[], field: string, y: VegaSpec): VegaSpec {
    return {
      data: { values: rows },
      mark: { type: "text", align: "left", color: INK, x: "width", dx: 8 * this.scale },
      encoding: { y, text: { field, type: "nominal" } },
    };
  }

  get #config(): VegaSpec {
    const { font, narrow, print } = this.layout;
    const title = { titleFontSize: narrow ? font : font + 1, titleFontWeight: "normal" };
    const below = {
      orient: "bottom",
      direction: "vertical",
      offset: font,
      columnPadding: font,
      rowPadding: font / 5,
    };
    return merged({
      background: "white",
      padding: print ? 2 : narrow ? 6 : 12,
      font: "DejaVu Sans, Verdana, sans-serif",
      title: {
        anchor: "start",
        fontSize: 15,
        subtitleFontSize: 11,
        subtitleColor: INK,
        offset: 12,
      },
      text: { fontSize: font },
      axis: {
        labelFontSize: font,
        ...title,
        labelLimit: 0,
        gridColor: "#e8e8e8",
        labelFlush: false,
        ...print && { tickSize: 3, gridWidth: 0.5, domainWidth: 0.5, tickWidth: 0.5 },
      },
      legend: {
        labelFontSize: font,
        titleFontSize: font,
        labelLimit: 0,
        symbolLimit: 0,
        symbolOpacity: 1,
        symbolSize: 80 * this.scale ** 2,
        symbolStrokeWidth: this.scale / 2,
        ...narrow && below,
      },
      view: { stroke: null },
      aria: false,
    }, this.theme);
  }

  /** A drawn chart as a whole specification. Without `title`, its place has the caption. */
  frame(spec: VegaSpec, title?: { text: string; subtitle: string[] }): VegaSpec {
    return {
      $schema: "https://vega.github.io/schema/vega-lite/v6.json",
      ...title && { title: { text: title.text, subtitle: title.subtitle.flatMap(wrapped) } },
      ...JSON.parse(JSON.stringify(spec, harmless)),
      config: this.#config,
    };
  }
}

function wrapped(text: string): string[] {
  return text.match(/\S.{0,84}(?=\s|$)|\S{1,85}/g) ?? [];
}

/** Vega refuses a legend entry such as "constructor", so that gets an invisible last character. */
function harmless(_: string, value: unknown): unknown {
  return typeof value === "string" && value in Object.prototype ? `${value}\u200b` : value;
}
