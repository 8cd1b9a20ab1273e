import { InputError } from "../../input/errors.ts";
import { grouped } from "../../input/words.ts";
import {
  type DatasetMaker,
  type Draws,
  draws,
  SEED_OPTION,
  sizeOption,
  wholeOption,
} from "../dataset_maker.ts";
import { Random } from "../random.ts";
import { parseSize, type Size } from "../size.ts";
import { checkMapSize, mapNamed, xOf, yOf } from "./map.ts";
import { keepMaze } from "./maze_text.ts";
import { keepMap, routeFields } from "./moving_ai.ts";

/** In all the mazes of a dataset. Each is a file in the run's folder. */
const MAX_MAZES = 10_000;
const MAX_CELLS = 1e8;

function sizeIn(text: string, least: number): Size {
  const size = parseSize(text);
  checkMapSize(size);
  if (Math.min(size.rows, size.cols) >= least) return size;
  throw new InputError(`it needs at least ${least}x${least} cells, not ${text}`);
}

/** Rooms lie at odd places. A depth-first walk joins them all, and then some more walls fall. */
function carve({ rows, cols }: Size, loops: number, random: Random): string[] {
  const grid = Array.from({ length: rows }, () => Array<string>(cols).fill("@"));
  const isRoom = (x: number, y: number): boolean => x > 0 && y > 0 && x < cols - 1 && y < rows - 1;
  grid[1][1] = ".";
  for (const trail = [[1, 1]]; trail.length > 0;) {
    const [x, y] = trail.at(-1)!;
    const ways = [[0, -1], [-1, 0], [1, 0], [0, 1]].filter(([dx, dy]) =>
      isRoom(x + 2 * dx, y + 2 * dy) && grid[y + 2 * dy][x + 2 * dx] === "@"
    );
    if (ways.length === 0) {
      trail.pop();
      continue;
    }
    const [dx, dy] = random.pick(ways);
    grid[y + dy][x + dx] = grid[y + 2 * dy][x + 2 * dx] = ".";
    trail.push([x + 2 * dx, y + 2 * dy]);
  }
  return grid.map((row, y) =>
    row.map((mark, x) =>
      isRoom(x, y) && (x + y) % 2 === 1 && random.below(100) < loops ? "." : mark
    ).join("")
  );
}

export const mazeGenerator: DatasetMaker<Draws & { size: string; loops: number }> = {
  name: "maze",
  summary: "Mazes with four-way moves, from the top left to the bottom right",
  single: { label: "a maze" },
  options: {
    size: sizeOption("21x31"),
    loops: wholeOption(10, 0, "percent of the inner walls removed; 0 leaves just one path", 100),
    count: wholeOption(20, 1, "mazes", MAX_MAZES),
    seed: SEED_OPTION,
  },
  make(options) {
    const size = sizeIn(options.size, 5);
    if (size.rows * size.cols * options.count > MAX_CELLS) {
      throw new InputError(
        `these mazes are past the limit of ${grouped(MAX_CELLS)} cells in a dataset`,
      );
    }
    const [x, y] = [size.cols, size.rows].map((side) => side - 3 + side % 2);
    return draws(options, (random, id) => {
      const route = routeFields(keepMaze(carve(size, options.loops, random)), [1, 1, x, y]);
      return { id: String(id), puzzle: "grid", ...route };
    });
  },
};

export const obstacleGenerator: DatasetMaker<Draws & { size: string; blocked: number }> = {
  name: "obstacles",
  summary: "Starts and goals on one map of scattered obstacles, with eight-way moves",
  single: { label: "a map with obstacles" },
  options: {
    size: sizeOption("32x32"),
    blocked: wholeOption(25, 0, "percent of the cells that are obstacles", 90),
    count: wholeOption(20, 1, "pairs of a start and a goal, drawn from the largest open region"),
    seed: SEED_OPTION,
  },
  make(options) {
    const { rows, cols } = sizeIn(options.size, 2);
    // Apart from the draws of the places, so that these do not echo the map.
    const scatter = new Random(options.seed + 2 ** 40);
    const row = (): string =>
      Array.from({ length: cols }, () => scatter.below(100) < options.blocked ? "@" : ".").join("");
    const map = mapNamed(keepMap("obstacles", Array.from({ length: rows }, row)));
    const open = Map.groupBy(map.free, (cell) => map.regions[cell]).values().reduce(
      (a, b) => b.length > a.length ? b : a,
      [] as number[],
    );
    if (open.length < 2) throw new InputError("no two free cells of this map meet; block fewer");
    return draws(options, (random, id) => {
      const places = random.sample(open, 2).flatMap((cell) => [xOf(map, cell), yOf(map, cell)]);
      return { id: String(id), puzzle: "grid:octile", ...routeFields(map.file, places) };
    });
  },
};
