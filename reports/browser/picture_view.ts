import type { BlockPicture, Picture } from "../../puzzles/drawing.ts";
import { ON_SCREEN } from "../pictures/palette.ts";
import { pictureSvg } from "../pictures/svg.ts";
import { el } from "./dom.ts";

/** Shows pictures of one puzzle. Its blocks glide to their places; with `onPress`, they are buttons. */
export class PictureView {
  readonly element: HTMLElement = el("div", { role: "group" });
  readonly #blocks = new Map<string, HTMLElement>();
  readonly #onPress: ((board: string) => void) | undefined;

  constructor(picture: Picture, onPress?: (board: string) => void) {
    this.#onPress = onPress;
    this.show(picture);
  }

  show(picture: Picture): void {
    const { element } = this;
    const { board, blocks, mosaic, raster } = picture;
    element.className = blocks
      ? `board${blocks.bars ? " bars" : ""}`
      : mosaic || raster
      ? "mosaic"
      : board.includes("\n")
      ? "lines"
      : "moves";
    element.dataset.board = board;
    element.ariaLabel = `Board ${board}`;
    if (blocks) this.#showBlocks(blocks);
    // The SVG has its text escaped.
    else if (mosaic || raster) element.innerHTML = pictureSvg(picture, ON_SCREEN);
    else element.textContent = board;
  }

  #showBlocks({ rows, cols, blocks }: BlockPicture): void {
    this.element.style.setProperty("--rows", String(rows));
    this.element.style.setProperty("--cols", String(cols));
    for (const { label, row, col, width = 1, moved = false, press } of blocks) {
      const block = this.#blocks.get(label) ??
        this.element.appendChild(
          el(this.#onPress ? "button" : "div", { className: "tile" }, label),
        );
      this.#blocks.set(label, block);
      block.style.setProperty("--width", String(width));
      block.style.translate = `${100 * col / width}% ${100 * row}%`;
      block.classList.toggle("moved", moved);
      block.onclick = () => {
        const board = press?.();
        if (board !== undefined) this.#onPress?.(board);
      };
    }
  }
}
