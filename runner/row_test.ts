import { assertEquals, assertMatch } from "@std/assert";
import { verdictOf } from "../inspect/verdict.ts";
import { choose } from "../solvers/choice.ts";
import { withPlugin } from "../solvers/testing.ts";
import { disproved, openCase, rowOf } from "./row.ts";

const registry = withPlugin({ mine: { name: "mine", estimate: () => 0 } });
registry.heuristics.push({ ...registry.heuristics.at(-1), name: "snake", engine: "python" });

const BOARD = { id: "7", puzzle: "tiles", size: "2x2", board: "1 2/0 3", goal: "blank-last" };
const opened = (more) => openCase("set", { ...BOARD, ...more }, registry);
const HEAVY = { puzzle: "tiles:heavy" };
const rowFor = (known, outcome, spec = "astar") =>
  rowOf(known, choose(spec, registry, known.instance.puzzle), 2, outcome, "here");
const costing = (cost, length = 1) => ({
  status: "solved",
  solution: "R",
  replay: { length, cost },
});

Deno.test("a row has each fact in its own column", () => {
  const row = rowFor(opened({ ...HEAVY, optimalLength: 1, optimalCost: 3 }), {
    ...costing(9, 5),
    generated: 11,
    expanded: 12,
    duplicates: 13,
    peak_stored: 14,
    max_depth: 15,
    peak_open: 16,
    initial_h: 17,
    time_ms: 1.23456,
    setup_ms: 20.00004,
    solutions: "9007199254740993",
    detail: " a=1\n\tb=2\0",
  });
  assertEquals(row, {
    dataset: "set",
    instance: "7",
    puzzle: "tiles",
    size: "2x2",
    board: "1 2/0 3",
    goal: "blank-last",
    strategy: "astar:manhattan",
    repeat: 2,
    status: "solved",
    solution: "R",
    length: 5,
    optimal_length: 1,
    optimal: false,
    generated: 11,
    expanded: 12,
    duplicates: 13,
    peak_stored: 14,
    time_ms: 1.2346,
    setup_ms: 20,
    solutions: 9007199254740993n,
    detail: "a=1 b=2",
    initial_h: 17,
    host: "here",
    cost: 9,
    optimal_cost: 3,
    max_depth: 15,
    engine: "plain",
    move_cost: "heavy",
    peak_open: 16,
  });
  const bare = rowFor(opened(), { status: "timeout", duplicates: null, peak_open: NaN });
  for (const column of ["duplicates", "peak_open", "time_ms", "solutions", "cost", "optimal"]) {
    assertEquals(bare[column], undefined, column);
  }
  assertEquals(rowFor(opened(), { status: "error", detail: "x".repeat(999) }).detail.length, 300);
});

Deno.test("a cost is held to the optimum, with a margin only for rounding", () => {
  const [BEATEN, LARGE] = ["beaten", 2 ** 53];
  for (
    const [source, optimum, cost, optimal] of [
      ["found", 5, 5, true],
      ["found", 5, 6, false],
      ["found", 5, 4, BEATEN],
      ["found", 0, 0, true],
      ["found", 0.3, 0.1 + 0.2, true],
      ["found", 2.5, 2.5 + 2e-9, true],
      ["found", 2.5, 2.5 - 2e-9, true],
      ["found", 2.5, 2.5 + 3e-9, false],
      ["found", 2.5, 2.5 - 3e-9, BEATEN],
      ["found", 1e13, 1e13 + 1, false],
      ["found", 1e13, 1e13 - 1, BEATEN],
      ["found", 1e13 + 0.5, 1e13 + 2.5, false],
      ["found", 1e13 + 0.3, 1e13 + 0.1 + 0.2, true],
      ["found", LARGE - 1, LARGE - 1, true],
      ["found", LARGE - 1, LARGE, false],
      ["stated", 4.41421, 3 + Math.SQRT2, true],
      ["stated", 4.41425, 3 + Math.SQRT2, true],
      ["stated", 4.4141, 3 + Math.SQRT2, false],
      ["stated", 4.4143, 3 + Math.SQRT2, BEATEN],
      ["stated", 200000, 200000.4, true],
      ["stated", 200000, 200001, false],
      ["stated", LARGE, LARGE, undefined],
      ["stated", 1e20, 1e20 - 2 ** 14, undefined],
      ["stated", 1e20, 1e19, BEATEN],
    ]
  ) {
    const known = source === "stated"
      ? opened({ ...HEAVY, optimalCost: optimum })
      : { ...opened(HEAVY), optimalCost: optimum };
    const row = rowFor(known, costing(cost));
    assertEquals(
      [row.optimal, row.optimal_cost, row.detail],
      optimal === BEATEN
        ? [undefined, undefined, `wrong_optimal_cost=${optimum}`]
        : [optimal, optimal === undefined ? undefined : optimum, ""],
      `${cost} against a ${source} ${optimum}`,
    );
  }
  assertEquals(rowFor(opened(HEAVY), costing(0.1 + 0.2)).cost, 0.3);
  assertEquals(rowFor(opened(HEAVY), costing(1e13 + 2.5)).cost, 1e13 + 2.5);
  const beaten = rowFor(opened({ optimalLength: 3 }), costing(1));
  assertEquals([beaten.optimal_length, beaten.detail], [undefined, "wrong_optimal_length=3"]);
  // A length says nothing of the cost where moves differ in cost.
  assertEquals(rowFor(opened({ ...HEAVY, optimalLength: 1 }), costing(3)).optimal, undefined);
});

Deno.test("a cost too large to be exact is not called optimal in words either", () => {
  const choice = choose("ucs", registry);
  const row = rowFor(opened(HEAVY), costing(2 ** 53), "ucs");
  assertMatch(verdictOf({ row, choice, isStated: false }), /, not proved optimal, since sums/);
});

Deno.test("what the checker or the harness knows overrules what a solver says", () => {
  const unknown = { ...opened(), solvable: false };
  const wrong = { status: "solved", solutions: "4", replay: { fault: "no" } };
  const claim = "it claims that there is no solution, but there is one";
  for (
    const [known, outcome, status, detail] of [
      [opened(), { ...wrong, solution: "UU" }, "invalid", "no; the answer was UU"],
      [opened(), wrong, "invalid", "no; the answer was empty"],
      [opened(), { status: "unsolvable", solutions: "0" }, "invalid", claim],
      [
        opened(),
        { status: "unsolvable", detail: "cause=dead-ends" },
        "invalid",
        `${claim}; its heuristic calls a solvable state a dead end`,
      ],
      [unknown, { status: "unsolvable" }, "unsolvable", ""],
      [opened(), { status: "gave_up", detail: "cause=loop" }, "gave_up", "cause=loop"],
      [
        opened(),
        costing(Infinity),
        "error",
        "the cost of the solution overflows, as its moves add up to more than 1.8e308",
      ],
    ]
  ) {
    const row = rowFor(known, outcome);
    assertEquals(
      [row.status, row.detail, row.solution, row.length, row.cost, row.solutions],
      [status, detail, "", undefined, undefined, undefined],
    );
  }
});

Deno.test("a disproof gives a row of zeros, whatever optimum the file states", () => {
  const known = opened({ board: "2 1/3 0", optimalLength: 4, optimalCost: 4 });
  assertEquals(known.solvable, false);
  for (const [spec, solutions] of [["astar", undefined], ["idastar,count=true", 0]]) {
    const row = rowFor(known, disproved(known, choose(spec, registry)), spec);
    assertEquals(
      [
        row.status,
        row.generated,
        row.peak_open,
        row.optimal_length,
        row.optimal_cost,
        row.solutions,
      ],
      ["unsolvable", 0, 0, undefined, undefined, solutions],
    );
    assertMatch(row.detail, /wrong parity/);
  }
});

Deno.test("the engine is the one that ran, or else the one that would have", () => {
  for (
    const [spec, said, engine] of [
      ["astar", undefined, "compiled"],
      ["astar", "plain", "plain"],
      ["astar,undo=true", undefined, "plain"],
      ["astar:mine", undefined, "plain"],
      ["astar:max,of=mine+manhattan", "plain", "plain"],
      ["astar:snake", undefined, "python"],
      ["astar:snake", "plain", "python"],
      ["astar:max,of=manhattan+snake", "plain", "python"],
    ]
  ) assertEquals(rowFor(opened(), { status: "timeout", engine: said }, spec).engine, engine, spec);
  const choice = choose("bfs", registry);
  const external = { ...choice, strategy: { ...choice.strategy, origin: "external" } };
  assertEquals(rowOf(opened(), external, 1, { status: "timeout" }, "").engine, "external");
});
