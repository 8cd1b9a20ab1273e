import { type Drawing, type Picture, playbackOf } from "../drawing.ts";
import type { Size } from "../size.ts";
import { formatBoard, parseBoard } from "./board.ts";
import { MOVE_NAMES, neighbour, neighbours, slide } from "./moves.ts";

function tilePicture(size: Size, tiles: readonly number[], moved = -1): Picture {
  const { rows, cols } = size;
  const blocks = tiles.flatMap((tile, cell) =>
    tile === 0 ? [] : {
      label: String(tile),
      row: Math.floor(cell / cols),
      col: cell % cols,
      moved: cell === moved,
      press: () =>
        neighbours(size, cell).includes(tiles.indexOf(0))
          ? formatBoard(slide(tiles, cell), cols)
          : undefined,
    }
  );
  return { board: formatBoard(tiles, cols), blocks: { rows, cols, blocks } };
}

export const tileDrawing: Drawing = {
  picture(text) {
    const board = parseBoard(text);
    return tilePicture(board, board.tiles);
  },
  steps: (solution) => [...solution],
  playback(text, solution) {
    const board = parseBoard(text);
    return playbackOf(
      () => ({ tiles: [...board.tiles], blank: board.tiles.indexOf(0), moved: -1 }),
      (state, step) => {
        state.moved = state.blank;
        state.blank = neighbour(board, state.blank, MOVE_NAMES.indexOf(solution[step]));
        state.tiles[state.moved] = state.tiles[state.blank];
        state.tiles[state.blank] = 0;
      },
      ({ tiles, moved }) => tilePicture(board, tiles, moved),
    );
  },
  describe: (step) => `blank ${["up", "left", "right", "down"][MOVE_NAMES.indexOf(step)]}`,
  hint: () => "press a tile beside the blank to slide it",
  moveCosts: { unit: "each cost 1", heavy: "cost the tile's number" },
};
