// The labels and the theme that a run remembers for its reports.
import { join } from "node:path";
import { z } from "zod";
import { InputError, quoted, within } from "../input/errors.ts";
import { exists } from "../input/files.ts";
import { nearestKey, parseJson, validate, writeJson } from "../input/json.ts";
import { readLines } from "../input/text.ts";
import { printable } from "../input/words.ts";
import type { Theme } from "./charts/style.ts";
import { matching, onlyMatch, type Results } from "./results.ts";

export interface ReportSettings {
  /** By a strategy's spec or a dataset's name. */
  labels: Map<string, string>;
  theme?: Theme;
}

const themeSchema = z.record(z.string(), z.unknown(), "expected a Vega-Lite config: a JSON object");
const shape = {
  labels: z.record(z.string(), z.string().min(1)).optional(),
  theme: themeSchema.optional(),
};
const settingsSchema = z.strictObject(shape, nearestKey(shape));

const settingsPath = (folder: string): string => join(folder, "report-settings.json");

/** Where several folders say something, the last one wins. */
export function readSettings(folders: readonly string[]): ReportSettings {
  const settings: ReportSettings = { labels: new Map() };
  for (const path of folders.map(settingsPath).filter(exists)) {
    const own = within(path, () => validate(settingsSchema, parseJson(readLines(path))));
    for (const [name, label] of Object.entries(own.labels ?? {})) {
      settings.labels.set(name, printable(label));
    }
    settings.theme = own.theme ?? settings.theme;
  }
  return settings;
}

export function writeSettings(folder: string, { labels, theme }: ReportSettings): void {
  writeJson(settingsPath(folder), { labels: Object.fromEntries(labels), theme });
}

/** The file holds a Vega-Lite `config`, alone or under that key. */
export function readTheme(path: string): Theme {
  if (!exists(path)) throw new InputError(`${path}: there is no such theme file`);
  return within(path, () => {
    const { $schema: _, ...theme } = validate(themeSchema, parseJson(readLines(path)));
    return "config" in theme ? validate(z.object({ config: themeSchema }), theme).config : theme;
  });
}

/**
 * Reads `SPEC=Name`. Both parts may hold `=` themselves, so the spec is the longest start of the
 * text that names a strategy or a dataset. An empty name takes the label away.
 */
export function setLabel({ labels }: ReportSettings, text: string, results: Results): void {
  const names = [...results.strategies, ...results.datasets];
  const cuts = [...text.matchAll(/=/g)].map(({ index }) => index);
  if (cuts.length === 0) {
    throw new InputError(`the label ${quoted(text)} needs the form SPEC=Name, as in astar=A*`);
  }
  const cut = cuts.findLast((at) => matching(text.slice(0, at).trim(), names).length > 0) ??
    cuts.at(-1)!;
  const name = onlyMatch("strategy or dataset", text.slice(0, cut).trim(), names);
  const label = printable(text.slice(cut + 1)).trim();
  if (label) labels.set(name, label);
  else labels.delete(name);
}

/** Two strategies under one name would be drawn as one. */
export function applyLabels({ groups, strategies }: Results, labels: Map<string, string>): void {
  for (const [label, specs] of Map.groupBy(strategies, (spec) => labels.get(spec) ?? spec)) {
    if (specs.length === 1) continue;
    throw new InputError(`${specs.join(" and ")} would both be called ${quoted(label)}`);
  }
  for (const one of groups.flatMap(({ series }) => series)) {
    one.label = (labels.get(one.spec) ?? one.spec) + one.strategy.slice(one.spec.length);
  }
}
