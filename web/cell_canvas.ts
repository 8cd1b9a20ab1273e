// A map on a canvas, with a cursor that the pointer and the arrow keys move.
import type { CellMap } from "../puzzles/cell_map.ts";
import type { Colour, Look } from "../puzzles/look.ts";
import { darkMode, el } from "../reports/browser/dom.ts";
import { ON_SCREEN } from "../reports/pictures/palette.ts";
import { type MapPart, wholeOf } from "./map_part.ts";

/** The least width of a cell, in CSS pixels, that has lines around it, and a figure in it. */
const [RULED, WRITTEN] = [7, 22];

export const ARROWS: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** What is drawn over the map. */
export interface Overlay {
  /** Calls `fill` for each cell that has a colour, and perhaps a figure, of its own. */
  cells(fill: (cell: number, look: Look, figure?: number) => void): void;
  /** Set where those cells are few and far apart. Small ones are then drawn as larger dots. */
  isSparse?: boolean;
  lines: { cells: readonly number[]; look: Look }[];
}

export function legendOf(looks: readonly Look[]): HTMLElement {
  const entries = looks.map((look) => {
    const swatch = el("i");
    swatch.style.background = ON_SCREEN.of(look);
    return el("li", {}, swatch, look.label);
  });
  return el("ul", { className: "legend" }, ...entries);
}

function colourOf({ colour, dark = colour }: Look, isDark = darkMode.matches): Colour {
  return isDark ? dark : colour;
}

export class CellCanvas {
  readonly element: HTMLCanvasElement;
  cursor: number;
  overlay: Overlay | undefined;
  /** Whether the cursor is drawn. */
  isPointing = false;
  readonly #map: CellMap;
  readonly #part: MapPart;
  /** A pixel for each cell of that part. */
  readonly #small: OffscreenCanvas;
  readonly #pixels: ImageData;

  /** It stops following the page's size and colours at `signal`. */
  constructor(map: CellMap, label: string, signal: AbortSignal, part = wholeOf(map)) {
    const { rows, cols } = this.#part = part;
    this.#map = map;
    this.cursor = map.ends[0].cell;
    this.#small = new OffscreenCanvas(cols, rows);
    this.#pixels = new ImageData(cols, rows);
    this.#pixels.data.fill(255);
    const properties = { className: "cells", tabIndex: 0, role: "application", ariaLabel: label };
    this.element = el("canvas", properties);
    this.element.style.setProperty("--rows", String(rows));
    this.element.style.setProperty("--cols", String(cols));
    const observer = new ResizeObserver(() => this.draw());
    observer.observe(this.element);
    signal.addEventListener("abort", () => observer.disconnect());
    darkMode.addEventListener("change", () => this.draw(), { signal });
  }

  /** In CSS pixels. */
  get cellWidth(): number {
    return this.element.clientWidth / this.#part.cols;
  }

  /** Whether a cell has room for a figure. */
  get isWritten(): boolean {
    return this.cellWidth >= WRITTEN;
  }

  /** The nearest cell, if the pointer is outside. */
  cellUnder({ clientX, clientY }: PointerEvent): number {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const { rows, cols } = this.#part;
    return this.#cellAt((clientX - left) / width * cols, (clientY - top) / height * rows);
  }

  /** Where an arrow key takes the cursor: one cell on, or ten with Ctrl. */
  cellAfter({ key, ctrlKey }: KeyboardEvent): number | undefined {
    if (!Object.hasOwn(ARROWS, key)) return undefined;
    const [[down, right], [x, y], far] = [ARROWS[key], this.#place(this.cursor), ctrlKey ? 10 : 1];
    return this.#cellAt(x + far * right, y + far * down);
  }

  draw(): void {
    const { element, element: { clientWidth, clientHeight } } = this;
    if (clientWidth === 0) return;
    element.width = Math.round(clientWidth * devicePixelRatio);
    element.height = Math.round(clientHeight * devicePixelRatio);
    const pen = element.getContext("2d")!;
    const figures = this.#drawCells(pen);
    if (this.cellWidth >= RULED) this.#drawRules(pen);
    // From here on a cell is 1 by 1, and its centre is at whole numbers.
    pen.scale(element.width / this.#part.cols, element.height / this.#part.rows);
    pen.translate(0.5, 0.5);
    const pixel = 1 / this.cellWidth;
    for (const { cells, look } of this.overlay?.lines ?? []) {
      this.#drawLine(pen, cells, look, pixel);
    }
    const ink = getComputedStyle(element).color;
    if (this.overlay?.isSparse && this.cellWidth < RULED) {
      this.overlay.cells((cell, look) => this.#drawDot(pen, cell, look, 3.5 * pixel, ink));
    }
    for (const [cell, figure] of figures) {
      this.#write(pen, cell, String(+figure.toFixed(1)), ink, 0.38);
    }
    this.#drawEnds(pen, pixel);
    if (this.isPointing) this.#drawCursor(pen, ink, pixel);
  }

  /** The cell nearest to a place in the part that is shown. */
  #cellAt(x: number, y: number): number {
    const { top, left, rows, cols } = this.#part;
    const within = (value: number, count: number): number =>
      Math.max(0, Math.min(count - 1, Math.floor(value)));
    return (top + within(y, rows)) * this.#map.cols + left + within(x, cols);
  }

  #place(cell: number): [x: number, y: number] {
    const [{ cols }, { top, left }] = [this.#map, this.#part];
    return [cell % cols - left, Math.floor(cell / cols) - top];
  }

  /** Gives the figures that there is room to write. */
  #drawCells(pen: CanvasRenderingContext2D): Map<number, number> {
    const [{ data }, { cells, grounds }] = [this.#pixels, this.#map];
    const [{ top, left, rows, cols }, stride] = [this.#part, this.#map.cols];
    const [isDark, isWritten] = [darkMode.matches, this.isWritten];
    const figures = new Map<number, number>();
    const paint = (x: number, y: number, look: Look): void => {
      const [colour, at] = [colourOf(look, isDark), 4 * (y * cols + x)];
      for (let part = 0; part < 3; part++) data[at + part] = colour[part];
    };
    const fill = (cell: number, look: Look, figure?: number): void => {
      paint(...this.#place(cell), look);
      if (isWritten && Number.isFinite(figure)) figures.set(cell, figure!);
    };
    for (let y = 0; y < rows; y++) {
      for (let x = 0; x < cols; x++) paint(x, y, grounds[cells[(top + y) * stride + left + x]]);
    }
    this.overlay?.cells(fill);
    this.#small.getContext("2d")!.putImageData(this.#pixels, 0, 0);
    pen.imageSmoothingEnabled = pen.canvas.width < cols;
    pen.drawImage(this.#small, 0, 0, pen.canvas.width, pen.canvas.height);
    return figures;
  }

  #drawRules(pen: CanvasRenderingContext2D): void {
    const [{ width, height }, { rows, cols }] = [pen.canvas, this.#part];
    pen.fillStyle = "rgb(128 128 128 / 0.2)";
    for (let col = 1; col < cols; col++) pen.fillRect(Math.round(col * width / cols), 0, 1, height);
    for (let row = 1; row < rows; row++) pen.fillRect(0, Math.round(row * height / rows), width, 1);
  }

  #drawLine(
    pen: CanvasRenderingContext2D,
    cells: readonly number[],
    look: Look,
    pixel: number,
  ): void {
    pen.beginPath();
    for (const cell of cells) pen.lineTo(...this.#place(cell));
    pen.lineCap = pen.lineJoin = "round";
    pen.lineWidth = Math.max(2 * pixel, Math.min(0.3, 5 * pixel));
    pen.globalAlpha = this.isWritten ? 0.55 : 1; // The figures must show through it.
    pen.strokeStyle = `rgb(${colourOf(look)})`;
    pen.stroke();
    pen.globalAlpha = 1;
  }

  #drawDot(
    pen: CanvasRenderingContext2D,
    cell: number,
    look: Look,
    radius: number,
    outline?: string,
  ): void {
    pen.beginPath();
    pen.arc(...this.#place(cell), radius, 0, 2 * Math.PI);
    pen.fillStyle = `rgb(${colourOf(look)})`;
    pen.fill();
    if (!outline) return;
    pen.lineWidth = radius / 5;
    pen.strokeStyle = outline;
    pen.stroke();
  }

  #drawEnds(pen: CanvasRenderingContext2D, pixel: number): void {
    const radius = Math.max(0.46, 7 * pixel);
    for (const end of this.#map.ends) {
      this.#drawDot(pen, end.cell, end, radius);
      this.#write(pen, end.cell, end.mark, "white", 1.35 * radius);
    }
  }

  #drawCursor(pen: CanvasRenderingContext2D, ink: string, pixel: number): void {
    const [[x, y], side] = [this.#place(this.cursor), Math.max(1, 7 * pixel)];
    pen.lineWidth = 2 * pixel;
    pen.strokeStyle = ink;
    pen.strokeRect(x - side / 2, y - side / 2, side, side);
  }

  /** Browsers round a font that is less than a pixel high, so it is scaled down from a larger one. */
  #write(
    pen: CanvasRenderingContext2D,
    cell: number,
    text: string,
    ink: string,
    size: number,
  ): void {
    pen.save();
    pen.translate(...this.#place(cell));
    pen.scale(size / 20, size / 20);
    pen.font = "20px system-ui, sans-serif";
    pen.textAlign = "center";
    pen.fillStyle = ink;
    pen.fillText(text, 0, 7, 46);
    pen.restore();
  }
}
