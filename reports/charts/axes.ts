// Axes and values, as all the charts write them.
import { extent } from "../analysis/statistics.ts";
import type { VegaSpec } from "./style.ts";

export function rounded(value: number): number {
  return +value.toPrecision(5);
}

/** A log axis with round ends, and a tick at every power of ten, or 1, 2, 5 where it spans few. */
export function logAxis(
  field: string,
  title: string,
  values: readonly number[],
  maxTicks = 9,
): VegaSpec & { scale: { domain: number[] } } {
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
      labelOverlap: true,
      labelSeparation: 3,
      values: ticks.filter((_, at) => at % every === 0),
      format: ticks[0] >= 1 ? "~s" : ",~f",
    },
  };
}

/** An axis of whole numbers, which gets no ticks between them. */
export function wholeAxis(field: string, title: string, [low, high]: readonly number[]): VegaSpec {
  const domain = low === high ? [Math.max(0, low - 1), high + 1] : [low, high];
  const axis = {
    format: ",d",
    tickCount: Math.min(8, Math.ceil(domain[1] - domain[0])),
    tickMinStep: 1,
    labelOverlap: true,
    labelSeparation: 3,
  };
  return { field, type: "quantitative", title, scale: { domain, nice: false, zero: false }, axis };
}

export function linearAxis(field: string, title: string, ends: readonly number[]): VegaSpec {
  const axis = { tickCount: 6, labelOverlap: true, labelSeparation: 3 };
  return { field, type: "quantitative", title, scale: { domain: ends, nice: true }, axis };
}

export function tooltip(...fields: string[]): VegaSpec[] {
  return fields.map((field) => ({ field, type: "nominal" }));
}
