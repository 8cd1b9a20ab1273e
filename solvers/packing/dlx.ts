import type { PackingPuzzle } from "../../puzzles/packing/puzzle.ts";
import type { Meter } from "../meter.ts";
import type { Answer, Strategy } from "../strategy.ts";
import { Layout, type Placement } from "../../puzzles/packing/layout.ts";
import { Links } from "./links.ts";
import { PACKER, Tally } from "./tally.ts";

/** The puzzle as exact cover: a column for each cell and piece, and a row for each placement. */
export function exactCover(
  layout: Layout,
): { columns: number; rows: number[][]; placements: Placement[] } {
  const cells = layout.points.length;
  const placements = layout.points.flatMap((_, cell) => layout.startingAt(cell));
  const rows = placements.map((placement) => [...placement.cells, cells + placement.piece]);
  return { columns: cells + layout.poses.length, rows, placements };
}

// The links are our own because npm's dancing-links can neither count nodes nor be stopped.
function algorithmX(puzzle: PackingPuzzle, count: boolean, meter: Meter): Answer {
  const layout = new Layout(puzzle);
  const { columns, rows, placements } = exactCover(layout);
  const links = new Links(columns, rows);
  const tally = new Tally(layout, count);
  const chosen: Placement[] = [];

  function search(): boolean {
    meter.stored(chosen.length + 1);
    meter.reached(chosen.length);
    const column = links.scarcest();
    if (column === 0) return tally.add(chosen);
    meter.expand();
    if (links.below(column) === column) return false;
    links.cover(column);
    for (let node = links.below(column); node !== column; node = links.below(node)) {
      meter.generate();
      chosen.push(placements[links.rowOf(node)]);
      const last = links.select(node);
      if (search()) return true;
      links.unselect(node, last);
      chosen.pop();
    }
    links.uncover(column);
    return false;
  }

  search();
  return tally.answer;
}

export const dlx: Strategy<PackingPuzzle, { count: boolean }> = {
  name: "dlx",
  summary: "Algorithm X with dancing links: branches on the cell or piece with the fewest fits",
  ...PACKER,
  search: ({ puzzle, meter }, { count }) => algorithmX(puzzle, count, meter),
};
