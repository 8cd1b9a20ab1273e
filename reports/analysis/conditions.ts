// What a table or chart must say to stand alone: which limits bound, which engines ran, and what
// its time leaves out.
import { figure, grouped, listed, plural } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import { withEngine } from "../engine_marks.ts";
import type { Series } from "../results.ts";
import { byName } from "./ranking.ts";
import { sum } from "./statistics.ts";
import type { Summary } from "./summary.ts";

const LIMITS = [
  { status: "node_limit", key: "maxNodes", unit: "nodes", subject: "nodes" },
  { status: "timeout", key: "timeout", unit: "s", subject: "time" },
  { status: "memory_limit", key: "memory", unit: "MB", subject: "memory" },
] as const;

/** Those that stopped a run, as in "the limit of 3,000 nodes". Empty if none did. */
export function limitText(summaries: readonly Summary[]): string {
  const parts = LIMITS.flatMap(({ status, key, unit, subject }) => {
    const stopped = summaries.filter(({ statuses }) => statuses[status] > 0);
    if (stopped.length === 0) return [];
    const values = new Set(
      stopped.flatMap(({ limits }) => limits.flatMap((one) => one[key] ?? [])),
    );
    const texts = [...values].sort((a, b) => a - b).map((value) => value.toLocaleString("en-US"));
    return texts.length > 0 ? `of ${texts.join(" or ")} ${unit}` : `on ${subject}`;
  });
  return parts.length > 0 ? `the ${parts.length > 1 ? "limits" : "limit"} ${listed(parts)}` : "";
}

export function limitNote(summaries: readonly Summary[]): string {
  const stopped = sum(summaries.map((one) => one.stopped));
  if (stopped === 0) return "No run reached a limit.";
  const runs = plural(sum(summaries.map(({ instances }) => instances)), "run");
  return `${capital(limitText(summaries))} stopped ${grouped(stopped)} of ${runs}.`;
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

interface EngineWords {
  /** In a sentence. */
  short: string;
  /** In a caption. */
  long: string;
  /** After a time, where there is no room for a word. */
  mark: string;
}

const ENGINES = new Map<string, EngineWords>([
  ["compiled", { short: "compiled code", long: "code tuned for the puzzle", mark: "*" }],
  ["plain", { short: "plain code", long: "the general code", mark: "" }],
  ["external", {
    short: "another program",
    long: "another program, timed with its start-up",
    mark: "^",
  }],
  ["python", {
    short: "a heuristic in Python",
    long: "a heuristic that is called in a Python process",
    mark: "~",
  }],
]);

/** A results file may have been edited, and name any engine. */
export function engineWords(engine: string): EngineWords {
  return ENGINES.get(engine) ?? { short: engine, long: "an unknown engine", mark: "!" };
}

export function engineName({ engines }: Series): string {
  return engines.join(" and ");
}

export function hasUnlikeEngines(series: readonly Series[]): boolean {
  return new Set(series.map(engineName)).size > 1;
}

/** How to name strategies beside this metric: times of unlike engines are marked. */
export function namer(series: readonly Series[], metric: Metric): (one: Series) => string {
  const isMarked = metric === "time_ms" && hasUnlikeEngines(series);
  return (one) => isMarked ? withEngine(one.label, engineName(one)) : one.label;
}

/** With `marks`, for a table that has the engines' marks in place of their names. */
export function engineNote(series: readonly Series[], marks = false): string {
  const engines = [...new Set(series.flatMap((one) => one.engines))].sort();
  const named = engines.map((engine) => `${engine} is ${engineWords(engine).long}`).join("; ");
  if (engines.length === 1) return `Engine: ${engines[0]}, ${engineWords(engines[0]).long}.`;
  const marked = engines.map(engineWords).filter(({ mark }) => mark)
    .map(({ mark, long }) => `${mark} marks ${long}`).join("; ");
  return `Times also depend on the engine: ${marks && hasUnlikeEngines(series) ? marked : named}.`;
}

const MOST_SETUPS = 3;

export function hasLongSetup({ setupMs, searchMs }: Summary): boolean {
  return setupMs > searchMs;
}

/** It gives the figures where the set-up took longer than the searches. */
export function setupNote(summaries: readonly Summary[]): string {
  const long = summaries.filter(hasLongSetup)
    .sort((a, b) => b.setupMs - a.setupMs || byName(a, b));
  const lead = "Time leaves out set-up, such as building tables";
  if (long.length === 0) return `${lead}.`;
  const parts = long.slice(0, MOST_SETUPS).map(({ label, setupMs, searchMs }) =>
    `${label} (${figure(setupMs)} ms against ${figure(searchMs)})`
  );
  if (long.length > MOST_SETUPS) parts.push(`${long.length - MOST_SETUPS} more`);
  return `${lead}, which took longer than all the searches of ${listed(parts)}.`;
}

/** Joins the sentences of a caption that apply, and ends it with the conditions of the runs. */
export function caption(
  summaries: readonly Summary[],
  showsTime: boolean,
  notes: readonly (string | false | undefined)[],
  marks = false,
): string {
  const timing = showsTime ? [setupNote(summaries), engineNote(summaries, marks)] : [];
  return [...notes, limitNote(summaries), ...timing].filter(Boolean).join(" ");
}
