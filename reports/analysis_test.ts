import { assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { sandbox } from "../cli/testing.ts";
import { analyse } from "./analysis.ts";
import { loadResults } from "./results.ts";
import { findSources } from "./sources.ts";
import { resultsCsv, series } from "./testing.ts";
import { verdicts } from "./verdict.ts";

function analysed(files, baseline, filter) {
  using box = sandbox(
    Object.fromEntries(files.map((rows, at) => [`r${at}.csv`, resultsCsv(rows)])),
  );
  return analyse(
    loadResults(findSources(files.map((_, at) => box.path(`r${at}.csv`))), filter),
    baseline,
  )[0];
}

Deno.test("means are over the common instances, ratios pair by pair, and coverage over all", () => {
  const analysis = analysed([[
    ...series("a", 20, (n) => ({ generated: n <= 10 ? 100 : 1e6 })),
    ...series(
      "b",
      20,
      (n) => n <= 10 ? { generated: 25, length: n <= 5 ? 2 : 6 } : { status: "timeout" },
    ),
    ...series("hopeless", 20, (n) => n === 20 ? { generated: 1 } : { status: "gave_up" }),
  ]]);
  const [a, b, hopeless] = analysis.summaries;
  assertEquals([a.common, b.common, hopeless.common, a.medians.nodes, hopeless.means.nodes], [
    10,
    10,
    0,
    100,
    NaN,
  ]);
  assertEquals([b.instances, b.statuses.timeout, b.judged, b.optimal, b.meanRatio, b.worstRatio], [
    20,
    10,
    10,
    5,
    2,
    3,
  ]);
  const [nodes, , lone] = analysis.comparisons;
  assertEquals([nodes.pairs, nodes.wins, nodes.clear, lone.pairs, lone.clear], [
    10,
    10,
    true,
    1,
    false,
  ]);
  assertAlmostEquals(nodes.adjustedP, 4 * 2 / 1024);
  assertEquals(
    verdicts(analysis)[0],
    "b generates 4.00 times fewer nodes than a (95% interval 4.00 to 4.00, on 10 boards). " +
      "b solved 10 of 20, and a solved 20 of 20. 50.0% of the solutions of b are optimal.",
  );
});

Deno.test("repeats are one observation, so they make no difference clear", () => {
  const repeated = (strategy, generated) =>
    [...Array(30).keys()].flatMap((at) =>
      series(strategy, 3, () => ({ repeat: at + 1, generated, time_ms: at ? 2 : 900 }))
    );
  const analysis = analysed([[...repeated("a", 100), ...repeated("b", 50)]]);
  assertEquals([
    analysis.comparisons[0].pairs,
    analysis.summaries[0].instances,
    analysis.summaries[0].medians.time,
  ], [3, 3, 2]);
  assertMatch(verdicts(analysis)[0], /no clear difference/);
  assertEquals(
    analysed([[{ strategy: "a", instance: 1 }, {
      strategy: "a",
      instance: 1,
      repeat: 2,
      status: "timeout",
    }]]).summaries[0].statuses.solved,
    0,
  );
});

Deno.test("several runs add up, but one strategy run twice is shown twice", () => {
  const names = ({ series }) => series.map(({ strategy }) => strategy);
  const files = [[...series("astar:x", 4), ...series("bfs", 2)], [
    ...series("astar:x", 4),
    ...series("bfs", 4).slice(2),
  ]];
  assertEquals(names(analysed(files)), ["astar:x [r0]", "astar:x [r1]", "bfs"]);
  assertEquals(analysed(files, "bfs").baseline.runs.filter(Boolean).length, 4);
  assertEquals(names(analysed(files, undefined, { strategies: ["x"] })).length, 2);
  assertThrows(
    () => analysed(files, undefined, { strategies: ["bsf"] }),
    Error,
    "did you mean bfs?",
  );
  assertThrows(
    () => analysed([series("a", 1), series("b", 1, () => ({ board: "1 2/3 0" }))]),
    Error,
    "r1.csv:2: instance",
  );
  assertThrows(
    () => analysed([[...series("a", 1), ...series("a", 1)]]),
    Error,
    'r0.csv:3: a on instance "1" appears twice',
  );
});
