// Finds one's way in a recording: what has happened by a step, and how a node came to be.
import { eventsOf, type RecordedEvent, type Recording } from "../solvers/recording.ts";

/** The fates of a child that the search may go on to take. */
const KEPT = new Set(["opened", "improved", "goal", "followed"]);

export function isTake({ kind }: RecordedEvent): boolean {
  return kind === "expanded" || kind === "taken";
}

/** What one step shows. */
export interface Moment {
  /** The number of nodes expanded. It stays at the last step once the search has ended. */
  step: number;
  generated: number;
  /** How many of the events have happened. */
  happened: number;
  /** The node last expanded. At step 0, the start. */
  node: RecordedEvent;
  /** The nodes that were taken since, but not expanded. */
  unexpanded: RecordedEvent[];
  /** Of the pass, in a search that starts again under a rising bound. */
  bound?: number;
}

export class Playback {
  readonly recording: Recording;
  readonly events: readonly RecordedEvent[];
  readonly #children = new Map<RecordedEvent, RecordedEvent[]>();
  /** By a node taken: the event in which it was generated. */
  readonly #origins = new Map<RecordedEvent, RecordedEvent>();
  readonly #bounds: RecordedEvent[];
  readonly #start: RecordedEvent;

  /** The recording must have an event that takes a node. */
  constructor(recording: Recording) {
    this.recording = recording;
    const events = this.events = eventsOf(recording);
    this.#bounds = events.filter(({ kind }) => kind === "bound");
    this.#start = events.find(isTake)!;
    const kept = new Map<string, RecordedEvent>();
    const keyOf = ({ backward, g, board }: RecordedEvent): string => `${+backward} ${g} ${board}`;
    for (const event of events) {
      if (event.kind === "bound") kept.clear();
      else if (KEPT.has(event.kind)) kept.set(keyOf(event), event);
      const origin = isTake(event) && kept.get(keyOf(event));
      if (origin) this.#origins.set(event, origin);
      const parent = events[event.parent];
      if (parent) this.#children.get(parent)?.push(event) ?? this.#children.set(parent, [event]);
    }
  }

  get steps(): number {
    return this.recording.expanded;
  }

  at(wanted: number): Moment {
    const { events, recording } = this;
    const step = Math.min(wanted, this.steps);
    const happened = this.#happenedBy(step);
    let last = happened - 1;
    while (last >= 0 && events[last].kind !== "expanded") last--;
    return {
      step,
      generated: step === this.steps
        ? recording.generated
        : events[Math.max(0, happened - 1)].generated,
      happened,
      node: events[last] ?? this.#start,
      unexpanded: events.slice(last + 1, happened).filter(({ kind }) => kind === "taken"),
      bound: this.#bounds.findLast((bound) => bound.step <= step)?.f ?? undefined,
    };
  }

  /** All of them. In a depth-first search, some come many steps after their parent. */
  childrenOf(node: RecordedEvent): readonly RecordedEvent[] {
    return this.#children.get(node) ?? [];
  }

  /** The event in which a node taken was generated. A root has none. */
  originOf(node: RecordedEvent): RecordedEvent | undefined {
    return this.#origins.get(node);
  }

  /** A node taken and its ancestors, from the root. */
  lineTo(node: RecordedEvent): RecordedEvent[] {
    const line: RecordedEvent[] = [];
    for (let at = node; at; at = this.events[this.#origins.get(at)?.parent ?? -1]) line.push(at);
    return line.reverse();
  }

  #happenedBy(step: number): number {
    let [low, high] = [0, this.events.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.events[middle].step <= step) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
