import { type Board, formatBoard } from "../../puzzles/tiles/board.ts";
import { el } from "./dom.ts";

/** A sliding-tile board whose tiles glide to their places. With `onPress`, they are buttons. */
export class TileBoard {
  readonly element: HTMLElement = el("div", { className: "board", role: "group" });
  readonly #tiles: HTMLElement[];
  readonly #cols: number;

  constructor({ rows, cols, tiles }: Board, onPress?: (tile: number) => void) {
    this.#cols = cols;
    this.element.style.setProperty("--rows", String(rows));
    this.element.style.setProperty("--cols", String(cols));
    this.#tiles = tiles.map((_, tile) =>
      onPress
        ? el(
          "button",
          { className: "tile", type: "button", onclick: () => onPress(tile) },
          String(tile),
        )
        : el("div", { className: "tile" }, String(tile))
    );
    this.element.append(...this.#tiles.slice(1));
    this.show(tiles);
  }

  show(tiles: readonly number[], moved = 0): void {
    tiles.forEach((tile, cell) => {
      const { style, classList } = this.#tiles[tile];
      style.translate = `${100 * (cell % this.#cols)}% ${100 * Math.floor(cell / this.#cols)}%`;
      classList.toggle("moved", tile === moved);
    });
    this.element.dataset.board = formatBoard(tiles, this.#cols);
    this.element.ariaLabel = `Board ${this.element.dataset.board}`;
  }
}
