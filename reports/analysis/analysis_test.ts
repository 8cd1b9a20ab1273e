import { assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { parse } from "@std/csv";
import { sandbox } from "../../cli/testing.ts";
import { loadResults } from "../results.ts";
import { findSources } from "../sources.ts";
import { csvFiles } from "../tables/csv.ts";
import { lines, reportOn, resultsCsv, sectionOf, series } from "../testing.ts";
import { analyse } from "./analysis.ts";

function records({ analysis }, file) {
  return parse(csvFiles([analysis])[file], { skipFirstRow: true });
}

const pick = (rows, ...keys) => rows.map((row) => keys.map((key) => row[key]).join(" "));
const tableOf = ({ tables }, name) => lines(tables.find((table) => table.name === name));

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
    "4 | stopped | 4/8 | optimal | ≥20.0 | ≥0.200 | ≥2.00 | ≥2.00",
    "5 | quitter | 2/8 | optimal | (3.00) | - | (1.00) | -",
  ]);
  assertEquals(
    pick(
      records(section, "ranking.csv"),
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
  const ratios = records(sectionOf(LINE_UP, { baseline: "best" }), "comparisons.csv");
  assertEquals(pick(ratios.filter(({ metric }) => metric === "nodes"), "strategy", "clear"), [
    "quitter false",
    "stopped false",
    "long true",
    "slow true",
  ]);
  assertEquals(sectionOf(LINE_UP, { baseline: "slow" }).sentences, section.sentences);
  assertEquals(tableOf(sectionOf(LINE_UP, { baseline: "best" }), "nodes-ratio"), [
    "quitter | 2 | 0.300 | - | 2/0/0 | 0.500 | too few boards",
    "stopped | 8 | 0.200 | 0.108 to 0.372 | 8/0/0 | 0.031 | fewer up to the limit, but answered fewer",
    "long | 8 | 0.0500 | 0.00639 to 0.391 | 8/0/0 | 0.031 | fewer, but longer solutions",
    "slow | 8 | 10.0 | 10.0 to 10.0 | 0/0/8 | 0.031 | more",
  ]);
});

Deno.test("a strategy's effort does not depend on who else ran", () => {
  const efforts = (request) =>
    pick(
      records(sectionOf(LINE_UP, request), "summary.csv"),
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

Deno.test("the box plots and the curves keep the runs that a limit stopped", () => {
  using box = sandbox({ "results.csv": resultsCsv(LINE_UP) });
  const { sections: [{ charts }], style } = reportOn(box.root);
  const rowOf = (name) => {
    const spec = charts.drawn.find((chart) => chart.name === name).draw(style);
    return (spec.vconcat?.[0] ?? spec).data.values.find(({ strategy }) => strategy === "stopped");
  };
  const [boxed, curve] = [rowOf("nodes"), rowOf("nodes-by-length")];
  assertEquals([boxed.median, boxed.greatest, boxed.pale, boxed.answered], [52, 100, true, "4/8"]);
  assertEquals([curve.median, curve.runs, curve.hollow], [52, 8, true]);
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
  assertEquals(pick(records(section, "ranking.csv"), "strategy", "answered", "generated"), [
    "b 3 20",
    "a 2 6",
  ]);
  assertMatch(section.ranking.caption, /^1 board needed no search .* over the other 2\./);
});

Deno.test("where counts do not compare, time decides, and the others keep their order", () => {
  const order = (time_ms) =>
    sectionOf([
      ...series("reduce", 5, () => ({ generated: 1, time_ms })),
      ...series("a", 5, () => ({ generated: 10, time_ms: 4 })),
      ...series("b", 5, () => ({ generated: 20, time_ms: 2 })),
      ...series("twin", 5, () => ({ generated: 20, time_ms: 2 })),
    ]).analysis.ranking.map(({ rank, strategy }) => `${rank} ${strategy}`);
  assertEquals(order(3), ["1 a", "2 b", "2 twin", "4 reduce"]);
  assertEquals(order(1), ["1 reduce", "2 a", "3 b", "3 twin"]);
});

Deno.test("--metric ranks by any count, and nodes expanded stand in for a solver that has no other", () => {
  const rows = (generated) => [
    ...series("a", 5, () => ({ generated: 10, expanded: 8, peak_stored: 2, duplicates: 3 })),
    ...series(
      "b",
      5,
      () => ({ generated, expanded: 4, peak_stored: 6, duplicates: 0, time_ms: 0.1 }),
    ),
  ];
  const first = (generated, metric) => sectionOf(rows(generated), { metric }).sentences[0];
  assertMatch(first(20), /^a generates 2.00 times fewer nodes than b/);
  assertMatch(first(20, "expanded"), /^b expands 2.00 times fewer nodes than a/);
  assertMatch(first(20, "peak_stored"), /^a stores 3.00 times fewer nodes than b/);
  assertEquals(first(20, "duplicates"), "b drops no measurable duplicates, unlike a.");
  assertMatch(first(undefined), /^b expands 2.00 times fewer nodes than a/);
  assertEquals(
    first(undefined, "generated"),
    "Nodes do not compare here, since b gives no figure for generated.",
  );
  assertEquals(sectionOf(rows(20), { metric: "time_ms" }).analysis.ranking[0].strategy, "b");
  assertEquals(sectionOf(rows(20), { metric: "expanded" }).charts.drawn[0].name, "expanded");
});

Deno.test("the tables by length have arithmetic means, and that by instance each run", () => {
  const section = sectionOf(series("a", 4, (n) =>
    [
      { generated: 7, expanded: 1, peak_stored: 4, initial_h: 1 },
      { generated: 13, expanded: 2, peak_stored: 6, initial_h: 2, length: 2 },
      { optimal_length: 5, length: 7, generated: 255 },
      { optimal_length: 5, status: "node_limit", generated: 364, time_ms: 3 },
    ][n - 1]));
  // 1 + 2 + 4 = 7 and 1 + 3 + 9 = 13; 255 is seven levels of 2, and 364 five levels of 3.
  assertEquals(tableOf(section, "by-length"), [
    "a | 2 | 2/2 | 10.0 | 1.50 | 5.00 | 1.50 | 2.00 | 1.00 | 2.50",
    "a | 5 | 1/2 | ≥310 | - | - | - | (7.00) | ≥2.00 | ≥2.50",
  ]);
  assertEquals(
    pick(
      records(section, "by_length.csv"),
      "optimal_length",
      "instances",
      "answered",
      "mean_generated",
      "is_bound",
    ),
    ["2 2 2 10 false", "5 2 1 309.5 true"],
  );
  assertEquals(tableOf(section, "instances"), [
    "1 | 2 | 7",
    "2 | 2 | 13",
    "3 | 5 | 255 [7 moves]",
    "4 | 5 | ≥364",
  ]);
  assertEquals(section.title, "8-puzzle, 2 to 5 moves, 4 boards");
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
      series(strategy, 3, () => ({ repeat: at + 1, generated, time_ms: at ? 2 : 900 }))
    );
  const { analysis: { summaries: [a] }, sentences } = sectionOf([
    ...repeated("a", 100),
    ...repeated("b", 50),
  ]);
  assertEquals([a.instances, a.effort("time_ms").median], [3, 2]);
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
