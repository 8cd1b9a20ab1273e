// Walking distance for the two kernels. Each node knows the numbers of its two pictures, so a slide
// takes one look in a table of moves.
import type { Frame } from "../../../../puzzles/tiles/board.ts";
import { axisOf } from "../../../../puzzles/tiles/moves.ts";
import type { TableStore } from "../../../tables.ts";
import { slideIndex, SLIDES } from "../../astar_kernel.ts";
import { forEachSlide, type PackedEstimator } from "../../estimator.ts";
import { get, HEURISTIC_BASE, type InlineEstimator, int, kernelMemory } from "../../ida_code.ts";
import { PictureMoves, wayOf } from "./table.ts";
import type { AxisView } from "./view.ts";

/** The views come in the order of the axes: across rows, then across columns. */
type Views = readonly [AxisView, AxisView];

export function inlineWalking(
  views: Views,
  estimate: (tiles: Uint16Array) => number,
  tables: TableStore,
): InlineEstimator {
  const cells = views[0].homeLines.length;
  const pictures = views.map(({ axis, distances }) => new PictureMoves(axis, distances));
  const [first, second] = pictures.map(({ count, width }) => count * width);
  const movesAt = [0, first].map((entries) => HEURISTIC_BASE + 4 * cells + 4 * entries);
  const memory = kernelMemory(4 * (cells + first + second));
  views.forEach(({ homeLines }, axis) => {
    new Uint8Array(memory.buffer, HEURISTIC_BASE + axis * cells).set(
      homeLines.map((line) => 4 * line),
    );
    pictures[axis].load(
      new Int32Array(memory.buffer, movesAt[axis], [first, second][axis]),
      tables,
    );
  });
  return {
    memory,
    parts: 1,
    extras: 2,
    unitSteps: true,
    lookAhead: true,
    start: (
      tiles,
    ) => [
      estimate(tiles),
      ...views.map((view, axis) => pictures[axis].numberOf(view.keyOf(tiles))),
    ],
    child(move, from, to) {
      const axis = axisOf(move);
      const [own, other, entry] = [`h${1 + axis}`, `h${2 - axis}`, `entry_${move}`];
      const wayAt = movesAt[axis] + 4 * wayOf(views[axis].axis, from > to, 0);
      const evaluate = `
        (local.set $${entry} (i32.load offset=${wayAt}
          (i32.add (i32.mul ${get(own)} ${int(4 * pictures[axis].width)})
            (i32.load8_u offset=${HEURISTIC_BASE + axis * cells} ${get(`tile_${move}`)}))))
        (local.set $${own}_${move} (i32.shr_u ${get(entry)} ${int(1)}))
        (local.set $${other}_${move} ${get(other)})
        (local.set $h0_${move} (i32.add (i32.sub ${get("h0")} ${int(1)})
          (i32.shl (i32.and ${get(entry)} ${int(1)}) ${int(1)})))`;
      return { locals: [entry], evaluate, enter: "", leave: "" };
    },
  };
}

/** The memo has both pictures' numbers. On a board of 16 cells or fewer they fit. */
export function packedWalking(frame: Frame, views: Views, tables: TableStore): PackedEstimator {
  const pictures = views.map(({ axis, distances }) => new PictureMoves(axis, distances));
  const [rowMoves, colMoves] = pictures.map((one) =>
    one.load(new Int32Array(one.count * one.width), tables)
  );
  const [rowWidth, colWidth] = pictures.map(({ width }) => width);
  const shift = 32 - Math.clz32(pictures[0].count - 1), mask = (1 << shift) - 1;
  // By slide: twice its way, plus its axis.
  const ways = new Uint8Array(SLIDES);
  forEachSlide(frame, (tile, from, to, move) => {
    const { axis, homeLines } = views[axisOf(move)];
    ways[slideIndex(from, move, tile)] = 2 * wayOf(axis, from > to, homeLines[tile]) + axisOf(move);
  });
  return {
    memoOf: (tiles) =>
      pictures[0].numberOf(views[0].keyOf(tiles)) |
      pictures[1].numberOf(views[1].keyOf(tiles)) << shift,
    step(slide, _, __, memo) {
      const way = ways[slide];
      if (way & 1) {
        const entry = colMoves[(memo >> shift) * colWidth + (way >> 1)];
        return ((entry >> 1 << shift) | (memo & mask)) << 2 | (entry & 1) << 1;
      }
      const entry = rowMoves[(memo & mask) * rowWidth + (way >> 1)];
      return ((memo & ~mask) | entry >> 1) << 2 | (entry & 1) << 1;
    },
  };
}
