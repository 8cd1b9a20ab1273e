// Every table by its values, on results small enough to work out by hand.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { sandbox } from "../../cli/testing.ts";
import { readChecks, writeChecks } from "../../records/checks.ts";
import { markdownReport } from "../markdown.ts";
import {
  csvColumns,
  lines,
  reportOf,
  reportOn,
  resultsCsv,
  runJson,
  sectionOf,
  series,
} from "../testing.ts";
import { checksTable } from "./checks.ts";
import { latexTable } from "./latex.ts";
import { plainTable } from "./plain.ts";
import { rankingTable } from "./ranking.ts";

const tableIn = ({ tables }, name) => tables.find((table) => table.name === name);
const heading = ({ columns }) => columns.map(({ title }) => title).join(" | ");
const shown = (table) => [heading(table), ...lines(table)];
const each = (name, rows) => series(name, rows.length, (n) => rows[n - 1]);
const flat = (name, row) => series(name, 5, () => row);

// 1 + 2 + 4 = 7 and 1 + 3 + 9 = 13; 63 is five levels of 2, and 364 five levels of 3.
const TWO = sectionOf([
  ...each(
    "a",
    [
      {
        generated: 7,
        expanded: 1,
        duplicates: 0,
        peak_stored: 4,
        peak_open: 2,
        max_depth: 2,
        initial_h: 1,
        setup_ms: 900,
      },
      {
        generated: 13,
        expanded: 2,
        duplicates: 4,
        peak_stored: 6,
        peak_open: 3,
        max_depth: 3,
        initial_h: 2,
        time_ms: 4,
      },
      { optimal_length: 5, length: 7, generated: 63, time_ms: 4, initial_h: Infinity },
      { optimal_length: 5, status: "node_limit", generated: 364, time_ms: 16, initial_h: 3 },
    ].map((row) => ({ ...row, engine: "compiled" })),
  ),
  ...each(
    "b",
    [
      { generated: 7, length: 6 },
      { generated: 7, time_ms: 9 },
      { optimal_length: 5, status: "gave_up", generated: 86, time_ms: 15 },
      { optimal_length: 5, status: "error", generated: undefined, time_ms: 75 },
    ].map((row) => ({ ...row, engine: "python" })),
  ),
], { run: { limits: { maxNodes: 364 } } });

Deno.test("the ranking, and the tables of outcomes and effort", () => {
  // The fourth root of 7 x 13 x 63 x 364 is 38.0. a's solutions have 11 moves for 9, b's 8 for 4.
  assertEquals(shown(TWO.ranking), [
    "# | Strategy | Answered | Solutions | Nodes | Ratio | Time (ms) | Ratio | Set-up (ms) | Engine",
    "1 | a | 3/4 | (22.2% longer) | ≥38.0 | 1 | ≥4.00 | 1 | 900 | compiled",
    "2 | b | 2/4 | (2.00x as long) | (7.00) | - | (3.00) | - | 0 | python",
  ]);
  assertEquals(
    TWO.ranking.caption,
    "Solutions sets their total length against the optimum. In brackets, it covers only the " +
      "boards that the strategy solved. Nodes generated and time are " +
      "geometric means over all 4 boards. A ratio is the row's mean over that of a, so above 1 is " +
      "more. ≥ marks a lower bound: runs that a limit stopped enter where they stopped. The means " +
      "in brackets of b cover only the answered boards, and are not ranked. The limit of 364 nodes " +
      "stopped 1 of 8 runs. Time leaves out set-up, such as building tables, which took longer " +
      "than all the searches of a (900 ms against 25.0). Set-up is the total of all the runs. Times " +
      "also depend on the engine: compiled is code tuned for the puzzle; python is a heuristic " +
      "that is called in a Python process.",
  );
  assertEquals(shown(tableIn(TWO, "coverage")), [
    "Strategy | Answered | Solved | Gave up | Node limit | Error | Optimal | Judged | Mean ratio | Worst ratio",
    "a | 3/4 | 3 | 0 | 1 | 0 | (66.7%) | 3 | (1.13) | (1.40)",
    "b | 2/4 | 2 | 1 | 0 | 1 | (50.0%) | 2 | (2.00) | (3.00)",
  ]);
  assertEquals(tableIn(TWO, "coverage").rows.map((row) => row[1].value), [0.75, 0.5]);
  // 447 nodes in 25 ms; and 100 in 25, since the run that failed has no count.
  assertEquals(shown(tableIn(TWO, "effort")), [
    "Strategy | Nodes | Median | Expanded | Stored | Time (ms) | Median (ms) | Set-up (ms) | Nodes/s | b* | Engine",
    "a | ≥38.0 | ≥38.0 | (1.41) | (4.90) | ≥4.00 | ≥4.00 | 900 | 17,900 | ≥2.50 | compiled",
    "b | (7.00) | (7.00) | - | - | (3.00) | (5.00) | 0 | 4,000 | (2.00) | python",
  ]);
  assertMatch(
    tableIn(TWO, "effort").caption,
    /that is known\. ≥ marks a lower .* in brackets does not/,
  );
});

Deno.test("the tables by length have arithmetic means, and those by instance each run", () => {
  assertEquals(shown(tableIn(TWO, "by-length")), [
    "Strategy | Optimum | Answered | Generated | Expanded | Stored | Open | Depth | h | Length | Time (ms) | b*",
    "a | 2 | 2/2 | 10.0 | 1.50 | 5.00 | 2.50 | 2.50 | 1.50 | 2.00 | 2.50* | 2.50",
    "a | 5 | 1/2 | ≥214 | - | - | - | - | (3.00) | (7.00) | ≥10.0* | ≥2.50",
    "b | 2 | 2/2 | 7.00 | - | - | - | - | - | 4.00 | 5.00~ | 2.00",
    "b | 5 | 0/2 | - | - | - | - | - | - | - | -  | -",
  ]);
  assertMatch(
    tableIn(TWO, "by-length").caption,
    /at once\. Open is .* Depth is .* estimate of the length /,
  );
  assertEquals(shown(tableIn(TWO, "nodes-by-length")), [
    "Length | Boards | a | b",
    "2 | 2 | 10.0 | 7.00",
    "5 | 2 | ≥214 | -",
  ]);
  assertEquals(shown(tableIn(TWO, "instances")), [
    "Instance | Optimal length | a | b",
    "1 | 2 | 7 | 7 [6 moves]",
    "2 | 2 | 13 | 7",
    "3 | 5 | 63 [7 moves] | gave up",
    "4 | 5 | ≥364 | error",
  ]);
  assertMatch(
    tableIn(TWO, "instances").caption,
    /^One board a row\. ≥ marks .* longer than the optimal length\. The limit/,
  );
  const times = tableIn(TWO, "instance-times");
  assertEquals(shown(times).slice(0, 3), [
    "Instance | Optimal length | a [compiled] | b [python]",
    "1 | 2 | 1.00 | 1.00 [6 moves]",
    "2 | 2 | 4.00 | 9.00",
  ]);
  assertEquals(times.columns.map(({ strategy }) => strategy), [undefined, undefined, "a", "b"]);
  assertEquals(TWO.title, "8-puzzle, 2 to 5 moves, 4 boards");
});

Deno.test("the CSV files hold the same figures", () => {
  const column = (file, names) => csvColumns(TWO, file, ...names.split(" "));
  assertEquals(
    column(
      "ranking.csv",
      "rank instances answered quality time_ms peak_open setup_ms is_bound means_over ranked_by count_ratio time_ratio engine",
    ),
    [
      "1 4 3 1.2222222 4 2.4494897 900 true 4 generated 1 1 compiled",
      "2 4 2 2 3  0 false 2    python",
    ],
  );
  assertEquals(
    column(
      "summary.csv",
      "solved node_limit coverage optimum_known share_optimal worst_length_ratio median_generated median_time_ms nodes_per_second branching_factor",
    ),
    ["3 1 0.75 3 0.66666667 1.4 38 4 17880 2.5", "2 0 0.5 2 0.5 3 7 5 4000 2"],
  );
  assertEquals(
    column(
      "by_length.csv",
      "optimal_length instances answered mean_generated mean_duplicates mean_initial_h mean_peak_open mean_max_depth mean_cost is_bound",
    ).slice(0, 2),
    ["2 2 2 10 2 1.5 2.5 2.5 2 false", "5 2 1 213.5  3   7 true"],
  );
  assertEquals(column("comparisons.csv", "metric pairs ratio wins ties losses verdict"), [
    "nodes 2 0.73379939 1 1 0 too few boards",
    "time 2 1.5 0 1 1 too few boards",
  ]);
  const untimed = sectionOf([...flat("a", { time_ms: undefined }), ...flat("reduce")]);
  assertEquals(csvColumns(untimed, "ranking.csv", "means_over", "ranked_by"), [
    "5 generated",
    "5 time_ms",
  ]);
  assertEquals(csvColumns(untimed, "comparisons.csv", "pairs", "verdict"), ["0 ", "0 "]);
});

Deno.test("every table says which limits bound, and one of times its engines and what it leaves out", () => {
  const timed = [];
  for (const table of [TWO.ranking, ...TWO.tables]) {
    const tex = latexTable(table, TWO.title, table.name);
    assert(tex.includes("The limit of 364 nodes stopped 1 of 8 runs."), table.name);
    if (/leaves out set-up.*900 ms.*tuned for the puzzle; .*Python process/.test(tex)) {
      timed.push(table.name);
    }
  }
  assertEquals(timed, ["ranking", "by-length", "instance-times", "effort", "time-ratio"]);
  const noted = (rows, run) =>
    tableIn(sectionOf(each("a", rows), { run }), "coverage").caption.replace(
      /.*?(known|unsolvable)\. (?=The|No)/,
      "",
    );
  const stops = ["timeout", "memory_limit", "timeout", "gave_up"].map((status) => ({ status }));
  assertEquals(noted([{}]), "No run reached a limit.");
  assertEquals(noted(stops), "The limits on time and on memory stopped 3 of 4 runs.");
  assertEquals(
    noted(stops, { limits: { timeout: 2.5, maxNodes: 5 }, earlierLimits: [{ timeout: 10 }] }),
    "The limits of 2.5 or 10 s and of 2,048 MB stopped 3 of 4 runs.",
  );
  const setups = (...times) =>
    sectionOf(times.flatMap((setup_ms, at) => series(`s${at}`, 1, () => ({ setup_ms })))).ranking
      .caption;
  assertMatch(setups(1, 0.5), /building tables\. Engine: plain, the general code\.$/);
  assertMatch(
    setups(2, 4, 3),
    /of s1 \(4\.00 ms against 1\.00\), s2 .* and s0 \(2\.00 ms against 1\.00\)\./,
  );
  assertMatch(setups(2, 2, 2, 2, 2), /of s0 .*, s2 \(2\.00 ms against 1\.00\) and 2 more\./);
});

Deno.test("where moves differ in cost, the tables set cost beside cost", () => {
  const heavy = (length, cost, optimal_cost) => ({
    move_cost: "heavy",
    optimal_length: undefined,
    length,
    cost,
    optimal_cost,
    optimal: cost === optimal_cost,
    initial_h: 50,
  });
  const section = sectionOf([
    ...each("exact", [heavy(6, 60, 60), heavy(6, 70.5, 70.5), heavy(9, 99)]),
    ...each("short", [heavy(4, 80, 60), heavy(4, 90, 70.5), heavy(8, 120)]),
    // Of two cheapest solutions, the one with fewer moves gives the row.
    ...each("long", [heavy(8, 60, 60)]),
  ]);
  const table = tableIn(section, "by-length");
  assertEquals(shown(table).slice(0, 3).map((line) => line.replace(/ \| [^|]*$/, "")), [
    "Strategy | Moves | Answered | Generated | Expanded | Stored | h | Optimal cost | Cost | Time (ms)",
    "exact | 6 | 2/2 | 10.0 | - | - | 50.0 | 65.3 | 65.3 | 1.00",
    "short | 6 | 2/2 | 10.0 | - | - | 50.0 | 65.3 | 85.0 | 1.00",
  ]);
  assertMatch(
    table.caption,
    /moves in a cheapest solution\. Left out: 1 board with no known optimal length\. Stored is the most nodes held at once\. h is .* the cost /,
  );
  assertEquals(shown(tableIn(section, "nodes-by-length")), [
    "Moves | Boards | Optimal cost | exact | short | long",
    "6 | 2 | 65.3 | 10.0 | 10.0 | (10.0)",
  ]);
  assertEquals(shown(tableIn(section, "instances")), [
    "Instance | Cheapest found | exact | short | long",
    "1 | 60 | 10 | 10 [cost 80] | 10",
    "2 | 70.5 | 10 | 10 [cost 90] | -",
    "3 | 99 | 10 | 10 [cost 120] | -",
  ]);
  assertMatch(
    section.ranking.caption,
    /^Solutions sets their total cost .* the cheapest that any strategy found\./,
  );
  assertEquals(section.ranking.rows[0][3].text, "best found");
  assertEquals(section.title, "8-puzzle with heavy tiles, 3 boards");
  const titleOf = (...costs) =>
    sectionOf(each("a", costs.map((cost) => heavy(6, cost, cost)))).title;
  assertMatch(titleOf(1060, 70.52), /, cost 70\.5 to 1,060, 2 boards$/);
  assertMatch(titleOf(60), /, cost 60, 1 board$/);
});

Deno.test("the tables of ratios say which way they go, and state the price of a saving", () => {
  const varied = (name, row) =>
    series(name, 5, (n) => ({ generated: [50, 100, 100, 100, 200][n - 1], ...row }));
  const section = sectionOf([
    ...flat("base", { generated: 400, time_ms: 400, length: 4 }),
    ...varied("less", { time_ms: 100, length: 4, engine: "compiled" }),
    ...flat("longer", { generated: 200, time_ms: 420, length: 8 }),
    ...flat("shorter", { generated: 800, time_ms: 800 }),
    ...series("once", 5, (n) => ({ generated: 40, time_ms: 400, length: n > 1 ? 4 : 8 })),
    ...flat("stopped", { status: "timeout", generated: 800, time_ms: 400 }),
    ...flat("reduce", { length: 4, time_ms: undefined }),
  ]);
  // Five pairs that all lean one way have p = 2 / 32, which is multiplied by the five tests.
  assertEquals(shown(tableIn(section, "nodes-ratio")), [
    "Strategy | Pairs | Ratio | 95% interval | Less/tie/more | p | Verdict",
    "less | 5 | 0.250 | 0.136 to 0.459 | 5/0/0 | 0.313 | fewer",
    "longer | 5 | 0.500 | 0.500 to 0.500 | 5/0/0 | 0.313 | fewer, but longer solutions",
    "shorter | 5 | 2.00 | 2.00 to 2.00 | 0/0/5 | 0.313 | more, but shorter solutions",
    "once | 5 | 0.100 | 0.100 to 0.100 | 5/0/0 | 0.313 | fewer, but longer in total",
    "stopped | 5 | ≥2.00 | 2.00 or more | 0/0/5 | 0.313 | more",
    "reduce | 0 | - | - | 0/0/0 | - | counts do not compare",
  ]);
  assertEquals(tableIn(section, "nodes-ratio").rows.map((row) => row[4].value), [
    5,
    5,
    -5,
    5,
    -5,
    0,
  ]);
  assertMatch(
    tableIn(section, "nodes-ratio").caption,
    /^A ratio is the row's figure over that of base, so below 1 is less\..* two bounds, .* runs\. The limit/,
  );
  const last = (name, count) =>
    lines(tableIn(section, name)).map((line) => line.split(" | ").slice(-count).join(" "));
  assertEquals(last("time-ratio", 2), [
    "compiled faster",
    "plain about the same",
    "plain slower, but shorter solutions",
    "plain about the same",
    "plain left open by the limit",
    "plain -",
  ]);
  assertMatch(
    tableIn(section, "time-ratio").caption,
    /noise of timing, .* The engine of base is plain\./,
  );
  assertEquals(last("length-ratio", 1), [
    "the same",
    "longer",
    "shorter",
    "no clear difference",
    "-",
    "the same",
  ]);
  assertEquals(
    ["nodes", "time", "length"].map((id) => tableIn(section, `${id}-ratio`).title),
    ["Nodes generated", "Time", "Solution length"].map((subject) => `${subject}, relative to base`),
  );

  const drawn = sectionOf([...flat("a", { length: 4 }), ...flat("b")]);
  assertEquals(csvColumns(drawn, "comparisons.csv", "verdict"), ["the same", "about the same"]);

  const cut = (name, generated) =>
    series(name, 20, (n) => ({ generated, ...n === 1 && { status: "timeout" } }));
  const quitter = series("c", 20, (n) => n > 1 ? {} : { status: "gave_up" });
  const whole = series("d", 20, () => ({ generated: 20 }));
  const bounded = sectionOf([...cut("a", 40), ...cut("b", 80), ...whole]);
  assertEquals(lines(tableIn(bounded, "nodes-ratio")), [
    "b | 20 | 2.00? | - | 0/0/19 | - | left open by the limit",
    "d | 20 | ≤0.500 | 0.500 or less | 20/0/0 | <0.001 | fewer",
  ]);
  assertEquals(tableIn(bounded, "length-ratio"), undefined);
  assert(!/engine of/.test(tableIn(bounded, "time-ratio").caption));
  const verdict = (baseline) =>
    csvColumns(sectionOf([...whole, ...quitter], { baseline }), "comparisons.csv", "verdict")[0];
  assertEquals([verdict("d"), verdict("c")], [
    "fewer, but answered fewer",
    "more, but answered more",
  ]);
  const mixed = (name, short, long, generated) =>
    series(name, 12, (n) => ({ length: n < 12 ? short : long, generated }));
  const disagreeing = sectionOf([...mixed("a", 2, 1000, 30), ...mixed("b", 4, 900, 10)]);
  assertMatch(
    lines(tableIn(disagreeing, "nodes-ratio"))[0],
    /fewer, but longer on a typical board$/,
  );
  assertMatch(lines(tableIn(disagreeing, "length-ratio"))[0], /the totals disagree$/);
});

Deno.test("the ranking's caption has only the notes that apply", () => {
  const notes = (...rows) =>
    sectionOf(rows.flat()).ranking.caption.replace(/^Solutions.*?\. /, "").replace(
      / ?(No run|The limit o).*/,
      "",
    );
  const means = "Nodes generated and time are geometric means over all 5 boards.";
  assertEquals(notes(series("a", 1)), "");
  assertEquals(notes(flat("a", { solutions: 2 })), means);
  assertEquals(
    notes(flat("reduce", { time_ms: 0.5, solutions: 2 }), flat("b")),
    `${means} A ratio is the row's mean over that of b for nodes and of reduce for time, so above 1 ` +
      "is more. The nodes of reduce leave out part of the work, so time takes their place in the ranking. Only reduce " +
      "counted all the solutions, which is more work than to find one.",
  );
  assertMatch(
    notes(flat("a", { generated: undefined }), flat("b", { generated: undefined })),
    /that of a, so above 1 is more\.$/,
  );
  assertMatch(
    notes(flat("a", { status: "timeout" }), flat("b", { status: "timeout" })),
    /\? marks a ratio of two such bounds/,
  );
  assertEquals(notes(flat("a", { status: "gave_up" }), flat("b", { status: "error" })), means);
  assertEquals(
    notes(flat("a", { status: "unsolvable", generated: 0, time_ms: 0 })),
    "5 boards needed no search to be proved unsolvable.",
  );
  const unsolved = sectionOf([...flat("a"), ...flat("b", { status: "error" })]);
  assertEquals(lines(tableIn(unsolved, "coverage"))[1], "b | 0/5 | 0 | 5 | - | 0 | - | -");
  const packing = sectionOf(
    flat("a", { puzzle: "packing", optimal_length: undefined, optimal: undefined }),
  );
  assertEquals([
    heading(packing.ranking),
    heading(tableIn(packing, "instances")),
    heading(tableIn(packing, "coverage")),
  ], [
    "# | Strategy | Answered | Nodes | Time (ms)",
    "Instance | a",
    "Strategy | Answered | Solved",
  ]);
  assertEquals(packing.tables.map(({ name }) => name), [
    "instances",
    "instance-times",
    "coverage",
    "effort",
  ]);
  assertEquals(
    tableIn(packing, "coverage").caption,
    "Answered means solved, or proved unsolvable. No run reached a limit.",
  );
});

Deno.test("the table by instance marks proofs, missing figures and counts of other things", () => {
  const rows = [
    { status: "unsolvable", optimal_length: undefined, generated: 0, time_ms: 0 },
    { status: "unsolvable", optimal_length: undefined, generated: 12345 },
    { status: "memory_limit", generated: undefined },
  ];
  const section = sectionOf(series("reduce", 201, (n) => rows[n - 1] ?? {}));
  const table = tableIn(section, "instances");
  assertEquals(lines(table).slice(0, 4), [
    "1 | - | unsolvable",
    "2 | - | 12,345 [unsolvable]",
    "3 | 2 | memory limit",
    "4 | 2 | 10",
  ]);
  assertMatch(
    table.caption,
    /^One board a row\. The count of reduce .* work\. These are the first 200 of 201;/,
  );
  assertMatch(
    tableIn(section, "instance-times").caption,
    /^One board a row\. ≥ marks [^.]*\. These are/,
  );
  assertEquals(
    lines(tableIn(sectionOf(flat("reduce", { generated: 7, initial_h: 2 })), "by-length")),
    ["reduce | 2 | 5/5 | (7.00) | - | - | 2.00 | 2.00 | 1.00 | (2.00)"],
  );
});

Deno.test("a report on several datasets opens with the first two of each ranking", () => {
  const on = (dataset, ...rows) => rows.flat().map((row) => ({ ...row, dataset }));
  const varied = series("b", 5, (n) => ({ generated: [6, 12, 12, 12, 24][n - 1] }));
  const report = reportOf([
    ...on(
      "d1",
      flat("a", { time_ms: 400 }),
      flat("b", { generated: 40, time_ms: 100, engine: "python" }),
    ),
    ...on("d2", flat("a"), varied),
    ...on("d3", flat("a", { status: "timeout", generated: 90, time_ms: 500 }), flat("b")),
    ...on("d4", flat("a", { length: 4, generated: 5 }), flat("b")),
    ...on("d5", flat("a", { time_ms: 900 }), flat("reduce", { time_ms: 100 })),
    ...on("d6", flat("a"), each("b", [{}, { status: "gave_up" }])),
    ...on("d7", flat("a"), flat("b")),
    ...on("d8", flat("a")),
    ...on("d9", series("a", 4), series("b", 4, () => ({ generated: 40, time_ms: 2 }))),
  ]);
  assertEquals(
    shown(report.overview).map((line) =>
      line.replace(/^8-puzzle, 2 moves, 5 boards /, "").replace(/^.* 4 boards/, "(d9)")
    ),
    [
      "Dataset | First | Second | Ahead in | Nodes | Time",
      "(d1) | a | b | nodes | 4.00 | 0.250†",
      "(d2) | a | b | unclear | (1.20) | (1.00)",
      "(d3) | b | a | answers | ≥9.00 | ≥500",
      "(d4) | b | a | length | 0.500 | (1.00)",
      "(d5) | reduce | a | time | - | 9.00",
      "(d6) | a | b | answers | - | -",
      "(d7) | a | b | unclear | 1.00 | (1.00)",
      "(d9) | a | b | too few | [4.00] | [2.00]",
    ],
  );
  assertMatch(
    report.overview.caption,
    /second's geometric mean over the first's.* Left out: 1 dataset .* round brackets .* square brackets .* ≥ and ≤ .* stopped 5 of 75 runs\. Time leaves .* † marks/,
  );
  assertMatch(markdownReport(report), /^# puzzlebench report\n\n## Across the datasets\n/);
  const clear = (dataset) =>
    on(dataset, flat("a", { time_ms: 100 }), flat("b", { generated: 40, time_ms: 400 }));
  assertMatch(
    reportOf([...clear("d1"), ...clear("d2")]).overview.caption,
    /needs less\. No run .* on the same engine\.$/,
  );
  assertEquals([
    reportOf(clear("d1")).overview,
    reportOf([...on("d1", flat("a")), ...on("d2", flat("a"))]).overview,
  ], [undefined, undefined]);
});

Deno.test("the report of the published figures has their checks and sources", () => {
  using box = sandbox({
    "results.csv": resultsCsv(flat("a")),
    "run.json": runJson({ name: "published" }),
  });
  assertEquals(reportOn(box.root).checks, undefined);
  const checks = [
    { name: "=one", expected: "1, 2", measured: "1, 2", source: "A book" },
    { name: "two", expected: "3", measured: "4", source: "A paper" },
    { name: "three", expected: "5", measured: "5", source: "A book" },
  ];
  writeChecks(box.root, checks);
  assertEquals(readChecks(box.root), checks);
  assertMatch(
    box.read("published.csv"),
    /^figure,expected,measured,matches,source\r\n.*,true,A book\r\ntwo,3,4,false,/,
  );
  const { checks: table } = reportOn(box.root);
  assertEquals([table.title, ...lines(table), table.caption], [
    "2 of 3 published figures reproduced",
    "ok | =one | 1, 2 | 1, 2 | [1]",
    "MISMATCH | two | 3 | 4 | [2]",
    "ok | three | 5 | 5 | [1]",
    "[1] A book. [2] A paper.",
  ]);
  assertEquals(lines(checksTable(checks, true)).slice(1), [
    "MISMATCH | two | 4, not 3 | [2]",
    "ok | three | 5 | [1]",
  ]);
  box.write("published.csv", "figure,expected,measured,matches\nold,1,1,true\n");
  assertEquals(lines(reportOn(box.root).checks), ["ok | old | 1 | 1 | -"]);
  box.write("run.json", runJson({}));
  assertEquals(reportOn(box.root).checks, undefined);
});

Deno.test("a terminal's ranking is brief, and marks the engines on the times", () => {
  const table = rankingTable(TWO.analysis, true);
  assertEquals(plainTable(table, 79).split("\n"), [
    "#  Strategy  Answered  Length vs   Nodes  Ratio  Time (ms)  Ratio",
    "                         optimum",
    "1  a              3/4   (+22.2%)   ≥38.0      1     ≥4.00*      1",
    "2  b              2/4    (2.00x)  (7.00)      -    (3.00)~      -",
  ]);
  assertMatch(
    table.caption,
    /25\.0\)\. Times also depend on the engine: \* marks code tuned for the puzzle; ~ marks a heuristic /,
  );
  const times = (...rows) =>
    rankingTable(sectionOf(rows.flat()).analysis, true).rows.map((row) => row[6].text);
  assertEquals(times(flat("a"), flat("b", { engine: "external" })), ["1.00 ", "1.00^"]);
  assertEquals(times(flat("a", { engine: "compiled" }), flat("b", { engine: "compiled" })), [
    "1.00",
    "1.00",
  ]);
  // Neither long names nor the largest figures take it past the edge, or part a ratio from its mean.
  const huge = { status: "timeout", generated: 123_456_789_012, time_ms: 86_400_000 };
  const wide = sectionOf([
    ...flat("中文".repeat(30), { time_ms: 0.001 }),
    ...flat("idastar:pdb,prune=true,weight=1.5", huge),
  ]);
  const text = plainTable(rankingTable(wide.analysis, true), 79);
  assert(text.split("\n").every((line) => line.replace(/[中文]/g, "..").length <= 79), text);
  assertEquals(text.match(/(Nodes|\(ms\)) +Ratio$/gm).length, 2);
});

Deno.test("a terminal's heading says what solutions are set against, and no number is broken", () => {
  const heading = (row) => rankingTable(sectionOf(flat("a", row)).analysis, true).columns[3].title;
  assertEquals(heading({ optimal_length: undefined }), "Length vs\nbest known");
  assertEquals(heading({ move_cost: "heavy", cost: 15, optimal_cost: 15 }), "Cost vs\noptimum");
  const table = { columns: [{ title: "D" }], rows: [[{ text: "0 to 36 moves, 20,160 boards" }]] };
  assertEquals(plainTable(table, 19), "D\n0 to 36 moves,\n20,160 boards");
});

Deno.test("two lower bounds have no p, and a pair counts only where its order is known", () => {
  const stop = { status: "node_limit", generated: 30 };
  const section = sectionOf([
    ...each("base", [stop, stop, stop, {}, {}, { generated: 30 }, { generated: 40 }]),
    ...each("b", [stop, stop, {}, stop, {}, stop, stop]),
    ...series("c", 7, () => ({ generated: 1 })),
  ]);
  // Seven pairs that lean one way have p = 2 / 128, and that is the only test.
  assertEquals(
    csvColumns(section, "comparisons.csv", "metric", "wins", "ties", "losses", "p_holm")
      .filter((row) => row.startsWith("nodes")),
    ["nodes 1 1 1 ", "nodes 7 0 0 0.015625"],
  );
  assertMatch(lines(tableIn(section, "nodes-ratio"))[0], /\? \| - \| 1\/1\/1 \| - \| left open/);
});
