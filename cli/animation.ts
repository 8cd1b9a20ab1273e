import defer * as timers from "node:timers/promises";
import { printable } from "../input/words.ts";
import { drawingOf, type DrawnAnswer, playbackFor } from "../puzzles/drawings.ts";
import { traitsOf } from "../puzzles/families.ts";
import { pictureLines, widthOf } from "../reports/pictures/text.ts";
import { isLive, styled, terminal } from "./terminal.ts";

const FRAME_MS = 300;
/** A long solution plays faster, so as to take about this long. */
const TOTAL_MS = 20_000;
const LEAST_FRAME_MS = 20;

/** Plays a solution in place. False, with nothing printed, where the terminal cannot show it. */
export async function animate(answer: DrawnAnswer): Promise<boolean> {
  const drawing = drawingOf(answer);
  const names = drawing.steps(answer.solution);
  const [at, steps] = [playbackFor(answer), names.length];
  const noun = traitsOf(answer.puzzle).words.step.replace(/^./, (first) => first.toUpperCase());
  const moveTo = (step: number): string =>
    step > 0 && !drawing.onlyEnd ? `: ${printable(names[step - 1])}` : "";
  const frame = (step: number): string[] => [
    `${noun} ${step} of ${steps}${moveTo(step)}`,
    ...pictureLines(at(step), styled),
  ];
  const { rows, columns } = isLive(Deno.stdout) ? Deno.consoleSize() : { rows: 0, columns: 0 };
  const fits = (lines: string[]): boolean =>
    lines.length < rows && lines.every((line) => widthOf(line) <= columns);
  // Only a user's puzzle has pictures that differ in size.
  if (!fits(frame(0)) || answer.states?.some((_, step) => !fits(frame(step)))) return false;
  const every = Math.ceil(steps * LEAST_FRAME_MS / TOTAL_MS) || 1;
  let back = "";
  for (let step = 0; step <= steps; step++) {
    if (step % every !== 0 && step !== steps) continue;
    const lines = frame(step);
    terminal.print(`${back}${lines.join("\x1b[K\n")}\x1b[J`);
    back = `\x1b[${lines.length}F`;
    if (step < steps) await timers.setTimeout(Math.min(FRAME_MS, TOTAL_MS * every / steps));
  }
  return true;
}
