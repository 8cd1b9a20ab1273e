import { assert, assertEquals, assertMatch } from "@std/assert";
import hillClimb from "../examples/hill_climb.ts";
import meet from "../examples/meet.ts";
import { grouped } from "../input/words.ts";
import { defineStrategy } from "../solvers/plugins/api.ts";
import { isFor } from "../solvers/strategy.ts";
import { solversOf } from "../solvers/registry.ts";
import { withPlugin } from "../solvers/testing.ts";
import {
  differences,
  endText,
  enginesText,
  fateText,
  valuesText,
  whyNoPlayback,
} from "./search_words.ts";
import { instanceIn, played } from "./testing.ts";

/** It expands nodes without saying that it takes them. */
const silent = defineStrategy({
  name: "silent",
  puzzles: "all",
  search(space) {
    const tree = space.tree();
    for (let node = tree.root; node < 6; node++) {
      for (const move of tree.expand(node)) tree.keep(tree.generate(move));
    }
  },
});
const registry = withPlugin({ meet, hillClimb, silent });
/** With no closed list, they may go round a loop until a limit stops them. */
const ENDLESS = ["idastar", "iddfs", "rbfs"];
const C1 = instanceIn("0 2 3/1 4 5/7 8 6");

function childrenAt(playback, step) {
  return playback.childrenOf(playback.at(step).node).map(({ move, kind }) => `${move} ${kind}`);
}

Deno.test("every strategy's playback has a step for each node that its row says was expanded", () => {
  const instances = [
    instanceIn("4 1 3/2 0 5"),
    instanceIn("S..#\n.#..\n.#.G"),
    instanceIn("move cost: octile\nS..#\n.#..\n...G"),
    instanceIn("3 1 4 2", { puzzle: "pancake" }),
    instanceIn("2 3 2\nDEFAULT\nA\nAA\nB\nBB"),
  ];
  const traced = new Set();
  for (const instance of instances) {
    const { family } = solversOf(registry, instance.puzzle);
    const names = registry.strategies.filter((one) => isFor(one, family)).map(({ name }) => name);
    for (const spec of [...names, ...family.hasPaths ? ["dfs,limit=2", "beam,width=1"] : []]) {
      // Their kernels take long to compile, and other tests hold those to the plain counts.
      const plain = /^(ida|a)star$/.test(spec) ? `${spec},engine=plain` : spec;
      const { row, playback } = played(plain, instance, { registry });
      if (playback.events.length === 0) continue;
      traced.add(spec);
      const label = `${spec} on ${instance.puzzle}`;
      assertEquals(differences(playback.recording, row), [], label);
      const steps = playback.events.filter(({ kind }) => kind === "expanded").map(({ step }) =>
        step
      );
      assertEquals(steps, Array.from({ length: row.expanded }, (_, at) => at + 1), label);
      const { generated: roots } = playback.at(0);
      for (let step = 1; step <= row.expanded; step++) {
        const { node, generated, happened } = playback.at(step);
        const children = playback.events.slice(0, happened).filter(({ parent }) => parent >= 0);
        assertEquals([node.step, generated], [step, roots + children.length], label);
        assert(playback.childrenOf(node).every(({ g }) => g > node.g), label);
      }
      assertEquals(playback.at(row.expanded + 5), playback.at(row.expanded), label);
    }
  }
  for (
    const spec of ["idastar", "rbfs", "bae", "greedy", "reduce", "backtrack", "meet", "silent"]
  ) {
    assert(traced.has(spec), spec);
  }
});

Deno.test("the published trace of A* replays node by node", () => {
  const { playback } = played("astar,undo=true,engine=plain", C1);
  const shown = [0, 1, 2, 3, 4].map((step) => {
    const { node, generated } = playback.at(step);
    return [playback.originOf(node)?.move, valuesText(node), generated];
  });
  assertEquals(shown, [
    [undefined, "g=0 h=4 f=4", 1],
    [undefined, "g=0 h=4 f=4", 3],
    ["D", "g=1 h=3 f=4", 6],
    ["R", "g=2 h=2 f=4", 10],
    ["R", "g=3 h=1 f=4", 13],
  ]);
  assertEquals(childrenAt(playback, 2), ["U duplicate", "R opened", "D opened"]);
  assertEquals(playback.at(3).unexpanded, []);
  const [goal] = playback.at(4).unexpanded;
  assertEquals(playback.lineTo(goal).map((one) => playback.originOf(one)?.move).join(""), "DRRD");
});

Deno.test("a depth-first search's later children go to their own parent", () => {
  // The flips 1 and 12 begin alike.
  const stack = instanceIn("12 11 10 9 8 7 6 5 4 3 1 2", { puzzle: "pancake" });
  const { playback } = played("iddfs", stack);
  const flips = Array.from({ length: 11 }, (_, at) => at + 2);
  assertEquals(childrenAt(playback, 1), flips.map((flip) => `${flip} cut`));
  assertEquals(childrenAt(playback, 2), [
    "2 followed",
    ...flips.slice(1).map((flip) => `${flip} followed`),
  ]);
  assertEquals(playback.childrenOf(playback.at(2).node).map(({ step }) => step), flips);
  assertEquals([0, 1, 2].map((step) => playback.at(step).bound), [undefined, 1, 2]);
});

Deno.test("a full recording ends with a whole step, halts the search, and says so", () => {
  const hard = instanceIn("4 1 3/7 2 6/5 8 0");
  for (const spec of ["bfs", "iddfs"]) {
    const whole = played(spec, hard).playback;
    for (const maxEvents of [20, 21, 22, 23]) {
      const { playback, row, meter } = played(spec, hard, { maxEvents });
      const { happened, generated } = whole.at(playback.steps);
      assertEquals(playback.events, whole.events.slice(0, happened));
      assertEquals([playback.recording.generated, meter.halted], [generated, true]);
      assert(happened < maxEvents && whole.at(playback.steps + 1).happened >= maxEvents);
      const said = `stops after ${playback.steps} of the ${grouped(row.expanded)} nodes`;
      assert(differences(playback.recording, row)[0].includes(said));
    }
  }
});

Deno.test("a playback that is missing, or unlike the row, says why", () => {
  const { playback: { recording } } = played("bfs", C1);
  const row = { generated: 1234, expanded: recording.expanded };
  assertMatch(differences(recording, row)[0], /unlike the timed one/);
  assertEquals(whyNoPlayback("dlx", row), "dlx keeps no trace.");
  assertEquals(whyNoPlayback("mine", {}), "mine keeps no trace.");
  assertMatch(whyNoPlayback("bfs", { generated: 1, expanded: 0 }), /^No node was expanded/);
  assertEquals(valuesText({ g: Math.SQRT2, h: Infinity, f: 0.00123 }), "g=1.41 h=∞ f=0.0012");
  const own = played("hill-climb", C1, { registry }).playback.recording;
  assertEquals([recording, own].map((one) => fateText({ kind: "opened" }, one)), [
    "opened",
    "generated",
  ]);
});

Deno.test("nodes that are taken at a depth limit belong to the step before them", () => {
  const { playback } = played("dfs,limit=2", instanceIn("..S..\n.####\n....G"));
  const taken = (step) => playback.at(step).unexpanded.map(({ board }) => board);
  assertEquals([0, 1, 2, 3].map(taken), [[], [], ["0,0"], ["4,0"]]);
});

Deno.test("a playback with no timed search behind it says whose counts it shows", () => {
  const { recording } = played("bfs", C1).playback;
  const full = { ...recording, isFull: true, expanded: 1500 };
  const proof = { generated: 0, expanded: 0, isDisproved: true };
  assertMatch(differences(recording, proof).join("|"), /^The verdict came from a proof[^|]*$/);
  assertMatch(differences(recording).join("|"), /^The counts below are the traced run's[^|]*$/);
  for (const timed of [proof, undefined]) {
    assertMatch(differences(full, timed)[1], /stops after 1,500 nodes expanded\.$/);
  }
  assertEquals(
    ["solved", "unsolvable", "gave_up", "node_limit"].map((status) => endText(recording, status)),
    ["finished", "found no solution", "found no solution", "stopped"],
  );
  assertEquals(endText(full, "solved"), "end of trace");
});

Deno.test("a search for a walled-off goal fails, and keeps to its own side of the wall", () => {
  for (const cost of ["unit", "octile"]) {
    const instance = instanceIn(`move cost: ${cost}\nS.#.\n..#G`);
    const { family } = solversOf(registry, instance.puzzle);
    for (const { name } of registry.strategies.filter((one) => isFor(one, family))) {
      if (ENDLESS.includes(name)) continue;
      const { row, playback } = played(name, instance, { registry });
      assertMatch(row.status, /unsolvable|gave_up/, name);
      const reached = playback.events.filter(({ kind, backward }) => kind !== "bound" && !backward);
      assert(reached.length > 0 && reached.every(({ board }) => /^[01],/.test(board)), name);
    }
  }
});

Deno.test("engines are told apart only where they differ", () => {
  const [plain, tuned, python] = [["", "general"], ["*", "tuned code"], ["~", "Python"]]
    .map(([mark, meaning]) => ({ mark, meaning }));
  assertEquals([[], [tuned, tuned], [plain]].map(enginesText), [undefined, undefined, undefined]);
  assertEquals(
    enginesText([tuned, plain, python, tuned]),
    "Times also depend on the engine: * marks tuned code; ~ marks Python.",
  );
});
