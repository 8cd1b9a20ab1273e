// Tile puzzles as plugins see them.
import { copierOf } from "../../puzzles/cell_space.ts";
import { cellsOf, type Frame } from "../../puzzles/tiles/board.ts";
import type { TileSpace } from "../../puzzles/tiles/space.ts";
import type { PluginView } from "../strategy.ts";
import { sumOfTileCosts } from "./heuristics/tile_costs.ts";

/** A sliding-tile board. Cells are numbered from 0 in reading order, and tile 0 is the blank. */
export interface BoardView {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** The tile in each cell. */
  readonly tiles: readonly number[];
  /** The tile that belongs in each cell. */
  readonly goal: readonly number[];
  /** The cell in which each tile belongs. */
  readonly home: readonly number[];
}

/** One tile in one cell. */
export interface TilePlace {
  /** Its number, from 1. */
  readonly tile: number;
  /** The cell that it is in. */
  readonly cell: number;
  /** The cell in which it belongs. */
  readonly home: number;
  /** What it costs to move: 1, or its number where tiles are heavy. */
  readonly weight: number;
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
}

/** What a move does to a sliding-tile board. */
export interface TileSlide {
  /** The tile that slides. */
  readonly tile: number;
  /** The cell that it leaves. */
  readonly from: number;
  /** The cell that it enters. */
  readonly to: number;
}

/** Whether a list still has these values. Written out, the test is quick enough for every node. */
function matcherOf(values: readonly number[]): (list: readonly number[]) => boolean {
  const tests = values.map((value, at) => `&& list[${at}] === ${value}`).join(" ");
  return new Function("list", `return list.length === ${values.length} ${tests};`) as () => boolean;
}

export function tilePluginView(frame: Frame, weightOf: (tile: number) => number): PluginView {
  const { rows, cols } = frame;
  const homes = cellsOf(frame.goal);
  const [goal, home] = [[...frame.goal], [...homes]];
  const [copy, isGoal, isHome] = [copierOf(goal.length), matcherOf(goal), matcherOf(home)];
  // Frozen lists would be safe by themselves, but they are several times slower to read.
  const viewOf = (tiles: number[]): BoardView => {
    if (isGoal(goal) && isHome(home)) return { rows, cols, tiles, goal, home };
    throw new Error("the heuristic changed the goal or home list that it was given; change a copy");
  };
  return {
    of: (state: Uint16Array) => viewOf(copy(state)),
    ofChild(space: TileSpace, move) {
      const tiles = copy(space.state), from = space.target(move);
      tiles[space.blank] = tiles[from];
      tiles[from] = 0;
      return viewOf(tiles);
    },
    example: { rows, cols, tiles: [...goal], goal, home },
    snapshot: ({ tiles }: BoardView) => tiles,
    describe(space: TileSpace, move): TileSlide {
      const from = space.target(move);
      return { tile: space.state[from], from, to: space.blank };
    },
    sum: (cost) =>
      sumOfTileCosts(
        frame,
        (tile, cell) => cost({ tile, cell, home: homes[tile], weight: weightOf(tile), rows, cols }),
      ),
  };
}
