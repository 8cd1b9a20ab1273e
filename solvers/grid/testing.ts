// Seeded maps, and the truth about them, for the tests of the grid's solvers.
import { familyNamed } from "../../puzzles/families.ts";
import { routeOn } from "../../puzzles/grid/map.ts";
import { keepMap } from "../../puzzles/grid/moving_ai.ts";
import { Random } from "../../puzzles/random.ts";
import { Meter } from "../meter.ts";
import { prepared, run } from "../testing.ts";

/** Scattered walls, or longer bars, on land with a lake or none. */
export function randomRows(random, rows, cols, percent) {
  const cells = Array.from({ length: rows }, () => Array(cols).fill("."));
  const paint = (mark, tallest, widest) => {
    const [top, left] = [random.below(rows), random.below(cols)];
    const [height, width] = [1 + random.below(tallest), 1 + random.below(widest)];
    for (const row of cells.slice(top, top + height)) row.fill(mark, left, left + width);
    return height * width;
  };
  if (random.below(2)) paint("W", rows, cols);
  const longest = random.below(2) ? 1 : 7;
  for (let left = rows * cols * percent / 100; left >= 1;) {
    left -= random.below(2) ? paint("@", longest, 1) : paint("@", 1, longest);
  }
  return cells.map((row) => row.join(""));
}

/** `count` routes on each of the maps with these sizes and shares of wall. */
export function* randomRoutes(seed, sizes, percents, count) {
  const random = new Random(seed);
  for (const [height, width] of sizes) {
    for (const percent of percents) {
      const rows = randomRows(random, height, width, percent), file = keepMap("seeded", rows);
      const free = rows.flatMap((row, y) => [...row.matchAll(/[.W]/g)].map((at) => [at.index, y]));
      const pick = () => free[random.below(free.length)];
      for (let made = 0; made < count && free.length > 0; made++) {
        const places = [...pick(), ...pick()];
        const label = `${height}x${width}, ${percent}%, ${places}`;
        // The search is spared a start that is not on the goal's terrain, as the harness spares it.
        if (rows[places[1]][places[0]] !== rows[places[3]][places[2]]) continue;
        yield { rows, places, route: routeOn(file, places), label };
      }
    }
  }
}

/** The cheapest cost with eight-way moves, by Dijkstra's algorithm on the rows alone. */
export function dijkstra(rows, [startX, startY, goalX, goalY]) {
  const isFree = (x, y) => rows[y]?.[x] === rows[startY][startX];
  const best = rows.map((row) => new Float64Array(row.length).fill(Infinity));
  best[startY][startX] = 0;
  // No move costs less than 1, so the cells of one whole cost cannot improve each other.
  const byWhole = [[[startX, startY]]];
  for (let whole = 0; whole < byWhole.length; whole++) {
    for (const [x, y] of byWhole[whole] ?? []) {
      if (x === goalX && y === goalY) return best[y][x];
      for (let dy = -1; dy <= 1; dy++) {
        for (let dx = -1; dx <= 1; dx++) {
          if (!isFree(x + dx, y + dy) || !isFree(x + dx, y) || !isFree(x, y + dy)) continue;
          const cost = best[y][x] + Math.sqrt(dx * dx + dy * dy);
          if (cost > best[y + dy][x + dx] - 1e-7) continue;
          best[y + dy][x + dx] = cost;
          (byWhole[Math.floor(cost)] ??= []).push([x + dx, y + dy]);
        }
      }
    }
  }
}

/** The checked answer, unless the limit leaves none, with the counts and the cells expanded. */
export function outcomeOf(spec, route, { puzzle = "grid:octile", nodes, registry, trace } = {}) {
  const [family, meter] = [familyNamed(puzzle), new Meter()];
  const { solve } = prepared(spec, route, puzzle, registry), watched = family.watched(route);
  meter.reset(nodes);
  meter.trace = trace;
  try {
    return {
      ...run(solve, watched.puzzle, meter, family),
      marks: watched.puzzle.expanded.join(""),
    };
  } catch (error) {
    if (!meter.halted) throw error;
    return meter.counts;
  }
}
