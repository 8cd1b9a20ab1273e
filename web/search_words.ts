// A recorded search in words.
import { grouped } from "../input/words.ts";
import {
  MAX_CHARACTERS,
  MAX_EVENTS,
  type RecordedEvent,
  type Recording,
} from "../solvers/recording.ts";
import type { Known } from "./standings.ts";

export function short(value: number): string {
  if (!Number.isFinite(value)) return "∞";
  return String(Math.abs(value) < 0.1 ? +value.toPrecision(2) : +value.toFixed(2));
}

/** Such as `g=3 h=4 f=7`, without what the search does not work out. */
export function valuesText({ g, h, f }: Pick<RecordedEvent, "g" | "h" | "f">): string {
  return Object.entries({ g, h, f })
    .flatMap(([name, value]) => value === null ? [] : `${name}=${short(value)}`).join(" ");
}

export function fateText({ kind }: RecordedEvent, { memory }: Recording): string {
  // A plugin that keeps its own nodes does not say which children it keeps.
  return kind === "opened" && !memory ? "generated" : kind;
}

export function knownText({ standing, event, expansions }: Known, hasTwoSides: boolean): string {
  const side = !hasTwoSides ? "" : event.backward ? " from the goal" : " from the start";
  const isReopened = standing === "open" && expansions > 0;
  const times = expansions > 1 ? `, expanded ${grouped(expansions)} times` : "";
  return `${isReopened ? "open again" : standing}${side}, ${valuesText(event)}${times}`;
}

export interface RowCounts {
  expanded?: number;
  generated?: number;
}

/** Reads them from the figures that the lane shows, so that the playback is held to those. */
export function countsIn(figures: readonly [string, string][]): RowCounts {
  const [expanded, generated] = ["Expanded", "Generated"].map((label) => {
    const text = figures.find(([own]) => own === label)?.[1];
    return text === undefined ? undefined : Number(text.replaceAll(",", ""));
  });
  return { expanded, generated };
}

/** Why there is nothing to play. */
export function whyNoPlayback(strategy: string, { generated, expanded }: RowCounts): string {
  const isIdle = generated !== undefined && generated <= 1 && !expanded;
  return isIdle
    ? "No node was expanded, so there is no search to show."
    : `${strategy} keeps no trace.`;
}

/** How the recording falls short of the timed run, if it does. */
export function shortfall(recording: Recording, row: RowCounts): string | undefined {
  const { expanded, generated, isFull } = recording;
  const total = grouped(row.expanded ?? 0);
  if (isFull) {
    return `The trace reached its limit of ${grouped(MAX_EVENTS)} events or ` +
      `${grouped(MAX_CHARACTERS)} characters, so the playback stops after ` +
      `${grouped(expanded)} of the ${total} nodes expanded.`;
  }
  if (expanded === row.expanded && generated === row.generated) return undefined;
  return `The traced run expanded ${grouped(expanded)} nodes and generated ` +
    `${grouped(generated)}, unlike the timed one. A limit stopped one of them, or the strategy ` +
    "does not search the same way twice.";
}
