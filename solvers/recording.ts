// A search's trace in a form that is small enough to send, and that can be replayed step by step.
// A step is a number of nodes expanded. Browsers load this file.
import type { Fate, Memory } from "./meter.ts";

/** A recording ends at this many events, or at this many characters of distinct boards. */
export const MAX_EVENTS = 300_000;
export const MAX_CHARACTERS = 5_000_000;

/** Beside a child's fates: a node is `expanded`, or `taken` and not expanded, as a goal is. */
export type EventKind = Fate | "expanded" | "taken" | "abandoned" | "bound";

export interface RecordedEvent {
  kind: EventKind;
  /** The first step that shows it. */
  step: number;
  /** The search's own count, once this has happened. */
  generated: number;
  board: string;
  /** A child's move, and the place of the event that took its parent; else "" and -1. */
  move: string;
  parent: number;
  backward: boolean;
  g: number;
  h: number | null;
  /** For a `bound`, the new bound. */
  f: number | null;
}

/** An event's fields in their order above, with each text as its place in `texts`. */
export type PackedEvent = [
  kind: number,
  step: number,
  generated: number,
  board: number,
  move: number,
  parent: number,
  backward: number,
  g: number,
  h: number | null,
  f: number | null,
];

export interface Recording {
  texts: string[];
  events: PackedEvent[];
  /** Absent where the search does not say, as a plugin with nodes of its own does not. */
  memory?: Memory;
  /** The search's counts where the recording ends. */
  expanded: number;
  generated: number;
  /** Whether it ends at its own limit, before the search does. */
  isFull: boolean;
}

export function eventsOf({ texts, events }: Recording): RecordedEvent[] {
  return events.map(([kind, step, generated, board, move, parent, backward, g, h, f]) => ({
    kind: texts[kind] as EventKind,
    step,
    generated,
    board: texts[board],
    move: texts[move],
    parent,
    backward: backward === 1,
    g,
    h,
    f,
  }));
}
