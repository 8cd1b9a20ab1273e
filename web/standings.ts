// Which states are open and which are closed, at any step of a recorded search.
import type { RecordedEvent } from "../solvers/recording.ts";
import { isTake, type Moment, type Playback } from "./playback.ts";

/** A `dropped` state was generated, but waits no longer and was never taken. */
export type Standing = "open" | "closed" | "dropped";

/** What one side of a search knows of a state. */
export interface Known {
  standing: Standing;
  /** Has its g, h and f. */
  event: RecordedEvent;
  /** How often it has been expanded in this pass. */
  expansions: number;
}

type Side = Map<string, Known>;

/** A child's new standing, or nothing if the state stays as it is. */
function standingAfter({ kind, g }: RecordedEvent, old: Known | undefined): Standing | undefined {
  const isNew = !old || old.standing === "dropped";
  const isCheaper = isNew || g < old.event.g;
  switch (kind) {
    case "improved":
      return "open";
    case "goal":
      return isCheaper ? "open" : undefined;
    // A search with no closed list, or one that does not tell, also opens the states that it has seen.
    case "opened":
      return isCheaper && old?.standing !== "closed" ? "open" : undefined;
    case "abandoned":
      return old?.standing === "closed" ? undefined : "dropped";
    case "duplicate":
      return undefined;
    default:
      return isNew ? "dropped" : undefined;
  }
}

export class Standings {
  readonly #playback: Playback;
  readonly #holdsOnlyPath: boolean;
  readonly #roots: RecordedEvent[];
  /** From the start, and from the goal. */
  readonly #sides: Side[] = [new Map(), new Map()];
  /** For a search that holds only its path: what it holds just now, which hides the rest. */
  #held: Side = new Map();
  #happened = Infinity;

  constructor(playback: Playback) {
    this.#playback = playback;
    this.#holdsOnlyPath = playback.recording.memory === "path";
    this.#roots = [false, true].flatMap((backward) =>
      playback.events.find((event) => isTake(event) && event.backward === backward) ?? []
    );
  }

  moveTo(moment: Moment): void {
    if (moment.happened < this.#happened) this.#begin();
    while (this.#happened < moment.happened) this.#apply(this.#playback.events[this.#happened++]);
    if (this.#holdsOnlyPath) this.#held = this.#heldAt(moment);
  }

  /** The forward side's knowledge comes first. */
  of(board: string): Known[] {
    const [forward, backward] = this.#sides;
    return [this.#held.get(board) ?? forward.get(board) ?? [], backward.get(board) ?? []].flat();
  }

  forEach(visit: (known: Known) => void): void {
    for (const side of this.#sides) {
      side.forEach((known, board) => this.#held.has(board) || visit(known));
    }
    this.#held.forEach((known) => visit(known));
  }

  #begin(): void {
    this.#happened = 0;
    for (const side of this.#sides) side.clear();
    for (const root of this.#roots) this.#set(root, "open");
  }

  #set(event: RecordedEvent, standing: Standing): void {
    const side = this.#sides[+event.backward];
    const isExpansion = standing === "closed" && event.kind === "expanded";
    const expansions = (side.get(event.board)?.expansions ?? 0) + +isExpansion;
    side.set(event.board, { standing, event, expansions });
  }

  #apply(event: RecordedEvent): void {
    if (event.kind === "bound") return this.#sides[0].clear();
    if (isTake(event)) return this.#set(event, "closed");
    const standing = standingAfter(event, this.#sides[+event.backward].get(event.board));
    if (!standing) return;
    if (!this.#holdsOnlyPath) this.#set(event, standing);
    // Such a search forgets a child when it backs up. Until then, `#held` hides this.
    else if (!this.#sides[0].get(event.board)?.expansions) this.#set(event, "dropped");
  }

  /** The path, the children that wait beside it, and the child that is followed next. */
  #heldAt({ node, unexpanded, happened, step }: Moment): Side {
    const held: Side = new Map();
    if (happened === 0) return held;
    const hold = (event: RecordedEvent, standing: Standing): void => {
      const expansions = this.#sides[0].get(event.board)?.expansions ?? 0;
      held.set(event.board, { standing, event, expansions });
    };
    const line = this.#playback.lineTo(unexpanded.at(-1) ?? node);
    for (const child of line.flatMap((one) => this.#playback.childrenOf(one))) {
      if (child.kind === "opened" && child.step <= step) hold(child, "open");
    }
    for (const one of line) hold(one, "closed");
    const last = this.#playback.events[happened - 1];
    if (last.kind === "followed" || last.kind === "goal") hold(last, "open");
    return held;
  }
}
