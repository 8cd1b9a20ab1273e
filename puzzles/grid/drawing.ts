import type { Drawing, Picture } from "../drawing.ts";
import { mapNameIn, MAPS } from "../maps.ts";
import { GridCells } from "./cell_map.ts";
import * as looks from "./looks.ts";
import {
  cellAt,
  EXPANDED,
  JUMP_POINT,
  LAND,
  mapRows,
  parseRoute,
  shiftOf,
  stepsOf,
  WATER,
} from "./map.ts";

const LEGEND = [
  looks.FREE,
  looks.WALL,
  looks.EXPANDED,
  looks.PATH,
  looks.JUMP_POINT,
  looks.START,
  looks.GOAL,
  looks.HERE,
];

/** For the terrain that a route cannot enter. */
const OTHER_TERRAIN = { [LAND]: looks.WATER, [WATER]: looks.LAND };

/** Stands before the runs, where the expanded cells are jump points. */
const JUMPS = "jumps ";

const WORDS: Record<string, string> = { U: "up", D: "down", L: "left", R: "right" };

/** The lengths of the runs of cells that were not expanded and that were, in turn. */
export function formatExpanded(expanded: Uint8Array): string {
  const mark = expanded.includes(JUMP_POINT) ? JUMP_POINT : EXPANDED;
  const runs: number[] = [];
  for (
    let from = 0, to;
    (to = expanded.indexOf(runs.length % 2 ? 0 : mark, from)) >= 0;
    from = to
  ) {
    runs.push(to - from);
  }
  return (mark === JUMP_POINT ? JUMPS : "") + runs.join(" ");
}

/** Jump points are few, so they show on the path too. */
function markExpanded(marks: string[], expandedStates: string): void {
  const areJumps = expandedStates.startsWith(JUMPS);
  let cell = 0;
  for (const [at, run] of expandedStates.replace(JUMPS, "").split(" ").map(Number).entries()) {
    for (let own = cell; at % 2 === 1 && own < cell + run; own++) {
      if (areJumps || marks[own] !== "*") marks[own] = areJumps ? "o" : ".";
    }
    cell += run;
  }
}

function routePicture(board: string, steps: readonly string[], expandedStates = ""): Picture {
  // A state in a trace is just a place, and a report may have no room for a map.
  if (!MAPS.has(mapNameIn(board) ?? "")) return { board };
  const { map, start, goal } = parseRoute(board);
  const marks = Array.from(map.regions, (region): string => region ? " " : "#");
  const other = OTHER_TERRAIN[map.terrain];
  mapRows(map.file).forEach((row, y) => {
    for (const { index } of row.matchAll(map.terrain === LAND ? /W/g : /\./g)) {
      marks[cellAt(map, index, y)] = other.mark;
    }
  });
  const legend = marks.includes(other.mark) ? LEGEND.toSpliced(2, 0, other) : LEGEND;
  let cell = start;
  for (const [right, down] of steps.map(shiftOf)) marks[cell += right + down * map.stride] = "*";
  markExpanded(marks, expandedStates);
  marks[cell] = "@";
  marks[goal] = "G";
  marks[start] = "S";
  const rows = Array.from(
    { length: map.rows },
    (_, y) => marks.slice(cellAt(map, 0, y), cellAt(map, map.cols, y)).join(""),
  );
  return { board, raster: { rows, legend } };
}

function emptyMaze(): string {
  const rows = Array<string>(21).fill(".".repeat(31));
  return `puzzle: grid\n${rows.with(10, `.....S${".".repeat(19)}G.....`).join("\n")}\n`;
}

export const gridDrawing: Drawing = {
  picture: (board) => routePicture(board, []),
  steps: stepsOf,
  playback: (board, solution, expandedStates) => (step) =>
    routePicture(board, stepsOf(solution).slice(0, step), expandedStates),
  describe: (step) => [...step].map((letter) => WORDS[letter]).join(" and "),
  cellMap: (instance) => new GridCells(instance),
  blank: { label: "an empty grid", text: emptyMaze() },
  moveCosts: { unit: "four ways", octile: "eight ways" },
  showsPath: true,
};
