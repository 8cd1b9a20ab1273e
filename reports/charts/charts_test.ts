// Every chart by the values that it draws, on results small enough to work out by hand.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { reportOf, sectionOf, series } from "../testing.ts";
import { linearAxis, logAxis, wholeAxis } from "./axes.ts";
import { COLUMN, PHONE, Style, WIDE } from "./style.ts";

const each = (name, rows) => series(name, rows.length, (n) => rows[n - 1]);
const flat = (name, row) => series(name, 5, () => row);
const many = (count, row) =>
  Array.from({ length: count }, (_, at) => flat(`s${at}`, row?.(at))).flat();

/** The chart with its `spec`; or, if it is left out, the sentence that says why. */
function chartIn({ sections: [{ charts }], style }, name, layout = {}) {
  const chart = charts.drawn.find((one) => one.name === name);
  return chart && { ...chart, spec: chart.draw(style.with(layout)) };
}
const chartOf = (rows, name, request) => chartIn(reportOf(rows.flat(), request), name);
const omitted = (...rows) => reportOf(rows.flat()).sections[0].charts.omitted.join("\n");
const values = (spec, ...fields) =>
  spec.data.values.map((row) => fields.map((field) => row[field]).join(" ").trim());

// On four boards of length 2 and one of length 6. b is stopped on the last, and c gives up on two.
const THREE = reportOf(
  [
    ...each(
      "a",
      [10, 20, 30, 50, 100].map((generated, at) => ({
        generated,
        time_ms: [1, 2, 4, 8, 16][at],
        initial_h: at < 4 ? at % 2 + 1 : 4,
      })),
    ),
    ...each(
      "b",
      [20, 40, 60, 100, 200].map((generated, at) => ({
        generated,
        time_ms: [4, 1, 4, 16, 40][at],
        engine: "python",
        ...at === 4 && { status: "node_limit" },
      })),
    ),
    ...each(
      "c",
      [{ length: 2 }, { length: 4 }, { length: 12 }, { status: "gave_up" }, { status: "gave_up" }]
        .map((row) => ({ ...row, generated: 5, time_ms: 32 })),
    ),
  ].map((row) =>
    row.instance === 5 ? { ...row, optimal_length: 6, ...!row.status && { length: 6 } } : row
  ),
  { run: { limits: { maxNodes: 200 } } },
);

Deno.test("effort by length has medians and quartiles, and keeps the runs that a limit stopped", () => {
  const { spec: { vconcat: [main, strip] }, caption, screenCaption } = chartIn(
    THREE,
    "nodes-by-length",
  );
  assertEquals(values(main, "strategy", "length", "runs", "q1", "median", "q3", "hollow"), [
    "a 2 4 17.5 25 35 false",
    "a 6 1 100 100 100 false",
    "b 2 4 35 50 70 false",
    "b 6 1 200 200 200 true",
    "c 2 3 5 5 5 true",
  ]);
  const { x, y } = main.layer[1].encoding;
  assertEquals([x.scale.domain, y.scale.domain, y.title], [
    [2, 6],
    [5, 200],
    "Nodes generated (log scale)",
  ]);
  assertEquals(values(strip, "strategy", "length", "unanswered", "share"), [
    "b 6 1 1",
    "c 2 1 0.25",
    "c 6 1 1",
  ]);
  assertMatch(
    caption,
    /^Medians at each length\. Lower is better\. A hollow mark .* left out\. The limit/,
  );
  assertMatch(screenCaption, /A band holds the middle half/);
  const marks = (layout) =>
    chartIn(THREE, "nodes-by-length", layout).spec.layer.map(({ mark }) => mark.type);
  assertEquals([marks(PHONE), marks(COLUMN)], [["area", "line", "point", "point"], [
    "line",
    "point",
    "point",
  ]]);
  const plain = chartOf([flat("a"), flat("reduce")], "nodes-by-length");
  assertEquals(values(plain.spec, "strategy"), ["a"]);
  assertMatch(
    plain.caption,
    /better\. Not shown: reduce, whose nodes leave out part of the work\./,
  );
  assertEquals(values(chartOf([flat("a"), flat("reduce")], "time-by-length").spec, "strategy"), [
    "a",
    "reduce",
  ]);
  assertMatch(
    omitted(flat("a", { optimal_length: undefined })),
    /"Time against optimal length" is left out: no run has a known/,
  );
});

Deno.test("every chart says which limits bound, and one of times marks its engines", () => {
  const timed = [];
  for (const { name, caption, draw } of THREE.sections[0].charts.drawn) {
    assert(caption.includes("The limit of 200 nodes stopped 1 of 15 runs."), name);
    const isMarked = JSON.stringify(draw(THREE.style)).includes("b [python]");
    assertEquals(/leaves out set-up.* python is a heuristic/.test(caption), isMarked, name);
    if (isMarked) timed.push(name);
  }
  assertEquals(timed, ["time-by-length", "runtime", "time-to-best", "cactus", "profile"]);
  const rows = [flat("a"), flat("b", { engine: "python", length: 4 })];
  for (const name of ["quality", "scatter"]) {
    const { spec, caption } = chartOf(rows, name, { metric: "time_ms" });
    assert(JSON.stringify(spec).includes("b [python]") && caption.includes("python is"), name);
  }
  assertEquals(THREE.style.colour("b [python]"), THREE.style.colour("b"));
});

Deno.test("the boxes have each strategy's spread, and the outcomes its statuses", () => {
  const box = ["strategy", "least", "q1", "median", "q3", "greatest", "pale", "answered"];
  const nodes = chartIn(THREE, "nodes");
  assertEquals(values(nodes.spec, ...box), [
    "a 10 20 30 50 100 false 5/5",
    "b 20 40 60 100 200 true 4/5",
    "c 5 5 5 5 5 true 3/5",
  ]);
  assertEquals(
    nodes.spec.layer.slice(1, 3).map((
      { transform, mark, encoding },
    ) => [transform[0].filter.equal, mark.fill, !!encoding.color]),
    [[false, undefined, true], [true, "white", false]],
  );
  assertMatch(nodes.caption, /A hollow box understates/);
  const failed = chartOf([flat("a"), flat("b", { status: "error" })], "nodes");
  assertEquals([values(failed.spec, "strategy"), values(failed.spec.layer.at(-1), "answered")], [[
    "a",
  ], ["5/5", "0/5"]]);
  assert(!/hollow/.test(failed.caption));
  assertEquals(values(chartIn(THREE, "length-ratio").spec, ...box)[2], "c 1 1.5 2 4 6 false 3/5");
  assertMatch(
    omitted(flat("a"), flat("b")),
    /over optimal length" is left out: no solution is longer than another/,
  );
  const outcomes = chartIn(THREE, "outcomes");
  assertEquals(values(outcomes.spec, "strategy", "outcome", "start", "end"), [
    "a solved, optimal 0 5",
    "b solved, optimal 0 4",
    "b node_limit 4 5",
    "c solved, optimal 0 1",
    "c solved, longer 1 3",
    "c gave_up 3 5",
  ]);
  assertEquals(outcomes.spec.encoding.color.scale.domain, [
    "solved, optimal",
    "solved, longer",
    "gave_up",
    "node_limit",
  ]);
  assertMatch(outcomes.caption, /^Every run, by its status\. The limit/);
  const unknown = chartOf([each("a", [{}, { optimal_length: undefined }])], "outcomes");
  assertEquals(values(unknown.spec, "outcome", "runs"), ["solved, optimal 1", "solved 1"]);
  assertMatch(unknown.caption, /Where no optimum is known/);
});

Deno.test("the ratios to the best have their intervals, with one end only for a bound", () => {
  // These factors have a geometric mean of 1, and an interval of 0.54413 to 1.8378.
  const varied = (name, middle, row) =>
    each(name, [0.5, 1, 1, 1, 2].map((factor) => ({ generated: middle * factor, ...row })));
  const report = reportOf([
    ...flat("best", { generated: 100 }),
    ...varied("close", 120),
    ...varied("far", 1000),
    ...flat("long", { generated: 50, length: 3 }),
    ...varied("stopped", 400, { status: "timeout" }),
    ...series("quitter", 5, (n) => n > 1 ? {} : { status: "gave_up" }),
    ...flat("reduce", { time_ms: 9 }),
  ]);
  const { spec, caption } = chartIn(report, "nodes-to-best");
  const [mark, closed, open, , , texts] = spec.layer;
  assertEquals(values(spec, "strategy", "ratio", "hollow"), [
    "best 1 false",
    "close 1.2 false",
    "far 10 false",
    "long 0.5 true",
    "stopped 4 true",
  ]);
  assertEquals(values(closed, "strategy", "from", "to"), [
    "close 0.65295 2.2054",
    "far 5.4413 18.378",
    "long 0.5 0.5",
  ]);
  assertEquals([values(open, "strategy", "from", "to"), values(mark, "ratio")], [[
    "stopped 2.1765 20",
  ], ["1"]]);
  assertEquals([closed.mark.strokeDash, open.mark.strokeDash], [undefined, [3, 2]]);
  assertEquals(values(texts, texts.encoding.text.field), [
    "1",
    "(1.20)",
    "10.0",
    "-",
    "0.500; 50.0% longer",
    "answered 4/5",
    "≥4.00; answered 0/5",
  ]);
  assertEquals(
    chartIn(report, "nodes-to-best", PHONE).spec.layer.at(-1).encoding.text.field,
    "text",
  );
  assertMatch(
    caption,
    /over that of best,.* 95% interval\. ≥ and ≤ [^?]* in round brackets .* hollow mark .* has no ratio\./,
  );
  assertMatch(
    chartOf([flat("a"), flat("b", { generated: 20 })], "nodes-to-best").caption,
    /95% interval\. No run/,
  );
  assertMatch(
    chartOf([series("a", 4), series("b", 4)], "nodes-to-best").caption,
    /too few instances for intervals/,
  );

  const cut = (name, answered, generated) =>
    series(name, 5, (n) => ({ generated, ...n > answered && { status: "timeout" } }));
  const bounds = chartOf([cut("a", 2, 10), cut("b", 1, 20)], "nodes-to-best");
  assertEquals(bounds.spec.layer.slice(1, 3).flatMap(({ data }) => data.values), []);
  assertMatch(bounds.caption, /is more\. \? marks a ratio of two bounds/);
  assertMatch(
    omitted(flat("a"), flat("b", { status: "error" })),
    /relative to the best" is left out: fewer than two/,
  );
  assertMatch(omitted(flat("a", { status: "error" })), /relative to the best" is left out/);
});

Deno.test("the cactus counts the answers within a time, and the profile within a multiple of the least", () => {
  const cactus = chartIn(THREE, "cactus");
  assertEquals(values(cactus.spec, "strategy", "answered", "bound").slice(3), [
    "a [plain] 4 8",
    "a [plain] 5 16",
    ...["1 1", "2 4", "3 4", "4 16"].map((step) => `b [python] ${step}`),
    ...["1 32", "2 32", "3 32"].map((step) => `c [plain] ${step}`),
  ]);
  assertMatch(cactus.caption, /answers do\. Any solution counts, also a longer one\. The limit/);
  // The least times are 1, 1, 4, 8 and 16. Each line runs on to the edge, at 50.
  const { spec } = chartIn(THREE, "profile");
  const steps = (name) =>
    values(spec, "strategy", "bound", "share").filter((row) => row[0] === name).map((row) =>
      row.split("] ")[1]
    );
  assertEquals(steps("a"), ["1 0.2", "1 0.4", "1 0.6", "1 0.8", "2 1", "50 1"]);
  assertEquals(steps("b"), ["1 0.2", "1 0.4", "2 0.6", "4 0.8", "50 0.8"]);
  assertEquals(steps("c"), ["8 0.2", "32 0.4", "32 0.6", "50 0.6"]);

  // 199 answers are thinned to every other one, and every seventeenth of those has a mark.
  const proof = { status: "unsolvable", generated: 0, time_ms: 0 };
  const long = chartOf([series("a", 200, (n) => n < 200 ? { time_ms: n } : proof)], "cactus");
  assertEquals(
    values(long.spec, "answered", "bound"),
    Array.from({ length: 100 }, (_, at) => `${2 * at + 1} ${2 * at + 1}`),
  );
  assertEquals(long.spec.data.values.flatMap(({ marked, answered }) => marked ? answered : []), [
    29,
    63,
    97,
    131,
    165,
    199,
  ]);
  assertMatch(long.caption, /needed no search are left out\. No run/);
  assertEquals(values(chartOf([series("a", 1)], "cactus").spec, "answered", "marked"), ["1 true"]);
  const one = chartOf([flat("a"), flat("b", { status: "error" })], "profile").spec;
  assertEquals([[...new Set(values(one, "strategy"))], one.layer[1].encoding.color.scale.domain], [[
    "a",
  ], ["a", "b"]]);
  assertMatch(omitted(flat("a")), /profile of time" is left out: there is only one strategy/);
  assertEquals(
    omitted(flat("a", { status: "error" }), flat("b", { status: "error" })).match(
      /no answer has a time/g,
    ).length,
    2,
  );
});

Deno.test("the quality chart keeps small differences apart beside a huge one", () => {
  const { spec, caption } = chartIn(THREE, "quality");
  // The fifth root of 10 x 20 x 30 x 50 x 100 is 31.291. c has 18 moves for 6.
  assertEquals(values(spec, "strategy", "effort", "quality", "excess", "hollow"), [
    "a 31.291 1 0 false",
    "b 62.583 1 0 true",
    "c 5 3 2 true",
  ]);
  const { field, scale, axis } = spec.layer[1].encoding.y;
  assertEquals([field, scale.type, scale.domain, axis.values], ["excess", "symlog", [0, 9], [
    0,
    0.01,
    0.1,
    1,
    9,
  ]]);
  assertMatch(caption, /better\. A hollow mark did not answer/);
  const sweep = chartOf([
    flat("astar"),
    flat("astar,weight=1.5", { length: 3 }),
    flat("bfs", { status: "timeout" }),
  ], "quality");
  assertEquals([values(sweep.spec, "sweep", "quality"), sweep.spec.layer[1].encoding.y.field], [[
    "astar 1",
    "astar 1.5",
  ], "quality"]);
  assertMatch(sweep.caption, /A line joins the settings of one strategy\. The limit/);
  assertMatch(
    chartOf([flat("a"), flat("reduce", { length: 4 })], "quality").spec.layer[1].encoding.x.title,
    /^Search time/,
  );
  assertMatch(
    omitted(flat("a", { length: 4 }), flat("b", { length: 4 })),
    /the strategies do not differ in the length/,
  );
  assertEquals(
    omitted(flat("a", { puzzle: "packing" })).match(/all solutions are equally good/g).length,
    3,
  );
});

Deno.test("solutions and estimates stand against the optimum, in cost where moves differ in it", () => {
  const band = ["strategy", "length", "runs", "q1", "median", "q3", "hollow"];
  const solutions = chartIn(THREE, "solution-length");
  assertEquals(values(solutions.spec, ...band), ["c 2 3 3 4 8 true"]);
  assertEquals(solutions.spec.layer[0].encoding.y.scale, {
    domain: [0, 8],
    nice: false,
    zero: false,
  });
  assertMatch(
    solutions.caption,
    /It also stands for a and b, whose solutions are optimal\. A hollow mark/,
  );
  const gaps = (name, skipped) =>
    series(
      name,
      3,
      (n) => ({ optimal_length: n, ...n === skipped ? { status: "gave_up" } : { length: 4 } }),
    );
  const crossed = chartOf([
    gaps("a", 1),
    gaps("b", 3),
    series("a", 4, () => ({ optimal_length: 3, status: "error" })).slice(3),
  ], "solution-length");
  assertEquals(values(crossed.spec.layer[0], "length"), ["1", "2", "3"]);
  assertMatch(crossed.caption, /A hollow mark leaves out/);
  const steep = chartOf(
    [flat("a", { length: 9 }), flat("b", { status: "error" })],
    "solution-length",
  );
  assertEquals(steep.spec.layer[0].encoding.y.scale, { type: "log", domain: [2, 10], nice: false });
  assertMatch(steep.caption, /is the optimal length\. No run/);
  assertEquals(
    chartOf([flat("a", { optimal_length: 0 })], "solution-length").spec.layer[0].encoding.y.scale
      .type,
    undefined,
  );
  assertMatch(
    omitted(flat("a")),
    /against optimal length" is left out: no solution is longer than a known optimum/,
  );

  const estimates = chartIn(THREE, "heuristic");
  assertEquals(values(estimates.spec, ...band), ["a 2 4 1 1.5 2 false", "a 6 1 4 4 4 false"]);
  assertEquals([
    values(estimates.spec.layer[0], "length", "median"),
    estimates.spec.layer[0].encoding.y.scale.domain,
  ], [["2 2", "6 6"], [0, 6]]);
  assertMatch(estimates.caption, /never passes\. The limit/);

  // The costs 10 to 130 make steps of 10: 10 and 14 share the first, and 125 and 130 the last.
  const heavy = (name, factor, h) =>
    each(
      name,
      [130, 10, 14, 21, 125, undefined].map((optimal_cost, at) => ({
        move_cost: "heavy",
        optimal_length: undefined,
        optimal: false,
        optimal_cost,
        cost: factor * (optimal_cost ?? 1),
        initial_h: at === 2 ? Infinity : h,
      })),
    );
  const report = reportOf([...heavy("a", 2, 7), ...heavy("b", 1, 7), ...heavy("c", 1, 200)]);
  const costs = chartIn(report, "solution-length");
  assertEquals(values(costs.spec, "strategy", "length", "median"), [
    "a 12 24",
    "a 21 42",
    "a 127.5 255",
  ]);
  assertEquals([costs.title, costs.spec.layer[0].encoding.x.title], [
    "Solution cost against optimal cost",
    "Optimal cost",
  ]);
  assertMatch(
    costs.caption,
    /^Medians in each of 12 ranges of cost\..* Left out: 1 board with no known optimal cost\./,
  );
  const guesses = chartIn(report, "heuristic");
  assertEquals(values(guesses.spec, "strategy", "length", "median", "hollow"), [
    "b 10 7 true",
    "b 21 7 false",
    "b 127.5 7 false",
    "c 10 200 true",
    "c 21 200 false",
    "c 127.5 200 false",
  ]);
  assertEquals(values(guesses.spec.layer[0], "median"), ["10", "21", "127.5"]);
  assertMatch(guesses.caption, /with an infinite one/);
});

Deno.test("the scatter has a point for each instance, on the border if it has no answer", () => {
  const { spec, plotted } = chartIn(THREE, "scatter");
  const points = ({ layer }) => values(layer[1], "instance", "baseline", "own", "answered");
  assertEquals(spec.concat.map(({ description }) => description), ["b", "c"]);
  assertEquals(points(spec.concat[0]).slice(3), ["4 50 100 by both", "5 100 1000 not by both"]);
  assertEquals([plotted.length, spec.concat[0].layer[1].encoding.size], [10, undefined]);
  const swapped = chartOf([
    each("a", [{ status: "timeout" }, { generated: 300 }]),
    each("b", [{ generated: 4 }]),
  ], "scatter");
  assertEquals(points(swapped.spec.concat[0]), ["1 1000 4 not by both"]);

  // The axis runs from 10 to 10,000, so a cell spans a factor of 1.24: 100 and 118 share one.
  const sizes = [[100, 100], [118, 100], [125, 100], [100, 125], [20, 1000]];
  const crowd = (name, side) =>
    series(name, 606, (n) => ({ generated: n > 605 ? 900 : sizes[n % 5][side] }));
  const [, layer] = chartOf([crowd("a", 0), crowd("b", 1)], "scatter").spec.concat[0].layer;
  assertEquals(values(layer, "baseline", "own", "instances"), [
    "118 100 242",
    "125 100 121",
    "100 125 121",
    "20 1000 121",
    "900 900 1",
  ]);
  assertEquals(layer.encoding.size.field, "instances");

  const shown = (...rows) => {
    const { spec, caption } = chartOf(rows, "scatter");
    return `${caption.split(" ")[0]} ${spec.concat.map(({ description }) => description)}`;
  };
  assertEquals([
    shown(flat("a"), flat("reduce"), flat("b"), flat("c", { status: "error" })),
    shown(flat("a"), flat("reduce")),
    shown(flat("reduce"), flat("a"), flat("b")),
    shown(flat("a"), flat("b"), flat("c", { generated: undefined })),
  ], ["Nodes b,c", "Search reduce", "Search a,b", "Search b,c"]);
  assertMatch(
    omitted(flat("a", { status: "error" }), flat("b", { status: "error" })),
    /baseline" is left out: no run has a figure/,
  );
  const grid = (count, layout) => {
    const { columns, concat: [{ width }] } = chartIn(reportOf(many(count)), "scatter", layout).spec;
    return [columns, width];
  };
  assertEquals([grid(2), grid(2, PHONE), grid(7), grid(8), grid(3, PHONE)], [
    [3, 340],
    [2, 270],
    [3, 190],
    [4, 190],
    [2, 113],
  ]);
  const named =
    chartIn(reportOf([...flat("a"), ...flat("b".repeat(60))]), "scatter").spec.concat[0];
  assertEquals([named.title.text.map(({ length }) => length), named.title.offset], [[49, 11], 5.5]);
  const titles = (layout) => chartIn(THREE, "scatter", layout).spec.concat[0].layer[1].encoding;
  assertEquals([WIDE, PHONE].map(titles).map(({ y, shape }) => [y.title, shape.legend.direction]), [
    ["Nodes generated (log scale)", undefined],
    [null, "horizontal"],
  ]);
});

Deno.test("the main chart suits the results, and more than six lines go in panels", () => {
  const main = (rows, request) => reportOf(rows, request).sections[0].charts.drawn[0].name;
  const byLength = (rows, lengthOf) =>
    rows.map((row) => ({
      ...row,
      optimal_length: lengthOf(row.instance),
      length: lengthOf(row.instance),
    }));
  assertEquals([
    main(many(2)),
    main(many(2), { metric: "time_ms" }),
    main(many(2, (at) => ({ length: 2 + at }))),
    main(byLength(many(6), (n) => n <= 3 ? n : undefined)),
    main(byLength(series("a", 7), (n) => n <= 3 ? n : undefined)),
    main(byLength(many(7), (n) => n)),
  ], ["nodes", "runtime", "quality", "nodes-by-length", "nodes", "nodes-to-best"]);
  const report = reportOf(many(13, (at) => ({ generated: 100 - at })));
  for (const name of ["nodes-by-length", "cactus", "profile"]) {
    const { concat } = chartIn(report, name).spec;
    assertEquals(concat.map((panel) => [...new Set(values(panel, "strategy"))].join()), [
      "s12,s11,s10,s9,s8",
      "s7,s6,s5,s4",
      "s3,s2,s1,s0",
    ]);
  }
});

Deno.test("an axis has round ends that hold its values", () => {
  const ticks = (ends, most) => {
    const { scale, axis } = logAxis("x", "X", ends, most);
    return [scale.domain, axis.values, axis.format];
  };
  assertEquals(ticks([3, 70]), [[2, 100], [2, 5, 10, 20, 50, 100], "~s"]);
  assertEquals(ticks([0.02, 700]), [[0.01, 1000], [0.01, 0.1, 1, 10, 100, 1000], ",~f"]);
  assertEquals(ticks([1, 1e6], 3), [[1, 1e6], [1, 1000, 1e6], "~s"]);
  assertEquals(ticks([5, 5])[0], [5, 10]);
  assertEquals(ticks([1, 500])[1], [1, 10, 100, 1000]);
  const whole = (ends) => {
    const { scale, axis } = wholeAxis("x", "X", ends);
    return [...scale.domain, axis.tickCount];
  };
  assertEquals([[4, 4], [0, 0], [2, 40]].map(whole), [[3, 5, 2], [0, 1, 1], [2, 40, 8]]);
  assertEquals(linearAxis("x", "X", [1.5, 9]).scale.domain, [1.5, 9]);
});

/** Every number in a value, by its path. */
function numbersIn(value, path = "") {
  if (typeof value === "number") return [[path, value]];
  return Object.entries(value instanceof Object ? value : {}).flatMap(([key, inner]) =>
    numbersIn(inner, `${path}.${key}`)
  );
}

Deno.test("marks, lines and gaps grow with the type", () => {
  const crowd = reportOf(
    ["a", "b"].flatMap((name) => series(name, 601, (n) => ({ generated: n }))),
  );
  const LENGTHS = /(mark\.(strokeWidth|dx)|title\.offset|legend\.(rowPadding|symbolStrokeWidth))$/;
  const AREAS = /(mark\.size|symbolSize|size\.scale\.range\.\d)$/;
  const charts = [...THREE.sections[0].charts.drawn, crowd.sections[0].charts.drawn.at(-1)];
  let checked = 0;
  for (const { name, draw } of charts) {
    const [small, large] = [22, 44].map((font) => THREE.style.with({ ...PHONE, font, width: 900 }))
      .map((style) => new Map(numbersIn(style.frame(draw(style)))));
    for (const [path, value] of small) {
      // Hairlines, and the offset of the chart's own title, are the same at any size.
      if (value < 1 && path.endsWith("mark.strokeWidth") && value === large.get(path)) continue;
      if (path.startsWith(".config.title") || !(LENGTHS.test(path) || AREAS.test(path))) continue;
      assert(large.get(path) >= (AREAS.test(path) && value > 30 ? 4 : 2) * value, `${name}${path}`);
      checked++;
    }
  }
  assert(checked > 80);
});

Deno.test("a style lays out names and legends, and takes a theme", () => {
  const style = new Style(["a", "b"], WIDE);
  const phone = style.with(PHONE);
  const named = (length) => [{ strategy: "x".repeat(length) }, { strategy: "y" }];
  // A line holds 44 characters, or 36 on a phone, where the name stands above its bar.
  const bars = (own, length) => {
    const { height, thickness, y } = own.bars(named(length));
    return [height.step, thickness, y.axis.labelOffset];
  };
  assertEquals([bars(style, 44), bars(style, 45), bars(phone, 36), bars(phone, 37)], [
    [24, 14, undefined],
    [32, 14, undefined],
    [28.5, 10, -6],
    [41.5, 10, -19],
  ]);
  assertMatch(phone.legend(["a"]).labelExpr, /\(\?=\.\{37\}\)\(\.\{1,35\}\[ ,\]\|\.\{36\}\)/);
  assertEquals([
    style.labelledBars(named(1)).width,
    style.with({ ...PHONE, font: 22 }).labelledBars(named(1)).width,
  ], [520, 238]);
  // A column takes 11 x (0.62 x its longest name + 2.2) of the 281 that there are.
  const columns = (...lengths) => phone.legend(lengths.map((length) => "x".repeat(length))).columns;
  assertEquals([
    columns(6, 6, 6, 6),
    columns(7, 7, 7, 7),
    columns(17, 17, 17),
    columns(18, 1, 18, 1),
    columns(18, 18, 1, 1),
  ], [4, 3, 2, 1, 3]);

  const { config } = style.frame({});
  const paper = style.with(COLUMN).frame({}).config;
  assertEquals([config.axis.titleFontSize, config.axis.tickSize, config.legend.orient], [
    12,
    undefined,
    undefined,
  ]);
  assertEquals([paper.axis.titleFontSize, paper.axis.tickSize, paper.legend.orient], [
    7.5,
    3,
    "bottom",
  ]);
  assertEquals(paper.legend.rowPadding, 1.5);
  const rows = [{ strategy: "a" }, { strategy: "b" }];
  assertEquals(
    [style, style.with(COLUMN)].map((own) => own.lines(rows, {}).encoding.strokeDash?.scale.range),
    [undefined, [[], [4, 2]]],
  );

  const themed = (theme) => new Style(["a", "b", "c"], WIDE, theme);
  const own = themed({
    range: { category: ["red", "blue"] },
    axis: { gridColor: "pink" },
    view: null,
    font: {},
  });
  assertEquals([..."abc"].map((name) => own.colour(name)), ["red", "blue", "red"]);
  assertEquals([[], "set1"].map((category) => themed({ range: { category } }).colour("a")), [
    "#0072b2",
    "#0072b2",
  ]);
  const { axis, view, font } = own.frame({}).config;
  assertEquals([axis.gridColor, axis.labelFontSize, view, font], ["pink", 11, null, {}]);
  assertEquals(themed({ axis: [1] }).frame({}).config.axis, [1]);
  const { title, names } = style.frame({ names: ["constructor", "a"] }, {
    text: "T",
    subtitle: ["ab ".repeat(40)],
  });
  assertEquals([title.subtitle.map(({ length }) => length), names], [[83, 36], [
    "constructor\u200b",
    "a",
  ]]);
});

Deno.test("a ratio of too few instances has its own mark, and no interval is described", () => {
  const two = (name, row) => series(name, 2, () => row);
  const { spec, caption } = chartOf(
    [two("a"), two("b", { generated: 40 }), two("c", { status: "timeout", generated: 90 })],
    "nodes-to-best",
  );
  assertEquals(values(spec.layer.at(-1), "text"), ["1", "[4.00]", "[≥9.00]"]);
  assertMatch(caption, /≥ and ≤ mark bounds\. A ratio in square brackets is of too few/);
  assert(!/dashed|no clear difference/.test(caption), caption);
});

Deno.test("no two lines of a panel share a colour", () => {
  const style = new Style([..."abcde"], WIDE, { range: { category: ["red", "green", "blue"] } });
  const colours = (names) =>
    style.colours([...names].map((strategy) => ({ strategy }))).scale.range;
  assertEquals(colours("dab"), ["blue", "red", "green"]);
  assertEquals(colours("de"), ["red", "green"]);
  assertEquals(colours("abcd"), ["red", "green", "blue", "red"]);
});

Deno.test("time leads where the nodes of only one rival can be shown", () => {
  const lead = (...names) =>
    sectionOf(names.flatMap((name) => series(name, 6))).charts.drawn[0].name;
  assertEquals(
    [lead("a", "jps"), lead("a", "b", "jps"), lead("a")],
    ["runtime", "nodes", "nodes"],
  );
});

Deno.test("the highest cost shares the last step of a chart by cost", () => {
  const costs = [100, 199, 200];
  const rows = series(
    "a",
    3,
    (n) => ({ move_cost: "heavy", cost: costs[n - 1], optimal_cost: costs[n - 1], initial_h: 5 }),
  );
  const bands = JSON.stringify(chartOf(rows, "heuristic").spec).matchAll(
    /"length":([\d.]+),"hollow"/g,
  );
  assertEquals([...new Set(bands.map(([, cost]) => +cost))], [100, 199.5]);
});
