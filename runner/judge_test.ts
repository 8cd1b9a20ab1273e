import { assert, assertEquals, assertMatch } from "@std/assert";
import { choose } from "../solvers/choice.ts";
import { withPlugin } from "../solvers/testing.ts";
import { Judge } from "./judge.ts";
import { standInRunner } from "./testing.ts";

/** From n down to 1. A board is n, and the cost of halving. */
const down = {
  name: "down",
  parse: (board) => board.split(" ").map(Number),
  successors: ([n, cost]) => [
    ...n > 1 && n % 2 === 1 ? [{ move: "less", state: [n - 1, cost] }] : [],
    ...n > 0 && n % 2 === 0 ? [{ move: "half", state: [n / 2, cost], cost }] : [],
  ],
  isGoal: ([n]) => n === 1,
  key: ([n]) => n,
};
const registry = withPlugin({ down });

const tileBoard = (board, more) => ({
  id: "1",
  puzzle: "tiles",
  board,
  goal: "blank-last",
  ...more,
});
const own = (board) => ({ id: "1", puzzle: "down", board, goal: "" });
const FOUR_AWAY = "0 2 3/1 4 5/7 8 6";

function judging(instances, optimumNodes = 1e6) {
  const judge = new Judge(standInRunner(({ said }) => said, registry), optimumNodes, "wait");
  return { judge, cases: instances.map((one) => judge.open("set", one)) };
}

async function checked(...instances) {
  const { judge, cases } = judging(instances);
  const outcomes = [];
  const choice = choose("bfs", registry, instances[0].puzzle);
  await judge.run(choice, cases, {}, (one, at) => outcomes[at] = one);
  return outcomes;
}

const saying = (instance, solution) => ({ ...instance, said: { status: "solved", solution } });

Deno.test("each outcome goes to its own case, and a solution with its replay", async () => {
  const outcomes = await checked(
    tileBoard("2 1/3 0"),
    saying(tileBoard(FOUR_AWAY), "DRRD"),
    tileBoard(FOUR_AWAY, { said: { status: "timeout" } }),
    saying(tileBoard(FOUR_AWAY), "DRR"),
    saying(tileBoard("1 2/3 0"), undefined),
  );
  assertEquals(outcomes.map(({ status, replay }) => [status, replay]), [
    ["unsolvable", undefined],
    ["solved", { length: 4, cost: 4 }],
    ["timeout", undefined],
    ["solved", { fault: "the 3 moves do not end at the goal" }],
    ["solved", { length: 0, cost: 0 }],
  ]);
  const [right, wrong] = await checked(
    saying(own("3 5"), "less, half"),
    saying(own("3 5"), "less"),
  );
  assertEquals([right.replay.cost, wrong.replay], [6, {
    fault: "the move does not end at a goal",
  }]);
});

Deno.test("moves that would be right in reverse are refused, and told so", async () => {
  const board = tileBoard("1 2 3/0 5 6/4 7 8");
  const stack = { id: "1", puzzle: "pancake", board: "2 3 1", goal: "" };
  for (
    const [instance, solution, advice] of [
      [board, "RRD", "in reverse order; as they stand, the 3 moves"],
      [board, "ULL", "with each direction reversed, as when it is the tile's and not the blank's;"],
      [board, "LLU", "in reverse order and with each direction reversed;"],
      [stack, "3 2", "in reverse order;"],
      [own("3 5"), "half, less", "in reverse order;"],
    ]
  ) {
    const [{ replay }] = await checked(saying(instance, solution));
    assert(replay.fault.startsWith(`the moves would be right ${advice}`), replay.fault);
  }
  assertMatch((await checked(saying(board, "RDR")))[0].replay.fault, /^the 3 moves do not end/);
});

Deno.test("the exact solver's optimum is learnt where none is known", async () => {
  const learnt = async (instance, nodes) => {
    const { judge, cases: [known] } = judging([instance], nodes);
    const methods = [];
    await judge.findOptima([known], (method) => methods.push(method));
    return [known.optimalLength, known.optimalCost, known.solvable, methods, judge.runner.asked];
  };
  const [none, BOTH] = [undefined, ["optimum", "replay"]];
  const packed = { puzzle: "packing", board: "2 2 2/DEFAULT/AA/BB" };
  for (
    const [instance, expected, nodes] of [
      [tileBoard(FOUR_AWAY), [4, 4, true, ["idastar:manhattan"], []]],
      [tileBoard(FOUR_AWAY), [none, none, true, [], []], 0],
      [tileBoard(FOUR_AWAY), [none, none, true, [none], ["optimum"]], 2],
      [tileBoard(FOUR_AWAY, { optimalLength: 9 }), [9, 9, true, [], []]],
      [tileBoard("2 1/3 0"), [none, none, false, [], []]],
      [tileBoard(FOUR_AWAY, { puzzle: "tiles:heavy" }), [
        4,
        16,
        true,
        ["astar:linear-conflict"],
        [],
      ]],
      [own("8 0.1"), [3, 0.3, true, ["astar:zero"], BOTH]],
      [own("0 1"), [none, none, false, ["astar:zero"], ["optimum"]]],
      [own("2 9007199254740991"), [1, 2 ** 53 - 1, true, ["astar:zero"], BOTH]],
      [own("3 9007199254740991"), [none, none, true, ["astar:zero"], BOTH]],
      [own("4 1e308"), [none, none, true, ["astar:zero"], BOTH]],
    ]
  ) assertEquals(await learnt(instance, nodes), expected, instance.board);
  assertEquals((await learnt(packed)).slice(0, 3), [none, none, true]);
});

Deno.test("only a short search that solves within the limits does without a process", () => {
  const { judge, cases: [easy, impossible] } = judging([
    tileBoard(FOUR_AWAY),
    tileBoard("2 1/3 0"),
  ]);
  const choice = choose("astar,engine=plain", registry);
  assertEquals(judge.runAtOnce(choice, easy).replay, { length: 4, cost: 4 });
  assertEquals(judge.runAtOnce(choice, easy, 3), undefined);
  assertEquals(judge.runAtOnce(choice, impossible), undefined);
  judge.runner.limits.timeout = 1e-9;
  assertEquals(judge.runAtOnce(choice, easy), undefined);
});

Deno.test("an instance that keeps the exact solver busy is named, and the next not at once", async () => {
  const { judge, cases } = judging(
    ["4 1", "6 1", "8 1"].map((board) => ({ ...own(board), id: board })),
  );
  const [notes, real] = [[], { now: performance.now, setInterval }];
  let [now, tick] = [5000, undefined];
  judge.runner.listener.note = (text) => notes.push([now, /instance (.*) of set/.exec(text)[1]]);
  judge.runner.askEach = (_, __, ___, take) => {
    [[5600, 5800], [6600, 35_700, 35_900], [36_000]].forEach((times, at) => {
      for (now of times) tick();
      take({}, at);
    });
    now = 99_000;
    return Promise.resolve(tick());
  };
  try {
    performance.now = () => now;
    globalThis.setInterval = (action) => void (tick = action);
    await judge.findOptima(cases);
  } finally {
    [performance.now, globalThis.setInterval] = [real.now, real.setInterval];
  }
  assertEquals(notes, [[5800, "4 1"], [35_900, "6 1"]]);
});
