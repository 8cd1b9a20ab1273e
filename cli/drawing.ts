// Boards, explanations and traces as text.
import type { Explanation } from "../inspect/explain.ts";
import { parseLayers } from "../puzzles/packing/puzzle.ts";
import type { Board } from "../puzzles/tiles/board.ts";
import { pieceColour, stepsOf } from "../reports/pictures.ts";
import type { TraceEvent } from "../solvers/meter.ts";

export type Paint = (code: string, text: string) => string;
export const PLAIN: Paint = (_, text) => text;

export function tileLines({ rows, cols, tiles }: Board, paint: Paint, moved = -1): string[] {
  const width = String(tiles.length - 1).length;
  const cells = tiles.map((tile, cell) => {
    const text = String(tile || ".").padStart(width);
    return cell === moved ? paint("1;33", text) : text;
  });
  return Array.from(
    { length: rows },
    (_, row) => cells.slice(row * cols, (row + 1) * cols).join(" "),
  );
}

/** The boards along a solution, side by side as far as the width allows. */
export function stepsText(start: Board, solution: string, width: number, paint: Paint): string {
  const steps = stepsOf(start, solution);
  const boardWidth = tileLines(start, PLAIN)[0].length;
  const blockWidth = Math.max(boardWidth, ...steps.map(({ label }) => label.length)) + 4;
  const across = Math.max(1, Math.floor((width + 3) / blockWidth));
  const bands: string[] = [];
  for (let first = 0; first < steps.length; first += across) {
    const blocks = steps.slice(first, first + across).map(({ label, tiles, moved }) => [
      paint("2", label.padEnd(blockWidth)),
      ...tileLines({ ...start, tiles }, paint, moved).map((line) =>
        line + " ".repeat(blockWidth - boardWidth)
      ),
    ]);
    bands.push(
      blocks[0].map((_, line) => blocks.map((block) => block[line]).join("").trimEnd()).join("\n"),
    );
  }
  const note = steps.length <= solution.length
    ? [`(${steps.length} of the ${solution.length + 1} boards along the way)`]
    : [];
  return [...bands, ...note].join("\n\n");
}

/**
 * A letter for each cell, on its piece's colour where there is colour; a pyramid layer by layer.
 */
export function packingText(filled: string, paint: Paint): string {
  const layers = parseLayers(filled);
  const hasColour = paint("0", "") !== "";
  // The 256-colour cube, which more terminals have than true colour.
  const colour = (letter: string): number =>
    16 +
    pieceColour(letter).reduce(
      (code, value) => 6 * code + Math.max(0, Math.round((value - 55) / 40)),
      0,
    );
  const cell = (mark: string): string =>
    !hasColour
      ? mark
      : /[A-Z]/.test(mark)
      ? paint(`30;48;5;${colour(mark)}`, ` ${mark} `)
      : ` ${mark} `;
  return layers.map((rows, layer) => {
    const title = layers.length > 1 ? [`Layer ${layer + 1}${layer === 0 ? " (top)" : ""}`] : [];
    return [...title, ...rows.map((row) => [...row].map(cell).join(""))].join("\n");
  }).join("\n\n");
}

export function explanationText(
  { kurang, argument, heuristics }: Explanation,
  width: number,
): string {
  const size = String(kurang.length).length + 1;
  const across = Math.max(4, Math.floor((width - 10) / size));
  const parts: string[] = [];
  for (let first = 0; first < kurang.length; first += across) {
    const values = kurang.slice(first, first + across);
    const row = (title: string, numbers: number[]): string =>
      title.padEnd(9) + numbers.map((value) => String(value).padStart(size)).join("");
    parts.push(`${row("i", values.map((_, at) => first + at + 1))}\n${row("Kurang(i)", values)}`);
  }
  const values = Object.entries(heuristics).map(([name, value]) => `  ${name.padEnd(17)} ${value}`);
  return [
    ...parts,
    argument.join("\n"),
    ...(values.length > 0 ? [["Heuristic values", ...values].join("\n")] : []),
  ].join("\n\n");
}

export function traceLine(step: TraceEvent): string {
  if (step.event === "bound") return `bound ${step.bound}`;
  const { board, path, g, h, f } = step;
  const [shortF, shortH] = [f, h].map((value) =>
    value === undefined ? undefined : +value.toFixed(3)
  );
  const cost = h === undefined
    ? `g = ${g}`
    : f === g + h
    ? `f = g + h = ${g} + ${shortH} = ${shortF}`
    : `${f === undefined ? "" : `f = ${shortF}, `}g = ${g}, h = ${shortH}`;
  return step.event === "take"
    ? `take  ${board}  ${cost}  ` +
      `${path ? `after ${path}` : step.backward ? "the goal" : "the start"}` +
      `${step.backward ? ", backward" : ""}`
    : `   ${step.move}  ${board}  ${cost}  ${step.fate}`;
}
