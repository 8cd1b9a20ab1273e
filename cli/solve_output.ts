// What `solve` prints and saves.
import { dirname, extname } from "node:path";
import { InputError } from "../input/errors.ts";
import { causeOf } from "../input/files.ts";
import type { Solved } from "../inspect/solve.ts";
import { figuresOf, verdictOf } from "../inspect/verdict.ts";
import type { Instance } from "../puzzles/families.ts";
import { parseBoard } from "../puzzles/tiles/board.ts";
import type { Row } from "../records/rows.ts";
import { packingSvg, stepsSvg } from "../reports/pictures.ts";
import { pngOf } from "../reports/render.ts";
import { packingText, type Paint, PLAIN, stepsText, tileLines } from "./drawing.ts";

export function startText({ puzzle, size, board, goal }: Instance): string {
  if (puzzle === "tiles") {
    return [`Start (${size}, goal ${goal})`, ...tileLines(parseBoard(board), PLAIN)].join("\n");
  }
  const [header, mode] = board.split("/");
  return `Packing (${size}, ${mode}, ${header.split(" ")[2]} pieces)`;
}

export function answerText({ puzzle, board, solution }: Row, width: number, paint: Paint): string {
  return puzzle === "tiles"
    ? stepsText(parseBoard(board), solution, width, paint)
    : packingText(solution, paint);
}

export function resultText({ row, choice }: Solved, paint: Paint): string {
  const moves = row.puzzle === "tiles" && row.solution ? [["Moves", row.solution]] : [];
  const facts = row.generated === 0
    ? []
    : [...moves, ["Strategy", row.strategy], ...figuresOf(row)];
  return [
    paint("1", verdictOf(row, choice.optimal)),
    ...facts.map(([label, value]) => `${label.padEnd(10)} ${value}`),
  ].join("\n");
}

export function checkAnswerPath(path: string): string {
  if ([".txt", ".svg", ".png"].includes(extname(path).toLowerCase())) return path;
  throw new InputError(`${path} must end in .txt, .svg or .png`);
}

export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await Deno.mkdir(dirname(path), { recursive: true });
    await Deno.writeFile(
      path,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

export async function saveAnswer(path: string, row: Row): Promise<void> {
  const type = extname(path).toLowerCase();
  if (type === ".txt") {
    const moves = row.puzzle === "tiles" ? `Moves: ${row.solution}\n\n` : "";
    return await writeOutput(path, `${moves}${answerText(row, 100, PLAIN)}\n`);
  }
  const svg = row.puzzle === "tiles"
    ? stepsSvg(parseBoard(row.board), row.solution)
    : packingSvg(row.solution);
  await writeOutput(path, type === ".svg" ? svg : await pngOf(svg));
}
