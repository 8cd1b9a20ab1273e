// What a chart is. Names reach one only as data, domains and titles, never as expressions.
import { listed } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { Ranked } from "../analysis/ranking.ts";
import type { Style, VegaSpec } from "./style.ts";

export interface ChartDrawing {
  /** How to read it: the sentences that apply. */
  notes: (string | false)[];
  /** The same, of what only a screen shows. */
  screenNote?: string;
  /** Then its caption must say which engines ran, and what the time leaves out. */
  showsTime?: boolean;
  /** The figures are worked out once, and drawn for each place that shows them. */
  draw(style: Style): VegaSpec;
  /** The instances that a reader can choose on it. */
  plotted?: string[];
}

export interface Chart {
  /** Starts the names of its files. */
  name: string;
  title: string;
  /** The drawing; or, where there is nothing to show, the reason. */
  drawing: ChartDrawing | string;
}

/** The strategies that a chart of this metric can show together, best first. */
export function shownOn({ ranking }: Analysis, metric: Metric): Ranked[] {
  return ranking.filter(({ countsCompare }) => countsCompare || metric === "time_ms");
}

/** Names the others. */
export function unlikeNote(analysis: Analysis, metric: Metric): string | false {
  const shown = shownOn(analysis, metric);
  const names = analysis.ranking.filter((one) => !shown.includes(one)).map(({ label }) => label);
  return names.length > 0 && `Not shown: ${listed(names)}, whose nodes leave out part of the work.`;
}
