import type { Drawing, Picture } from "../drawing.ts";
import { mapNameIn, MAPS } from "../maps.ts";
import { GridCells } from "./cell_map.ts";
import { EXPANDED, FREE, GOAL, HERE, LAND_LOOK, PATH, START, WALL, WATER_LOOK } from "./looks.ts";
import { cellAt, LAND, mapRows, parseRoute, shiftOf, stepsOf, WATER } from "./map.ts";

const LEGEND = [FREE, WALL, EXPANDED, PATH, START, GOAL, HERE];

/** For the terrain that a route cannot enter. */
const OTHER_TERRAIN = { [LAND]: WATER_LOOK, [WATER]: LAND_LOOK };

const WORDS: Record<string, string> = { U: "up", D: "down", L: "left", R: "right" };

/** The lengths of the runs of cells that were not expanded and that were, in turn. */
export function formatExpanded(expanded: Uint8Array): string {
  const runs: number[] = [];
  for (let from = 0, to; (to = expanded.indexOf(1 - runs.length % 2, from)) >= 0; from = to) {
    runs.push(to - from);
  }
  return runs.join(" ");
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
  let cell = 0;
  for (const [at, run] of expandedStates.split(" ").map(Number).entries()) {
    if (at % 2 === 1) marks.fill(".", cell, cell + run);
    cell += run;
  }
  cell = start;
  for (const [right, down] of steps.map(shiftOf)) marks[cell += right + down * map.stride] = "*";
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
