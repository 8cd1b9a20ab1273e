import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { parseBoard } from "../puzzles/tiles/board.ts";
import { boardsAlong } from "../puzzles/tiles/moves.ts";
import type { Row } from "../records/rows.ts";
import { lettersOf, partlyLaid } from "../reports/pictures.ts";
import { packingText, tileLines } from "./drawing.ts";
import { isLive, styled, terminal } from "./terminal.ts";

const FRAME_MS = 300;
/** A long solution plays faster, so as to take about this long. */
const TOTAL_MS = 20_000;
const LEAST_FRAME_MS = 20;

function* frames({ puzzle, board, solution }: Row): Generator<() => string> {
  if (puzzle === "packing") {
    const letters = lettersOf(solution);
    for (let laid = 0; laid <= letters.length; laid++) {
      yield () =>
        `Piece ${laid} of ${letters.length}\n${packingText(partlyLaid(solution, laid), styled)}`;
    }
    return;
  }
  const start = parseBoard(board);
  let [step, moved] = [0, -1];
  for (const tiles of boardsAlong(start, start.tiles, solution)) {
    const title = `Move ${step} of ${solution.length}${step > 0 ? `: ${solution[step - 1]}` : ""}`;
    yield () => [title, ...tileLines({ ...start, tiles }, styled, moved)].join("\n");
    [step, moved] = [step + 1, tiles.indexOf(0)];
  }
}

/** Plays a solution in place. False, with nothing printed, where the terminal cannot show it. */
export async function animate(row: Row): Promise<boolean> {
  const [opening] = frames(row);
  const first = opening().split("\n");
  const { rows, columns } = isLive(Deno.stdout) ? Deno.consoleSize() : { rows: 0, columns: 0 };
  if (
    first.length >= rows || first.some((line) => stripVTControlCharacters(line).length > columns)
  ) return false;
  const steps = row.length!;
  const every = Math.ceil(steps * LEAST_FRAME_MS / TOTAL_MS) || 1;
  let step = 0;
  for (const frame of frames(row)) {
    if (step % every === 0 || step === steps) {
      terminal.print(
        `${step > 0 ? `\x1b[${first.length}F` : ""}${frame().replaceAll("\n", "\x1b[K\n")}\x1b[K`,
      );
      if (step < steps) await sleep(Math.min(FRAME_MS, TOTAL_MS * every / steps));
    }
    step++;
  }
  return true;
}
