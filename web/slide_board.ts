// A mosaic whose lettered pieces slide: by mouse, touch or keyboard.
import type { Drawing } from "../puzzles/drawing.ts";
import { el } from "../reports/browser/dom.ts";
import { pieceColour } from "../reports/pictures/colour.ts";
import { ON_SCREEN } from "../reports/pictures/palette.ts";
import { ARROWS } from "./cell_canvas.ts";

const PIECE = /[A-Z]/;

export class SlideBoard {
  readonly element: HTMLElement = el("div", { className: "board sliding", role: "group" });
  readonly #drawing: Drawing;
  readonly #onSlide: (board: string) => void;
  /** A piece by its letter, and any other cell by its place. */
  readonly #parts = new Map<string, HTMLElement>();
  #board: string;
  #cols = 1;

  constructor(drawing: Drawing, board: string, onSlide: (board: string) => void) {
    this.#drawing = drawing;
    this.#board = board;
    this.#onSlide = onSlide;
    this.#show();
  }

  #show(): void {
    const { mosaic, tints = {} } = this.#drawing.picture(this.#board);
    const [rows] = mosaic!;
    const [marks, cols] = [rows.join(""), this.#cols = rows[0].length];
    this.element.style.setProperty("--rows", String(rows.length));
    this.element.style.setProperty("--cols", String(cols));
    this.element.dataset.board = this.#board;
    this.element.ariaLabel = `Board ${this.#board}`;
    const place = (part: HTMLElement, first: number, last = first): void => {
      const [row, col] = [Math.floor(first / cols), first % cols];
      const [height, width] = [Math.floor(last / cols) - row + 1, last % cols - col + 1];
      part.style.setProperty("--width", String(width));
      part.style.setProperty("--height", String(height));
      part.style.translate = `${100 * col / width}% ${100 * row / height}%`;
    };
    const paint = (part: HTMLElement, mark: string): void => {
      part.textContent = mark;
      part.style.background = ON_SCREEN.piece(tints[mark] ?? pieceColour(mark));
    };
    [...marks].forEach((mark, cell) => {
      if (mark === " " || this.#parts.has(String(cell))) return;
      const ground = this.#add(String(cell), el("div", { className: "tile ground" }));
      place(ground, cell);
      if (mark !== "_" && !PIECE.test(mark)) paint(ground, mark);
    });
    for (const letter of new Set([...marks].filter((mark) => PIECE.test(mark)))) {
      const piece = this.#parts.get(letter) ?? this.#add(letter, this.#piece(letter));
      place(piece, marks.indexOf(letter), marks.lastIndexOf(letter));
      paint(piece, letter);
    }
  }

  #add(key: string, part: HTMLElement): HTMLElement {
    this.#parts.set(key, part);
    return this.element.appendChild(part);
  }

  #piece(letter: string): HTMLElement {
    const piece = el("button", { className: "tile", type: "button" });
    piece.onkeydown = (event) => {
      if (!Object.hasOwn(ARROWS, event.key) || event.altKey) return;
      event.preventDefault();
      this.#slide(letter, ...ARROWS[event.key]);
    };
    piece.onpointerdown = (event) => event.button === 0 && this.#drag(piece, letter, event);
    return piece;
  }

  #slide(letter: string, down: number, right: number): boolean {
    const board = this.#drawing.slide!(this.#board, letter, down, right);
    if (board === undefined) return false;
    this.#board = board;
    this.#show();
    this.#onSlide(board);
    return true;
  }

  /** The piece follows the pointer as far as it can. A tap moves it one cell toward that end. */
  #drag(piece: HTMLElement, letter: string, press: PointerEvent): void {
    const cell = this.element.clientWidth / this.#cols;
    const { x, y, width, height } = piece.getBoundingClientRect();
    const isUpright = height > width;
    const along = ({ clientX, clientY }: PointerEvent): number => isUpright ? clientY : clientX;
    const slide = (sign: number): boolean =>
      this.#slide(letter, isUpright ? sign : 0, isUpright ? 0 : sign);
    let [moved, isTap] = [0, true];
    piece.setPointerCapture(press.pointerId);
    piece.onpointermove = (event) => {
      const cells = (along(event) - along(press)) / cell;
      isTap &&= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < cell / 4;
      for (let sign; (sign = Math.sign(Math.round(cells) - moved)) && slide(sign);) moved += sign;
    };
    piece.onpointerup = piece.onpointercancel = ({ type }) => {
      piece.onpointermove = piece.onpointerup = piece.onpointercancel = null;
      const middle = isUpright ? y + height / 2 : x + width / 2;
      if (isTap && type === "pointerup") slide(along(press) < middle ? -1 : 1);
    };
  }
}
