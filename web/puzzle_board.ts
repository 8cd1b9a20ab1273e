// The puzzle that the page is about, as the user may change it by hand.
import type { CellMap } from "../puzzles/cell_map.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import { el } from "../reports/browser/dom.ts";
import { PictureView } from "../reports/browser/picture_view.ts";
import type { Offered } from "./api.ts";
import { readFiles } from "./client.ts";
import { MapEditor } from "./map_editor.ts";
import { SlideBoard } from "./slide_board.ts";

const SLIDING =
  "Drag a piece, tap the end that it should move toward, or use the arrow keys on it.";

export class PuzzleBoard {
  readonly element: HTMLElement;
  readonly #onEdit: () => void;
  #instance: Offered;
  /** Set while the server has yet to read what was drawn. */
  #drawn: CellMap | undefined;
  #edits = 0;

  /** `signal` says that the board has left the page. */
  constructor(instance: Offered, onEdit: () => void, signal: AbortSignal) {
    this.#instance = instance;
    this.#onEdit = onEdit;
    this.element = this.#editor(signal);
  }

  /** The puzzle as it stands, in a form that the server knows. */
  async instance(): Promise<Offered> {
    while (this.#drawn) {
      const edits = this.#edits;
      const file = new File([this.#drawn.text()], "this map");
      const [{ board }] = (await readFiles([file], {})).instances;
      this.#instance = { ...this.#instance, board };
      if (edits === this.#edits) this.#drawn = undefined;
    }
    return this.#instance;
  }

  #editor(signal: AbortSignal): HTMLElement {
    const { picture, board } = this.#instance;
    const drawing = drawingOf(this.#instance);
    const map = drawing.cellMap?.(this.#instance);
    if (map) {
      return new MapEditor(map, () => {
        this.#drawn = map;
        this.#edits++;
        this.#onEdit();
      }, signal).element;
    }
    const moveTo = (board: string): void => {
      this.#instance = { ...this.#instance, board };
      this.#onEdit();
    };
    if (drawing.slide) {
      const help = el("p", { className: "muted help" }, SLIDING);
      return el("div", {}, new SlideBoard(drawing, board, moveTo).element, help);
    }
    const view = new PictureView(drawing.picture(picture ?? board), (board) => {
      view.show(drawing.picture(board));
      moveTo(board);
    });
    return view.element;
  }
}
