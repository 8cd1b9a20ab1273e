// Costs that are large, or that differ only by rounding.
import { assert, assertEquals } from "@std/assert";
import { Random } from "../../puzzles/random.ts";
import { choose } from "../choice.ts";
import { familiesOf } from "../registry.ts";
import { prepared, run, withPlugin } from "../testing.ts";

/** A board lists the costs of each step's parallel moves, with `;` between the steps. */
const stages = {
  name: "stages",
  parse: (board) => ({ steps: board.split(";").map((one) => one.split(" ").map(Number)), at: 0 }),
  successors: ({ steps, at }) =>
    (steps[at] ?? []).map((cost, move) => ({ move, cost, state: { steps, at: at + 1 } })),
  predecessors: ({ steps, at }) =>
    (steps[at - 1] ?? []).map((cost, move) => ({ move, cost, state: { steps, at: at - 1 } })),
  goal: ({ steps }) => ({ steps, at: steps.length }),
  isGoal: ({ steps, at }) => at === steps.length,
  key: ({ at }) => at,
};
const half = {
  name: "half",
  puzzles: ["stages"],
  admissible: true,
  consistent: true,
  estimate: ({ steps, at }) => steps.slice(at).reduce((h, step) => h + Math.min(...step) / 2, 0),
};
const huge = { name: "huge", puzzles: ["stages"], estimate: () => Number.MAX_VALUE };
const registry = withPlugin({ stages, half, huge });
const family = familiesOf(registry).at(-1);

const solved = (spec, board) =>
  run(prepared(spec, board, "stages", registry).solve, board, undefined, family);
const SPECS = registry.strategies.filter(({ puzzles }) => puzzles === "all")
  .flatMap(({ name, heuristic }) => heuristic ? [`${name}:zero`, `${name}:half`] : name);
const OPTIMAL = SPECS.filter((spec) => choose(spec, registry, "stages").optimal);

Deno.test("sums of whole numbers compare exactly, up to 2^53", () => {
  const random = new Random(1);
  assertEquals(OPTIMAL.length, 11);
  for (const base of [10n ** 6n, 10n ** 12n, 10n ** 14n, 2n ** 53n / 3n - 10n]) {
    for (let round = 0; round < 12; round++) {
      const steps = [1, 2, 3].map(() => [1, 2, 3].map(() => base + BigInt(random.below(4))));
      const least = steps.reduce((sum, step) => sum + step.reduce((a, b) => a < b ? a : b), 0n);
      const board = steps.map((step) => step.join(" ")).join(";");
      for (const spec of [...OPTIMAL, "idastar:half,weight=0.3"]) {
        assertEquals(BigInt(solved(spec, board).cost), least, `${spec} on ${board}`);
      }
    }
  }
  const board = "10000000000001 10000000000000 10000000000000";
  assertEquals(solved("idastar,count=true", board).solutions, 2n);
});

Deno.test("sums of fractions that differ only by rounding are the same", () => {
  // 0.1 + 0.2 is 0.30000000000000004.
  assertEquals(solved("idastar,count=true", "0.30000000000000004 0.3 0.31").solutions, 2n);
  assertEquals(solved("ucs", "0.30000000000000004 0.3").duplicates, 1);
  assertEquals(solved("ucs", "0.3000001 0.3").duplicates, 0);
  assertEquals(solved("ucs", "10000000000000.75 10000000000000.25").cost, 10000000000000.25);
});

Deno.test("a sum that overflows is no dead end, and hides no cheaper path", () => {
  for (const spec of [...SPECS, "astar:huge,weight=2", "idastar:huge,weight=2", "bae:huge"]) {
    assertEquals(solved(spec, "1e308;1e308;1e308").cost, Infinity, spec);
    const { cost } = solved(spec, "1e308 1;1e308 2");
    assert(cost === 3 || !OPTIMAL.includes(spec), spec);
  }
});
