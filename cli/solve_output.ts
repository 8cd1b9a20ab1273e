// What `solve` prints and saves.
import { dirname, extname } from "node:path";
import { InputError } from "../input/errors.ts";
import { causeOf } from "../input/files.ts";
import type { Solved } from "../inspect/solve.ts";
import { figuresOf, verdictOf } from "../inspect/verdict.ts";
import { drawingOf, type DrawnAnswer } from "../puzzles/drawings.ts";
import { traitsOf } from "../puzzles/families.ts";
import type { Instance } from "../puzzles/instance.ts";
import { answerSvg } from "../reports/pictures/svg.ts";
import { answerText, type Paint, pictureLines, PLAIN } from "../reports/pictures/text.ts";
import { labelled } from "./terminal.ts";

export function startText(instance: Instance, width: number): string {
  const drawing = drawingOf(instance);
  const picture = drawing.onlyEnd
    ? []
    : pictureLines(drawing.picture(instance.board), PLAIN, width - 1);
  return [
    traitsOf(instance.puzzle).words.heading(instance),
    ...picture.map((line) => line.trimEnd()),
  ].join("\n");
}

export function resultText(solved: Solved, paint: Paint): string {
  const { row } = solved;
  const moves: [string, string][] = traitsOf(row.puzzle).hasPaths && row.solution
    ? [["Moves", row.solution]]
    : [];
  const facts: [string, string][] = row.generated === 0
    ? []
    : [...moves, ["Strategy", row.strategy], ...figuresOf(row)];
  return [
    paint("1", verdictOf(solved)),
    ...labelled(facts, { least: 11, gap: 1 }),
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

export async function saveAnswer(path: string, answer: DrawnAnswer): Promise<void> {
  const type = extname(path).toLowerCase();
  if (type === ".txt") {
    const moves = traitsOf(answer.puzzle).hasPaths ? `Moves: ${answer.solution}\n\n` : "";
    return await writeOutput(path, `${moves}${answerText(answer, 100, PLAIN)}\n`);
  }
  const svg = answerSvg(answer);
  if (type === ".svg") return await writeOutput(path, svg);
  // Not deferred, since Deno would then load its node:zlib at every start.
  const { pngOf } = await import("../reports/rasteriser.ts");
  await writeOutput(path, await pngOf(svg));
}
