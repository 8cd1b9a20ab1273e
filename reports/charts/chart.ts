// What a chart is. Names reach one only as data, domains and titles, never as expressions.
import type { Style } from "./style.ts";

/** A Vega-Lite specification, or a part of one. Tests compile every chart, which checks it. */
export type VegaSpec = Record<string, unknown>;

export interface ChartDrawing {
  /** How to read it. */
  note: string;
  /** The same, of what only a screen shows. */
  screenNote?: string;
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
