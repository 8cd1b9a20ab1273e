import { rushHour } from "../../puzzles/rush_hour/family.ts";
import { exitCell, type Lot, lotAt, lotOf } from "../../puzzles/rush_hour/lot.ts";
import { type FamilySolvers, SMALL_SHARE } from "../strategy.ts";
import { blocking } from "./blocking.ts";

/** A Rush Hour board, as a plugin's heuristic sees it. */
export interface LotView {
  /** The rows, with a letter for each vehicle, `.` for a free cell and `x` for a wall. */
  readonly rows: readonly string[];
  /** The letter of the vehicle that must reach the exit. */
  readonly primary: string;
  /** The cell at the exit, counted from 0. */
  readonly exit: { readonly row: number; readonly col: number };
}

export const rushHourSolvers: FamilySolvers<Lot> = {
  family: rushHour,
  heuristics: [blocking],
  exact: (_, nodes) => [["bfs", nodes * SMALL_SHARE]],
  prompt: () => ["astar:blocking"],
  pluginView(lot) {
    const of = (places: ArrayLike<number>): LotView => ({
      rows: lotAt(lot, places).rows,
      primary: lot.text.primary,
      exit: exitCell(lot.text),
    });
    return {
      of,
      example: of(lot.start),
      snapshot: ({ rows }: LotView) => lotOf({ ...lot.text, rows }).start,
    };
  },
};
