// What all charts share. Names reach a chart only as data, domains and titles, never as
// expressions.
import { plural } from "../../formats/words.ts";
import type { Analysis, Metric } from "../analysis.ts";
import { instanceNoun } from "../verdict.ts";

/** A Vega-Lite specification, or a part of one. Tests compile every chart, which checks it. */
export type Spec = Record<string, unknown>;

export interface Chart {
  name: string;
  title: string;
  /** The spec; or, where there is nothing to show, the reason. */
  make(analysis: Analysis, look: Look): Drawing | string;
}

export interface Drawing {
  note: string;
  spec: Spec;
  /** The instances that a reader can choose on it. */
  plotted?: string[];
}

export const WIDTH = 520;
export const HEIGHT = 320;
export const INK = "#444444";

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
  "triangle-right",
];

/** Each strategy's colour and shape, the same in all the charts of a report. */
export class Look {
  readonly #order: string[];

  constructor(analyses: readonly Analysis[]) {
    this.#order = [
      ...new Set(analyses.flatMap(({ series }) => series.map(({ strategy }) => strategy))),
    ];
  }

  colour(strategy: string): string {
    return COLOURS[this.#order.indexOf(strategy) % COLOURS.length];
  }

  /** The colour channel, with a legend unless an axis names the strategies. */
  colours(rows: readonly { strategy: string }[], legend = true): Spec {
    const domain = strategiesIn(rows);
    const scale = { domain, range: domain.map((strategy) => this.colour(strategy)) };
    return {
      field: "strategy",
      type: "nominal",
      title: "Strategy",
      scale,
      ...(!legend && { legend: null }),
    };
  }

  shapes(rows: readonly { strategy: string }[]): Spec {
    const domain = strategiesIn(rows);
    const range = domain.map((strategy) => SHAPES[this.#order.indexOf(strategy) % SHAPES.length]);
    return { field: "strategy", type: "nominal", title: "Strategy", scale: { domain, range } };
  }
}

function strategiesIn(rows: readonly { strategy: string }[]): string[] {
  return [...new Set(rows.map(({ strategy }) => strategy))];
}

export function strategyAxis(rows: readonly { strategy: string }[]): Spec {
  return { field: "strategy", type: "nominal", title: null, scale: { domain: strategiesIn(rows) } };
}

export const AXIS_TITLES: Record<Metric, string> = {
  nodes: "Nodes generated",
  time: "Search time in ms",
};

export function rounded(value: number): number {
  return +value.toPrecision(5);
}

export function extent(values: readonly number[]): [number, number] {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [
    Infinity,
    -Infinity,
  ]);
}

/** A log axis with round ends, and a tick at every power of ten, or 1, 2, 5 where it spans few. */
export function logAxis(
  field: string,
  title: string,
  values: readonly number[],
  maxTicks = 9,
): Spec & { scale: { domain: number[] } } {
  const [low, high] = extent(values);
  const steps = high / low <= 10 ** (maxTicks / 4) ? [1, 2, 5] : [1];
  const marks = Array.from(
    { length: 25 },
    (_, at) => steps.map((step) => Number(`${step}e${at - 6}`)),
  ).flat();
  const first = marks.findLastIndex((mark) => mark <= low);
  const ticks = marks.slice(
    first,
    Math.max(first + 1, marks.findIndex((mark) => mark >= high)) + 1,
  );
  const every = Math.ceil(ticks.length / maxTicks);
  return {
    field,
    type: "quantitative",
    title: `${title} (log scale)`,
    scale: { type: "log", domain: [ticks[0], ticks[ticks.length - 1]], nice: false } as {
      domain: number[];
    },
    axis: {
      values: ticks.filter((_, at) => at % every === 0),
      format: ticks[0] >= 1 ? "~s" : ",~f",
    },
  };
}

/** An axis of whole numbers, which gets no ticks between them. */
export function wholeAxis(field: string, title: string, [low, high]: readonly number[]): Spec {
  const domain = low === high ? [Math.max(0, low - 1), high + 1] : [low, high];
  const axis = {
    format: ",d",
    tickCount: Math.min(8, Math.ceil(domain[1] - domain[0])),
    tickMinStep: 1,
  };
  return { field, type: "quantitative", title, scale: { domain, nice: false, zero: false }, axis };
}

export function tooltip(...fields: string[]): Spec[] {
  return fields.map((field) => ({ field, type: "nominal" }));
}

function wrapped(text: string): string[] {
  return text.match(/\S.{0,84}(?=\s|$)|\S+/g) ?? [];
}

/** Vega refuses a legend entry such as "constructor", so that gets an invisible last character. */
function harmless(_: string, value: unknown): unknown {
  return typeof value === "string" && value in Object.prototype ? `${value}\u200b` : value;
}

/** A drawing as a whole specification. */
export function framed(title: string, analysis: Analysis, { note, spec }: Drawing): Spec {
  const count = plural(analysis.instances.length, instanceNoun(analysis));
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    title: { text: title, subtitle: [...wrapped(`${analysis.name}: ${count}`), ...wrapped(note)] },
    background: "white",
    padding: 12,
    ...JSON.parse(JSON.stringify(spec, harmless)),
    config: {
      font: "DejaVu Sans, Verdana, sans-serif",
      title: {
        anchor: "start",
        fontSize: 15,
        subtitleFontSize: 11,
        subtitleColor: INK,
        offset: 12,
      },
      axis: {
        labelFontSize: 11,
        titleFontSize: 12,
        titleFontWeight: "normal",
        labelLimit: 0,
        gridColor: "#e8e8e8",
        labelFlush: false,
      },
      legend: { labelFontSize: 11, labelLimit: 0, symbolLimit: 0, symbolOpacity: 1 },
      view: { stroke: null },
      aria: false,
    },
  };
}
