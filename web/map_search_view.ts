// A search on a map: its open and closed cells, and the values of the cell that is pointed at.
import { grouped } from "../input/words.ts";
import type { CellMap } from "../puzzles/cell_map.ts";
import type { Look } from "../puzzles/look.ts";
import { formatSize } from "../puzzles/size.ts";
import { el } from "../reports/browser/dom.ts";
import type { RecordedEvent } from "../solvers/recording.ts";
import { CellCanvas, legendOf } from "./cell_canvas.ts";
import type { MapPart } from "./map_part.ts";
import { type Known, type Standing, Standings } from "./standings.ts";
import type { Moment, Playback } from "./playback.ts";
import { knownText } from "./search_words.ts";

const FORWARD: Record<Standing, Look> = {
  open: { label: "open", colour: [140, 216, 140], dark: [46, 130, 76] },
  closed: { label: "closed", colour: [186, 216, 242], dark: [38, 68, 100] },
  dropped: { label: "dropped", colour: [240, 226, 180], dark: [88, 76, 40] },
};
const BACKWARD: Record<Standing, Look> = {
  open: { label: "open from the goal", colour: [246, 160, 196], dark: [164, 62, 112] },
  closed: { label: "closed from the goal", colour: [216, 204, 240], dark: [72, 56, 108] },
  dropped: FORWARD.dropped,
};
/** In place of `closed`, for a search that has no closed list. */
const VISITED: Look = { ...FORWARD.closed, label: "visited" };
const LINE: Look = {
  label: "path to the node taken",
  colour: [130, 60, 190],
  dark: [200, 150, 255],
};
const SOLUTION: Look = { label: "solution", colour: [240, 130, 10], dark: [255, 170, 60] };

export interface ShownMap {
  map: CellMap;
  part: MapPart;
}

export class MapSearchView {
  readonly element: HTMLElement;
  readonly #map: CellMap;
  readonly #playback: Playback;
  readonly #standings: Standings;
  readonly #canvas: CellCanvas;
  readonly #solution: number[] | undefined;
  readonly #hasTwoSides: boolean;
  readonly #jumps: boolean;
  readonly #closed: Look;
  readonly #cells = new Map<string, number>();
  readonly #reading = el("output", { className: "reading" });
  readonly #figure = el("li");
  #taken = 0;

  /** `solution` is drawn at the last step. */
  constructor(
    { map, part }: ShownMap,
    playback: Playback,
    solution: string | undefined,
    signal: AbortSignal,
  ) {
    this.#map = map;
    this.#playback = playback;
    this.#standings = new Standings(playback);
    this.#solution = solution === undefined ? undefined : map.path(solution);
    this.#hasTwoSides = playback.events.some(({ backward }) => backward);
    this.#jumps = playback.events.some(({ move }) => move.includes(" "));
    this.#closed = playback.recording.memory === "path" ? VISITED : FORWARD.closed;
    this.#canvas = new CellCanvas(map, "The search. Arrow keys point at a cell.", signal, part);
    this.#listen(this.#canvas.element);
    const drops = playback.recording.memory === "path" ||
      playback.events.some(({ kind }) => ["cut", "dead end", "abandoned"].includes(kind));
    const legend = legendOf([
      FORWARD.open,
      this.#closed,
      ...this.#hasTwoSides ? [BACKWARD.open, BACKWARD.closed] : [],
      ...drops ? [FORWARD.dropped] : [],
      LINE,
      ...this.#solution ? [SOLUTION] : [],
    ]);
    const figure = playback.at(0).node.f === null ? "g" : "f";
    this.#figure.textContent = `a cell's number is its ${figure}`;
    legend.append(this.#figure);
    if (part.rows < map.rows || part.cols < map.cols) {
      legend.append(el("li", {}, `${formatSize(part)} cells of the map's ${formatSize(map)}`));
    }
    this.element = el("div", {}, this.#canvas.element, this.#reading, legend);
  }

  /** Gives the counts that only this view knows. */
  show(moment: Moment): [string, string][] {
    this.#standings.moveTo(moment);
    const node = moment.unexpanded.at(-1) ?? moment.node;
    this.#taken = this.#cellOf(node);
    const line = moment.step === this.#playback.steps && this.#solution
      ? { cells: this.#solution, look: SOLUTION }
      : { cells: this.#pathTo(node), look: LINE };
    this.#canvas.overlay = {
      cells: (fill) =>
        this.#standings.forEach((known) =>
          fill(this.#cellOf(known.event), this.#lookOf(known), known.event.f ?? known.event.g)
        ),
      isSparse: this.#jumps,
      lines: [line],
    };
    this.#point(this.#canvas.isPointing ? this.#canvas.cursor : undefined);
    let open = 0;
    this.#standings.forEach(({ standing }) => open += +(standing === "open"));
    return this.#playback.recording.memory === "path" ? [] : [["open", grouped(open)]];
  }

  #cellOf({ board }: RecordedEvent): number {
    if (!this.#cells.has(board)) this.#cells.set(board, this.#map.cellOf(board));
    return this.#cells.get(board)!;
  }

  /** A jump may bend, so a straight line between its ends could cross a wall. */
  #pathTo(node: RecordedEvent): number[] {
    const line = this.#playback.lineTo(node);
    if (!this.#jumps) return line.map((one) => this.#cellOf(one));
    const moves = line.flatMap((one) => this.#playback.originOf(one)?.move ?? []);
    return this.#map.path(moves.join(" "));
  }

  #lookOf({ standing, event }: Known): Look {
    if (event.backward) return BACKWARD[standing];
    return standing === "closed" ? this.#closed : FORWARD[standing];
  }

  #listen(canvas: HTMLCanvasElement): void {
    canvas.onpointerdown = canvas.onpointermove = (event) =>
      this.#point(this.#canvas.cellUnder(event));
    // A finger leaves as it lifts, and the cell that it chose should stay.
    canvas.onpointerleave = ({ pointerType }) => pointerType === "touch" || this.#point();
    canvas.onfocus = () => this.#point(this.#canvas.cursor);
    canvas.onkeydown = (event) => {
      const cell = event.altKey ? undefined : this.#canvas.cellAfter(event);
      if (event.key === "Escape") this.#point();
      if (cell === undefined) return;
      event.preventDefault();
      this.#point(cell);
    };
  }

  /** With no cell chosen, it reads out the node just taken. */
  #point(chosen?: number): void {
    const { grounds, cells } = this.#map;
    const cell = this.#canvas.cursor = chosen ?? this.#taken;
    const state = this.#map.stateAt(cell);
    const known = this.#standings.of(state).map((one) =>
      knownText(one, this.#hasTwoSides, this.#closed.label)
    );
    const unknown = this.#map.isWall(cell) ? grounds[cells[cell]].label : "not reached";
    this.#reading.ariaLive = chosen === undefined ? "off" : null;
    this.#reading.value = `Cell ${state}: ${known.join("; ") || unknown}`;
    this.#canvas.isPointing = chosen !== undefined;
    this.#figure.hidden = !this.#canvas.isWritten;
    this.#canvas.draw();
  }
}
