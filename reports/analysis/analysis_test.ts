import { assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { sandbox } from "../../cli/testing.ts";
import { loadResults } from "../results.ts";
import { findSources } from "../sources.ts";
import { csvColumns, lines, resultsCsv, sectionOf, series } from "../testing.ts";
import { analyse } from "./analysis.ts";

const tableOf = ({ tables }, name) => lines(tables.find((table) => table.name === name));
const order = (rows, request) =>
  sectionOf(rows.flat(), request).analysis.ranking.map(({ rank, strategy }) =>
    `${rank} ${strategy}`
  );

const LINE_UP = [
  ...series("quitter", 8, (n) => n <= 2 ? { generated: 3 } : { status: "gave_up", generated: 9 }),
  ...series(
    "stopped",
    8,
    (n) => n <= 4 ? { generated: 4 } : { status: "node_limit", generated: 100, time_ms: 4 },
  ),
  ...series("long", 8, () => ({ generated: 5, length: 3 })),
  ...series("slow", 8, (n) => ({ generated: n <= 4 ? 100 : 10_000, time_ms: 0.5 })),
  ...series("best", 8, (n) => ({ generated: n <= 4 ? 10 : 1000 })),
];

Deno.test("coverage comes first, then quality, then effort; and a ratio is that of its two means", () => {
  const section = sectionOf(LINE_UP);
  assertEquals(lines(section.ranking), [
    "1 | best | 8/8 | optimal | 100 | 1 | 1.00 | 1",
    "2 | slow | 8/8 | optimal | 1,000 | 10.0 | 0.500 | 0.500",
    "3 | long | 8/8 | 50.0% longer | 5.00 | 0.0500 | 1.00 | 1.00",
    "4 | stopped | 4/8 | (optimal) | ≥20.0 | ≥0.200 | ≥2.00 | ≥2.00",
    "5 | quitter | 2/8 | (optimal) | (3.00) | - | (1.00) | -",
  ]);
  assertEquals(
    csvColumns(
      section,
      "ranking.csv",
      "rank",
      "strategy",
      "answered",
      "generated",
      "is_bound",
      "means_over",
    ),
    [
      "1 best 8 100 false 8",
      "2 slow 8 1000 false 8",
      "3 long 8 5 false 8",
      "4 stopped 4 20 true 8",
      "5 quitter 2 3 false 2",
    ],
  );
  const ratios = csvColumns(
    sectionOf(LINE_UP, { baseline: "best" }),
    "comparisons.csv",
    "metric",
    "strategy",
    "baseline",
    "clear",
    "is_bound",
  );
  assertEquals(ratios.slice(0, 3).map((row) => row.split(" ", 2).join(" ")), [
    "nodes quitter",
    "time quitter",
    "nodes stopped",
  ]);
  assertEquals(ratios.filter((row) => row.startsWith("nodes")), [
    "nodes quitter best false false",
    "nodes stopped best false true",
    "nodes long best true false",
    "nodes slow best true false",
  ]);
  assertEquals(sectionOf(LINE_UP, { baseline: "slow" }).sentences, section.sentences);
  assertEquals(tableOf(sectionOf(LINE_UP, { baseline: "best" }), "nodes-ratio"), [
    "quitter | 2 | 0.300 | - | 2/0/0 | 0.500 | too few boards",
    "stopped | 8 | ≥0.200 | 0.108 or more | 4/0/0 | 0.031 | left open by the limit",
    "long | 8 | 0.0500 | 0.00639 to 0.391 | 8/0/0 | 0.031 | fewer, but longer solutions",
    "slow | 8 | 10.0 | 10.0 to 10.0 | 0/0/8 | 0.031 | more",
  ]);
});

Deno.test("a strategy's effort does not depend on who else ran", () => {
  const efforts = (request) =>
    csvColumns(
      sectionOf(LINE_UP, request),
      "summary.csv",
      "strategy",
      "geomean_generated",
      "median_generated",
      "geomean_time_ms",
      "branching_factor",
    );
  const alone = ["quitter", "stopped", "long", "slow", "best"].flatMap((name) =>
    efforts({ strategies: [name] })
  );
  assertEquals(efforts(), alone);
});

Deno.test("a proof is an answer, and one that needs no search is in no mean", () => {
  const proof = { status: "unsolvable", optimal_length: undefined };
  const rows = (name, second) =>
    series(
      name,
      3,
      (n) =>
        [{ ...proof, generated: 0, time_ms: 0 }, { ...proof, ...second }, { generated: 4 }][n - 1],
    );
  const section = sectionOf([
    ...rows("a", { status: "timeout", generated: 9 }),
    ...rows("b", { generated: 100 }),
  ]);
  assertEquals(csvColumns(section, "ranking.csv", "strategy", "answered", "generated"), [
    "b 3 20",
    "a 2 6",
  ]);
  assertEquals(sectionOf([...series("a", 3), ...series("b", 1)]).analysis.searched, 3);
  assertMatch(section.ranking.caption, /\. 1 board needed no search .* over the other 2\./);
});

Deno.test("where counts do not compare, time decides, and the others keep their order", () => {
  const withReduce = (time_ms) =>
    order([
      ...series("reduce", 5, () => ({ generated: 1, time_ms })),
      ...series("a", 5, () => ({ generated: 10, time_ms: 4 })),
      ...series("b", 5, () => ({ generated: 20, time_ms: 2 })),
      ...series("twin", 5, () => ({ generated: 20, time_ms: 2 })),
    ]);
  assertEquals(withReduce(3), ["1 a", "2 b", "2 twin", "4 reduce"]);
  assertEquals(withReduce(1), ["1 reduce", "2 a", "3 b", "3 twin"]);
  assertEquals(order([series("jps", 5), series("reduce", 5, () => ({ time_ms: 0.5 }))]), [
    "1 reduce",
    "2 jps",
  ]);
  const twins = [series("a", 5), series("b", 5, () => ({ time_ms: 9 }))];
  assertEquals(order([...twins, series("reduce", 5, () => ({ time_ms: 3 }))]), [
    "1 a",
    "1 b",
    "3 reduce",
  ]);
  // One with no time is not shown to be slower.
  const timed = (name, time_ms) => series(name, 5, () => ({ time_ms }));
  assertEquals(order([timed("jps", 2), timed("reduce", 1), timed("a", undefined)]), [
    "1 a",
    "2 reduce",
    "3 jps",
  ]);
});

Deno.test("lower bounds share a rank, and so do the means of those that gave up", () => {
  const partly = (name, status, generated) =>
    series(name, 5, (n) => ({ generated, ...n > 3 && { status } }));
  assertEquals(
    order([
      partly("a", "timeout", 90),
      partly("b", "node_limit", 9),
      partly("d", "gave_up", 1),
      partly("c", "error", 5),
    ]),
    ["1 b", "1 a", "3 c", "3 d"],
  );
});

Deno.test("whole costs are ranked exactly, however large they are", () => {
  const big = 2 ** 53 - 8;
  const costing = (name, extra, generated) =>
    series(name, 40, (n) => ({
      move_cost: "heavy",
      optimal_cost: big,
      cost: big + (n === 40 ? extra : 0),
      optimal: n < 40 || extra === 0,
      generated,
    }));
  const { ranking } = sectionOf([
    ...costing("a", 2, 1),
    ...costing("b", 1, 2),
    ...costing("c", 0, 3),
  ]);
  assertEquals(lines(ranking).map((line) => line.split(" | ").slice(0, 4).join(" ")), [
    "1 c 40/40 optimal",
    "2 b 40/40 <0.1% costlier",
    "3 a 40/40 <0.1% costlier",
  ]);
});

Deno.test("without an optimum, the rounding of fractions decides no rank", () => {
  const unknown = { move_cost: "heavy", optimal_length: undefined, optimal: undefined };
  const costing = (name, cost, generated) =>
    series(name, 5, () => ({ ...unknown, cost, generated }));
  assertEquals(
    order([
      costing("a", 7.07106781186, 3),
      costing("b", 7.07106781187, 2),
      costing("c", 7.0711, 1),
    ]),
    ["1 b", "2 a", "3 c"],
  );
  assertEquals(order([costing("a", 1e15, 2), costing("b", 1e15 + 1, 1)]), ["1 a", "2 b"]);
});

Deno.test("quality is the total cost over the least known on the same instances", () => {
  const costing = (name, ...costs) =>
    series(name, 3, (n) => ({
      move_cost: "heavy",
      optimal_length: undefined,
      optimal: undefined,
      optimal_cost: n === 1 ? 0.5 : undefined,
      ...costs[n - 1] ? { cost: costs[n - 1] } : { status: "gave_up" },
    }));
  // The least costs are 0.5, which is stated, and 2 and 8, which were found.
  const section = sectionOf([
    ...costing("a", 1, 2),
    ...costing("b", 0, 3, 8),
    ...costing("c", 0.5, 4),
  ]);
  assertEquals(csvColumns(section, "ranking.csv", "strategy", "quality"), [
    "b 1.1",
    "a 1.2",
    "c 1.8",
  ]);
  assertEquals(
    csvColumns(section, "summary.csv", "optimum_known", "optimal", "mean_length_ratio"),
    ["1 0 2", "0 0 ", "1 1 1"],
  );
  const atStart = (name, length) => series(name, 5, () => ({ optimal_length: 0, length }));
  const detour = sectionOf([...atStart("a", 2), ...atStart("b", 0)]);
  assertEquals(csvColumns(detour, "ranking.csv", "strategy", "quality"), ["b 1", "a 11"]);
  assertMatch(
    detour.sentences[0],
    /^a finds longer solutions than b: 2\.00 moves on average against 0 \(on 5 boards;/,
  );
});

Deno.test("b* is taken at the optimal length, so a long solution earns nothing", () => {
  // 1 + 2 + 4 = 7 and 1 + 3 + 9 = 13.
  const factor = (rows, request) => sectionOf(rows, request).analysis.summaries[0].branching;
  const assertFactor = (rows, value, basis, request) => {
    const own = factor(series("a", rows.length, (n) => rows[n - 1]), request);
    assertAlmostEquals(own.value, value, 1e-6);
    assertEquals(own.basis, basis);
  };
  const [short, unknown] = [{ generated: 7 }, { generated: 13, optimal_length: undefined }];
  const stopped = { status: "timeout", generated: 13 };
  assertFactor([short, { generated: 13, length: 12 }], 2.5, "all");
  assertFactor([short, stopped], 2.5, "bound");
  assertFactor(
    [short, { ...unknown, status: "unsolvable" }, { optimal_length: 0, length: 0 }],
    2,
    "all",
  );
  assertFactor([short, unknown, stopped], 2, "some");
  // A strategy that is declared optimal has the optimal length itself.
  assertFactor([short, unknown], 2.5, "all", { run: { optimal: ["a"] } });
});

Deno.test("--metric ranks by any count, and nodes expanded stand in for a solver that has no other", () => {
  const rows = (generated) => [
    ...series(
      "a",
      5,
      () => ({ generated: 10, expanded: 8, peak_stored: 2, peak_open: 10, duplicates: 3 }),
    ),
    ...series(
      "b",
      5,
      () => ({ generated, expanded: 4, peak_stored: 6, peak_open: 2, duplicates: 0, time_ms: 0.1 }),
    ),
  ];
  const first = (generated, metric) => sectionOf(rows(generated), { metric }).sentences[0];
  assertMatch(first(20), /^a generates 2.00 times fewer nodes than b/);
  assertMatch(first(20, "expanded"), /^b expands 2.00 times fewer nodes than a/);
  assertMatch(first(20, "peak_stored"), /^a stores 3.00 times fewer nodes than b/);
  assertEquals(
    first(20, "duplicates"),
    "b drops no measurable duplicates, unlike a (on 5 boards).",
  );
  assertMatch(first(20, "peak_open"), /^b keeps 5.00 times fewer waiting nodes than a/);
  assertMatch(first(undefined), /^b expands 2.00 times fewer nodes than a/);
  assertEquals(
    first(undefined, "generated"),
    "b gives no figure for generated, so no conclusion on nodes covers it.",
  );
  assertEquals(sectionOf(rows(20), { metric: "time_ms" }).analysis.ranking[0].strategy, "b");
  assertEquals(sectionOf(rows(20), { metric: "expanded" }).charts.drawn[0].name, "expanded");
});

Deno.test("the 0 of a start that is a dead end does not give a strategy a count that it lacks", () => {
  const dead = { status: "unsolvable", optimal_length: undefined, generated: 1, peak_open: 0 };
  const rows = (name, peak_open) => series(name, 7, (n) => n > 5 ? { peak_open } : dead);
  const quitter = series("c", 7, (n) => n > 1 ? { peak_open: 0 } : { status: "gave_up" });
  const { summaries } = sectionOf([...rows("a", 4), ...rows("b", undefined), ...quitter]).analysis;
  assertEquals(summaries.map((one) => one.effort("peak_open").instances), [7, 0, 6]);
});

Deno.test("a mean is 0 only where every count is, and then stands in no ratio", () => {
  const dropping = (name, ...counts) => series(name, 2, (n) => ({ duplicates: counts[n - 1] }));
  const section = sectionOf([...dropping("a", 0, 0), ...dropping("b", 0, 16)], {
    metric: "duplicates",
  });
  assertEquals(csvColumns(section, "ranking.csv", "duplicates", "count_ratio"), ["0 ", "4 "]);
});

Deno.test("p is corrected within a dataset and metric", () => {
  const rows = (dataset) =>
    [1, 2, 3].flatMap((times) =>
      series(`s${times}`, 10, (n) => ({ dataset, generated: times * n }))
    );
  const [ratio] = sectionOf([...rows("one"), ...rows("two")]).analysis.ratios;
  assertAlmostEquals(ratio.adjustedP, 2 * 2 / 1024);
});

Deno.test("repeats are one observation, so they make no difference clear", () => {
  const repeated = (strategy, generated) =>
    [...Array(30).keys()].flatMap((at) =>
      series(
        strategy,
        3,
        () => ({ repeat: at + 1, generated, time_ms: at ? 2 : 900, setup_ms: at ? 0 : 5 }),
      )
    );
  const { analysis: { summaries: [a] }, sentences } = sectionOf([
    ...repeated("a", 100),
    ...repeated("b", 50),
  ]);
  assertEquals([a.instances, a.effort("time_ms").median, a.setupMs], [3, 2, 15]);
  assertMatch(sentences[0], /^3 boards are too few/);
  const mixed = [{ repeat: 1 }, { repeat: 2, status: "timeout" }].map((row) => ({
    strategy: "a",
    instance: 1,
    ...row,
  }));
  assertEquals(sectionOf(mixed).analysis.summaries[0].answered, 0);
});

function analysed(files, baseline, filter) {
  using box = sandbox(
    Object.fromEntries(files.map((rows, at) => [`r${at}.csv`, resultsCsv(rows)])),
  );
  const sources = findSources(files.map((_, at) => box.path(`r${at}.csv`)));
  return analyse(loadResults(sources, filter), { baseline })[0];
}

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
