import type { Analysis } from "../analysis.ts";
import { effortByLength, heuristicValue } from "./by_length.ts";
import { effortSpread, lengthRatio, outcomes } from "./by_strategy.ts";
import { cactus, profile } from "./cumulative.ts";
import { scatter } from "./scatter.ts";
import { type Chart, framed, type Look, type Spec } from "./style.ts";

export const CHARTS: readonly Chart[] = [
  effortByLength("nodes"),
  effortByLength("time"),
  outcomes,
  lengthRatio,
  effortSpread("nodes"),
  effortSpread("time"),
  cactus,
  profile,
  heuristicValue,
  scatter,
];

export interface Charts {
  drawn: { name: string; title: string; spec: Spec }[];
  /** Sentences that say which charts are left out, and why. */
  omitted: string[];
  plotted: Set<string>;
}

export function chartsOf(analysis: Analysis, look: Look): Charts {
  const charts: Charts = { drawn: [], omitted: [], plotted: new Set() };
  for (const { name, title, make } of CHARTS) {
    const drawing = make(analysis, look);
    if (typeof drawing === "string") {
      charts.omitted.push(`"${title}" is left out: ${drawing}.`);
      continue;
    }
    charts.drawn.push({ name, title, spec: framed(title, analysis, drawing) });
    for (const id of drawing.plotted ?? []) charts.plotted.add(id);
  }
  return charts;
}
