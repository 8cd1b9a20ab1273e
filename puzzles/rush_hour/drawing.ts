import { type Drawing, type Picture, playbackOf } from "../drawing.ts";
import type { Colour } from "../look.ts";
import { formatLot, FREE, type LotText, parseLotText, slidesOf, WALL } from "./lot.ts";
import { slideOn } from "./replay.ts";

const ARROWS = { top: "^", left: "<", right: ">", bottom: "v" };
const WORDS: Record<string, string> = { U: "up", D: "down", L: "left", R: "right" };

/** The exit is an arrow in a row or column of its own. */
function lotPicture(text: LotText, moved?: string): Picture {
  const { side, lane, primary } = text;
  const rows = text.rows.map((row) => row.replaceAll(FREE, "_").replaceAll(WALL, "#"));
  const edge = (at: number): string => at === lane ? ARROWS[side] : " ";
  const across = Array.from(rows[0], (_, col) => edge(col)).join("");
  const layer = {
    top: [across, ...rows],
    bottom: [...rows, across],
    left: rows.map((row, at) => edge(at) + row),
    right: rows.map((row, at) => row + edge(at)),
  }[side];
  const tints: Record<string, Colour> = { "#": [110, 110, 110], [ARROWS[side]]: [190, 230, 190] };
  for (const letter of rows.join("").match(/[A-Z]/g)!) {
    tints[letter] = letter === primary
      ? [240, 110, 100]
      : letter === moved
      ? [245, 194, 107]
      : [170, 205, 235];
  }
  return { board: formatLot(text), mosaic: [layer], tints };
}

function slid(board: string, letter: string, down: number, right: number): string | undefined {
  const text = parseLotText(board);
  const grid = text.rows.map((row) => [...row]);
  const direction = down < 0 ? "U" : down > 0 ? "D" : right < 0 ? "L" : "R";
  const fault = slideOn(grid, `${letter}${direction}1`);
  return fault ? undefined : formatLot({ ...text, rows: grid.map((row) => row.join("")) });
}

export const rushHourDrawing: Drawing = {
  picture: (board) => lotPicture(parseLotText(board)),
  steps: slidesOf,
  playback(board, solution) {
    const [text, slides] = [parseLotText(board), slidesOf(solution)];
    return playbackOf(
      () => text.rows.map((row) => [...row]),
      (grid, step) => slideOn(grid, slides[step]),
      (grid, step) =>
        lotPicture({ ...text, rows: grid.map((row) => row.join("")) }, slides[step - 1]?.[0]),
    );
  },
  describe: (slide) => `${slide[0]} ${WORDS[slide[1]]} by ${slide.slice(2)}`,
  hint: (board) => `the red vehicle, ${parseLotText(board).primary}, must reach the arrow`,
  slide: slid,
};
