// Draws and erases a map's walls, and moves its ends: by mouse, touch or keyboard.
import type { CellMap } from "../puzzles/cell_map.ts";
import { button, el } from "../reports/browser/dom.ts";
import { CellCanvas, legendOf } from "./cell_canvas.ts";
import { Stroke } from "./stroke.ts";

/** How near to an end a press must be to take hold of it, in CSS pixels. */
const [MOUSE_REACH, FINGER_REACH] = [7, 14];

export class MapEditor {
  readonly element: HTMLElement;
  readonly #map: CellMap;
  readonly #canvas: CellCanvas;
  readonly #onEdit: () => void;
  readonly #place = el("output", { className: "muted" });
  #stroke: Stroke | undefined;

  constructor(map: CellMap, onEdit: () => void, signal: AbortSignal) {
    this.#map = map;
    this.#onEdit = onEdit;
    this.#canvas = new CellCanvas(map, "The map, to draw on", signal);
    const canvas = this.#canvas.element;
    canvas.classList.add("editable");
    canvas.onpointerdown = (event) => this.#press(event);
    canvas.onpointermove = (event) => this.#hover(event);
    canvas.onpointerup = canvas.onpointercancel = () => this.#stroke = undefined;
    canvas.onkeydown = (event) => this.#key(event);
    canvas.onkeyup = ({ key }) => void (key === "Shift" && (this.#stroke = undefined));
    canvas.onfocus = () => this.#point(this.#canvas.cursor, canvas.matches(":focus-visible"));
    canvas.onblur = () => {
      this.#stroke = undefined;
      this.#point(this.#canvas.cursor, false);
    };
    const clear = button(
      "Clear walls",
      () => this.#edit(() => map.cells.forEach((_, cell) => map.setWall(cell, false))),
    );
    const keys = map.ends.map(({ mark }) => mark).join(" or ");
    const help = "Drag to draw walls, to erase them, or to move an end. With the keyboard: " +
      `arrows point, Shift+arrows drag, Space changes a cell, and ${keys} puts that end there.`;
    this.element = el(
      "div",
      {},
      canvas,
      el(
        "div",
        { className: "controls beneath" },
        clear,
        legendOf([...map.grounds, ...map.ends]),
        this.#place,
      ),
      el("p", { className: "muted help" }, help),
    );
  }

  /** Reports the edit only if it changed something, so that a stray click keeps the results. */
  #edit(change: () => void): void {
    const { cells, ends } = this.#map;
    const [before, places] = [cells.slice(), ends.map(({ cell }) => cell)];
    change();
    const isMoved = ends.some(({ cell }, at) => cell !== places[at]);
    if (isMoved || cells.some((ground, cell) => ground !== before[cell])) this.#onEdit();
    this.#canvas.draw();
  }

  #point(cell: number, isShown: boolean): void {
    const { ends, grounds, cells } = this.#map;
    const { label } = ends.find((end) => end.cell === cell) ?? grounds[cells[cell]];
    this.#place.value = isShown ? `${this.#map.stateAt(cell)}: ${label}` : "";
    this.#canvas.cursor = cell;
    this.#canvas.isPointing = isShown;
    this.#canvas.draw();
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const [canvas, cell] = [this.#canvas, this.#canvas.cellUnder(event)];
    const reach = (event.pointerType === "touch" ? FINGER_REACH : MOUSE_REACH) / canvas.cellWidth;
    canvas.element.setPointerCapture(event.pointerId);
    this.#edit(() => this.#stroke = new Stroke(this.#map, cell, reach));
    this.#point(cell, false);
  }

  #hover(event: PointerEvent): void {
    const [{ element, cursor }, cell] = [this.#canvas, this.#canvas.cellUnder(event)];
    const isOnEnd = this.#map.ends.some((end) => end.cell === cell);
    element.style.cursor = this.#stroke?.end ? "grabbing" : isOnEnd ? "grab" : "";
    if (!element.hasPointerCapture(event.pointerId) || cell === cursor) return;
    this.#canvas.cursor = cell;
    this.#edit(() => this.#stroke?.moveTo(cell));
  }

  #key(event: KeyboardEvent): void {
    const [map, { cursor }, next] = [this.#map, this.#canvas, this.#canvas.cellAfter(event)];
    if (event.altKey || event.metaKey || (event.ctrlKey && next === undefined)) return;
    const end = map.ends.find(({ mark }) => mark === event.key.toUpperCase());
    if (next !== undefined) {
      if (!event.shiftKey) this.#stroke = undefined;
      else this.#edit(() => (this.#stroke ??= new Stroke(map, cursor)).moveTo(next));
    } else if (end) this.#edit(() => map.moveEnd(end, cursor));
    else if (event.key !== " " && event.key !== "Enter") return;
    else this.#edit(() => map.setWall(cursor, !map.isWall(cursor)));
    event.preventDefault();
    this.#point(next ?? cursor, true);
  }
}
