// A recorded search in words.
import { grouped } from "../input/words.ts";
import {
  MAX_CHARACTERS,
  MAX_EVENTS,
  type RecordedEvent,
  type Recording,
} from "../solvers/recording.ts";
import type { EngineMark, Measures } from "./api.ts";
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

/** `closed` is the word for that standing, which a search with no closed list does not have. */
export function knownText(
  { standing, event, expansions }: Known,
  hasTwoSides: boolean,
  closed = "closed",
): string {
  const side = !hasTwoSides ? "" : event.backward ? " from the goal" : " from the start";
  const isReopened = standing === "open" && expansions > 0;
  const times = expansions > 1 ? `, expanded ${grouped(expansions)} times` : "";
  const name = isReopened ? "open again" : standing === "closed" ? closed : standing;
  return `${name}${side}, ${valuesText(event)}${times}`;
}

const DISPROVED = "The verdict came from a proof, not a search. " +
  "The counts below are the traced run's.";
const CANCELLED = "The counts below are the traced run's, which began afresh.";

/** Why there is nothing to play. A run that was cancelled has no measures. */
export function whyNoPlayback(strategy: string, timed?: Measures): string {
  const isIdle = timed?.generated !== undefined && timed.generated <= 1 && !timed.expanded;
  return isIdle
    ? "No node was expanded, so there is no search to show."
    : `${strategy} keeps no trace.`;
}

/** How the recording differs from the timed run. Empty if it is the whole of that run. */
export function differences(recording: Recording, timed?: Measures): string[] {
  const { expanded, generated, isFull } = recording;
  const limit = `The trace reached its limit of ${grouped(MAX_EVENTS)} events or ` +
    `${grouped(MAX_CHARACTERS)} characters, so the playback stops after ${grouped(expanded)}`;
  if (!timed || timed.isDisproved) {
    return [timed ? DISPROVED : CANCELLED, ...isFull ? [`${limit} nodes expanded.`] : []];
  }
  if (isFull) return [`${limit} of the ${grouped(timed.expanded ?? 0)} nodes expanded.`];
  if (expanded === timed.expanded && generated === timed.generated) return [];
  return [
    `The traced run expanded ${grouped(expanded)} nodes and generated ` +
    `${grouped(generated)}, unlike the timed one. A limit stopped one of them, or the strategy ` +
    "does not search the same way twice.",
  ];
}

/** What a lane says at its last step, given the status of the traced run. */
export function endText({ isFull }: Recording, status?: string): string {
  if (isFull) return "end of trace";
  if (status === "solved") return "finished";
  return status === "unsolvable" || status === "gave_up" ? "found no solution" : "stopped";
}

/** Nothing, if all these times come from one engine. */
export function enginesText(engines: readonly EngineMark[]): string | undefined {
  const meanings = new Map(engines.map(({ mark, meaning }) => [mark, meaning]));
  if (meanings.size < 2) return undefined;
  const marked = [...meanings].flatMap(([mark, meaning]) => mark ? `${mark} marks ${meaning}` : []);
  return `Times also depend on the engine: ${marked.join("; ")}.`;
}
