import type { Drawing, Picture, Raster } from "../drawing.ts";
import { mapNameIn, MAPS } from "../maps.ts";
import { cellAt, LAND, mapRows, parseRoute, shiftOf, stepsOf, WATER } from "./map.ts";

const LEGEND: Raster["legend"] = [
  { mark: " ", label: "free", colour: [250, 250, 247] },
  { mark: "#", label: "wall", colour: [70, 74, 82] },
  { mark: ".", label: "expanded", colour: [158, 202, 236] },
  { mark: "*", label: "path", colour: [240, 150, 30], vital: true },
  { mark: "S", label: "start", colour: [40, 170, 90], vital: true },
  { mark: "G", label: "goal", colour: [220, 60, 60], vital: true },
  { mark: "@", label: "here", colour: [160, 90, 210], vital: true },
];

/** For the terrain that a route cannot enter. */
const OTHER_TERRAIN: Record<string, Raster["legend"][number]> = {
  [LAND]: { mark: "~", label: "water", colour: [52, 104, 160] },
  [WATER]: { mark: "=", label: "land", colour: [176, 160, 128] },
};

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

export const gridDrawing: Drawing = {
  picture: (board) => routePicture(board, []),
  steps: stepsOf,
  playback: (board, solution, expandedStates) => (step) =>
    routePicture(board, stepsOf(solution).slice(0, step), expandedStates),
  describe: (step) => [...step].map((letter) => WORDS[letter]).join(" and "),
  showsPath: true,
};
