import { type Drawing, type Picture, playbackOf } from "../drawing.ts";
import { flipped, flipsOf, parseStack } from "./stack.ts";

/** The top `moved` pancakes have just been flipped. */
function stackPicture(stack: readonly number[], moved = 0): Picture {
  const rows = stack.length;
  // As text, each of up to twelve sizes is then one character wider on both sides than the last.
  const cols = 1 + (rows < 10 ? rows : Math.min(rows, 12) * 2 / 3);
  const blocks = stack.map((size, row) => {
    const width = 1 + (cols - 1) * size / rows;
    const press = (): string => flipped(stack, row + 1).join(" ");
    return { label: String(size), row, col: (cols - width) / 2, width, moved: row < moved, press };
  });
  return { board: stack.join(" "), blocks: { rows, cols, blocks, bars: true } };
}

export const pancakeDrawing: Drawing = {
  picture: (board) => stackPicture(parseStack(board)),
  steps: flipsOf,
  playback(board, solution) {
    const flips = flipsOf(solution).map(Number);
    return playbackOf(
      () => ({ stack: parseStack(board) }),
      (state, step) => state.stack = flipped(state.stack, flips[step]),
      ({ stack }, step) => stackPicture(stack, flips[step - 1]),
    );
  },
  describe: (count) => `flip the top ${count}`,
  hint: () => "press a pancake to flip it and those above it",
};
