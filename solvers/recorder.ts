// Collects the trace of one search: as its events, or as a recording.
import type { Memory, Meter, Onlooker, TraceEvent, TraceNode } from "./meter.ts";
import {
  type EventKind,
  MAX_CHARACTERS,
  MAX_EVENTS,
  type PackedEvent,
  type Recording,
} from "./recording.ts";

/** How many events to keep as they are, or else a recording. */
export type TraceRequest = number | "recording";

export interface Traced {
  trace?: TraceEvent[];
  recording?: Recording;
}

const [KIND, STEP, GENERATED] = [0, 1, 2] as const;

/** Listens to a meter. Once it is full, it halts the search. */
export class Recorder implements Onlooker {
  readonly #meter: Meter;
  readonly #maxEvents: number;
  readonly #events: PackedEvent[] = [];
  readonly #texts = new Map<string, number>();
  #characters = 0;
  #memory: Memory | undefined;
  #isFull = false;
  /** The last node taken, after those of its ancestors that may still have children to come. */
  readonly #line: { path: string; at: number }[] = [];
  /** Set where the search counts a node as expanded before it traces it. */
  #countsFirst: boolean | undefined;

  constructor(meter: Meter, maxEvents = MAX_EVENTS) {
    this.#meter = meter;
    this.#maxEvents = maxEvents;
    meter.trace = (event) => this.#hear(event);
    meter.onlooker = this;
  }

  holds(memory: Memory): void {
    if (this.#memory !== "states") this.#memory = memory;
  }

  abandoned(node: TraceNode): void {
    this.#add("abandoned", node, this.#meter.counts.expanded);
  }

  /** Stops listening. */
  finish(): Recording {
    this.#detach();
    let { expanded, generated } = this.#meter.counts;
    if (this.#isFull) {
      this.#dropLastStep();
      [, expanded, generated] = this.#events.at(-1)!;
    } else this.#settleTake(expanded);
    const [texts, events] = [[...this.#texts.keys()], this.#events];
    return { texts, events, memory: this.#memory, expanded, generated, isFull: this.#isFull };
  }

  #detach(): void {
    this.#meter.trace = this.#meter.onlooker = undefined;
  }

  #hear(event: TraceEvent): void {
    const { expanded, generated } = this.#meter.counts;
    if (event.event === "bound") {
      this.#add("bound", { path: "", board: "", g: 0, f: event.bound }, expanded + 1);
    } else if (event.event === "child") {
      this.#add(event.fate, event, expanded, generated, event.move, this.#parentOf(event));
    } else this.#take(event, expanded);
  }

  /** It counts as expanded until the meter shows otherwise. */
  #take(node: TraceNode, expanded: number): void {
    this.#countsFirst ??= expanded > 0;
    this.#settleTake(expanded);
    const line = this.#line;
    while (line.length > 0 && !leadsOn(line.at(-1)!.path, node.path, 1)) line.pop();
    line.push({ path: node.path, at: this.#events.length });
    this.#add("expanded", node, this.#countsFirst ? expanded : expanded + 1);
  }

  /** The last node taken was not expanded, if the count has stayed as it was. */
  #settleTake(expanded: number): void {
    const at = this.#line.at(-1)?.at;
    if (at === undefined || this.#events[at][STEP] <= expanded) return;
    this.#events[at][KIND] = this.#text("taken");
    this.#events[at][STEP] = expanded;
  }

  /** A depth-first search comes back to a node for its later children. */
  #parentOf({ path, move }: { path: string; move: string }): number {
    const parent = this.#line.findLast((one) => leadsOn(one.path, path, move.length));
    return (parent ?? this.#line.at(-1))?.at ?? -1;
  }

  #text(text: string): number {
    return this.#texts.getOrInsertComputed(text, () => {
      this.#characters += text.length;
      return this.#texts.size;
    });
  }

  #add(
    kind: EventKind,
    { board, backward, g, h, f }: TraceNode,
    step: number,
    generated = this.#events.at(-1)?.[GENERATED] ?? this.#roots(),
    move = "",
    parent = -1,
  ): void {
    const [kindAt, boardAt, moveAt] = [this.#text(kind), this.#text(board), this.#text(move)];
    const side = backward ? 1 : 0;
    this.#events.push(
      [kindAt, step, generated, boardAt, moveAt, parent, side, g, h ?? null, f ?? null],
    );
    if (this.#events.length < this.#maxEvents && this.#characters < MAX_CHARACTERS) return;
    this.#isFull = true;
    this.#meter.halt();
    // Not detached, since a search may be between its test of `trace` and its call.
    this.#meter.trace = () => {};
    this.#meter.onlooker = undefined;
  }

  /** A walker has one, and may have generated its children before it traces it. */
  #roots(): number {
    return this.#memory === "path" ? 1 : this.#meter.counts.generated;
  }

  /** It may lack some of its children. The first step stays, even so. */
  #dropLastStep(): void {
    const last = this.#events.at(-1)![STEP];
    if (last > 1) this.#events.length = this.#events.findIndex((event) => event[STEP] === last);
  }
}

/** Whether `path` continues `start` by at least this many characters. */
function leadsOn(start: string, path: string, characters: number): boolean {
  return path.length - start.length >= characters && path.startsWith(start);
}

/** Has the meter's next search traced. Call the result when that has ended. */
export function startTrace(meter: Meter, request: TraceRequest): () => Traced {
  if (request === "recording") {
    const recorder = new Recorder(meter);
    return () => ({ recording: recorder.finish() });
  }
  const trace: TraceEvent[] = [];
  meter.trace = (event) => {
    if (trace.push(event) === request) meter.trace = undefined;
  };
  return () => {
    meter.trace = undefined;
    return { trace };
  };
}
