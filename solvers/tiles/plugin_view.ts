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

export function tilePluginView(frame: Frame, weightOf: (tile: number) => number): PluginView {
  const { rows, cols } = frame;
  const homes = cellsOf(frame.goal);
  // Frozen lists would be safe by themselves, but they are several times slower to read.
  const [goal, home] = [[...frame.goal], [...homes]];
  const isSame = (list: number[], truth: ArrayLike<number>): boolean =>
    list.length === truth.length && list.every((value, at) => value === truth[at]);
  const copy = copierOf(goal.length);
  return {
    of: (state: Uint16Array): BoardView => ({ rows, cols, tiles: copy(state), goal, home }),
    ofChild(space: TileSpace, move): BoardView {
      const tiles = copy(space.state), from = space.target(move);
      tiles[space.blank] = tiles[from];
      tiles[from] = 0;
      return { rows, cols, tiles, goal, home };
    },
    example: { rows, cols, tiles: [...goal], goal, home },
    check() {
      if (isSame(goal, frame.goal) && isSame(home, homes)) return;
      throw new Error(
        "the heuristic changed the goal or home list that it was given; change a copy",
      );
    },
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
