import { defineHeuristic, definePuzzle } from "puzzlebench";

type Jugs = { sizes: number[]; target: number; water: number[] };

// "3 5 -> 4" asks for 4 litres, from empty jugs that hold 3 and 5. A move costs the water it moves.
export const jugs = definePuzzle({
  name: "jugs",
  parse(board): Jugs {
    if (!/^\d+( \d+)* -> \d+$/.test(board)) throw new Error("write it like 3 5 -> 4");
    const sizes = board.match(/\d+/g)!.map(Number);
    return { target: sizes.pop()!, sizes, water: sizes.map(() => 0) };
  },
  *successors(jugs) {
    const { sizes, water } = jugs;
    const step = (move: string, cost: number, water: number[]) => ({
      move,
      cost,
      state: { ...jugs, water },
    });
    for (const [a, held] of water.entries()) {
      if (held < sizes[a]) yield step(`fill ${a + 1}`, sizes[a] - held, water.with(a, sizes[a]));
      if (held > 0) yield step(`empty ${a + 1}`, held, water.with(a, 0));
      for (const b of water.keys()) {
        const flow = a === b ? 0 : Math.min(held, sizes[b] - water[b]);
        const after = water.with(a, held - flow).with(b, water[b] + flow);
        if (flow > 0) yield step(`pour ${a + 1} into ${b + 1}`, flow, after);
      }
    }
  },
  isGoal: ({ water, target }) => water.includes(target),
  key: ({ water }) => water.join(" "),
});

export const nearest = defineHeuristic({
  name: "nearest",
  summary: "The least water that some jug must gain or lose",
  puzzles: ["jugs"],
  admissible: true,
  consistent: true,
  estimate: ({ water, target }: Jugs) => Math.min(...water.map((held) => Math.abs(held - target))),
});
