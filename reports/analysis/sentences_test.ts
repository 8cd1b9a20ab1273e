import { assert, assertEquals, assertMatch } from "@std/assert";
import { sandbox, slowTest } from "../../cli/testing.ts";
import { csvColumns, lines, reportOn, sectionOf, series } from "../testing.ts";

/** Factors whose geometric mean is 1, and whose interval is 0.544 to 1.84. */
const SPREAD = [0.5, 1, 1, 1, 2];
const flat = (name, row) => series(name, 5, () => row);
const spread = (name, key, middle, row) =>
  series(name, 5, (n) => ({ [key]: middle * SPREAD[n - 1], ...row }));
const said = (rows, request) => sectionOf(rows.flat(), request).sentences;
const LIMITED = { run: { limits: { maxNodes: 3000, timeout: 5 } } };

Deno.test("the sentences name who needs the fewest nodes, who is fastest, and what a trade costs", () => {
  const scope = "Of the 3 strategies that answered all 5 boards optimally, ";
  assertEquals(
    said([
      flat("bfs", { generated: 9000, time_ms: 900 }),
      spread("astar", "generated", 100, { time_ms: 280, engine: "compiled" }),
      flat("idastar", { generated: 400, time_ms: 100 }),
      flat("beam", { generated: 10, time_ms: 400, length: 5 }),
    ]),
    [
      "beam finds longer solutions than astar: 5.00 moves on average against 2.00 (2.50 times as " +
      "long in the geometric mean, 95% interval 2.50 to 2.50, on 5 boards; those of astar are optimal).",
      `${scope}astar generates the fewest nodes: 4.00 times fewer than idastar (95% interval 2.18 ` +
      "to 7.35, on 5 boards).",
      "beam generates 10.0 times fewer nodes than astar (95% interval 5.44 to 18.4, on 5 boards), " +
      "but it finds longer solutions: 5.00 moves on average against 2.00.",
      `${scope}idastar is the fastest: 2.80 times faster than astar (95% interval 2.80 to 2.80, ` +
      "on 5 boards; plain code against compiled code).",
    ],
  );
});

Deno.test("the fewest needs a clear difference from every rival, not only from the next", () => {
  const rows = [flat("a", { generated: 100 }), flat("b", { generated: 120 })];
  assertEquals(said([...rows, spread("c", "generated", 130)]).slice(0, 2), [
    "There is no clear difference in nodes between a and c (the second over the first: 1.30, " +
    "95% interval 0.707 to 2.39, on 5 boards).",
    "a generates 1.20 times fewer nodes than b (95% interval 1.20 to 1.20, on 5 boards).",
  ]);
  const far = (count) => [..."wxyz"].slice(0, count).map((name) => flat(name, { generated: 900 }));
  const unclear = [spread("c", "generated", 130), spread("d", "generated", 140)];
  const [draw, win] = said([...rows, ...unclear, ...far(3)]);
  assertEquals(
    draw,
    "There is no clear difference in nodes between a and any of c and d (on 5 boards).",
  );
  assertMatch(win, /on 5 boards\), and also fewer than w, x and y\.$/);
  assertMatch(said([...rows, ...unclear, ...far(4)])[1], /, and also fewer than 4 others\.$/);
  assertMatch(said([...rows, flat("reduce")])[0], /^a generates 1.20 times fewer nodes than b/);
  assertMatch(
    said([...rows, ...far(1), flat("jps:octile")])[0],
    /^a generates 1.20 times .* also fewer than w/,
  );
});

Deno.test("equal counts are the same, close times about the same, and few instances too few", () => {
  assertEquals(said([flat("a", { time_ms: 100 }), flat("b", { time_ms: 105 })]), [
    "a and b generate the same number of nodes (on 5 boards).",
    "a takes about the same time as b: the noise of timing alone can give a factor of 1.20 (the second " +
    "over the first: 1.05, 95% interval 1.05 to 1.05, on 5 boards).",
  ]);
  assertEquals(said([series("a", 1, () => ({ generated: 90, time_ms: 3 })), series("b", 1)]), [
    "1 board is too few for a conclusion on nodes: b needed 10.0 and a 90.0.",
    "1 board is too few for a conclusion on time: b took 1.00 ms and a 3.00 ms.",
  ]);
  const few = (name, row) => series(name, 2, () => row);
  assertEquals(
    said([few("a"), few("b", { generated: 20 }), few("c", { generated: 40, length: 3 })]).slice(
      0,
      2,
    ),
    [
      "2 boards are too few for a conclusion on solution length: a has 2.00 moves on average and c 3.00.",
      "2 boards are too few for a conclusion on nodes: a needed 10.0 and b 20.0, in the geometric mean.",
    ],
  );
  const quitter = (name, count) =>
    series(name, 6, (n) => n <= count ? { generated: 20 } : { status: "gave_up" });
  assertEquals(
    said([series("a", 6), quitter("b", 1), quitter("c", 3)])[1],
    "The 3 boards that both have a figure for are too few for a conclusion on nodes between a and any of b and c.",
  );
  assertEquals(
    said([
      few("a"),
      few("b", { status: "node_limit", generated: 3000 }),
      few("c", { status: "node_limit", generated: 3000 }),
    ], LIMITED)[1],
    "2 boards are too few for a conclusion on nodes: a needed 10.0 and the nearest, b, at least " +
      "3,000, in the geometric mean (runs stopped by the limit of 3,000 nodes count up to there).",
  );
});

Deno.test("a lower bound can lose, but wins nothing, and two of them name no winner", () => {
  const cut = (name, answered, generated) =>
    series(
      name,
      5,
      (n) => n > answered ? { status: "node_limit", generated: 3000, time_ms: 300 } : { generated },
    );
  assertEquals(said([cut("a", 4, 1), cut("b", 1, 2000)], LIMITED), [
    "a answered 4 of 5 boards within the limit of 3,000 nodes, while b answered 1.",
    "It is not known whether a needs fewer nodes or less time than b, since the limit of 3,000 " +
    "nodes stopped runs of a and b.",
  ]);
  assertEquals(said([cut("a", 4, 1), flat("b", { generated: 900, time_ms: 90 })]), [
    "b answered all 5 boards within the limit on nodes, while a answered 4.",
    "It is not known whether b needs fewer nodes or less time than a, since the limit on nodes " +
    "stopped runs of a.",
  ]);
  assertEquals(
    said([cut("a", 0), spread("b", "generated", 100)], LIMITED)[1],
    "b generates at least 30.0 times fewer nodes than a (95% interval 16.3 or more, on 5 boards; " +
      "runs stopped by the limit of 3,000 nodes count up to there).",
  );
  assertMatch(
    said([cut("a", 3, 1), cut("b", 3, 2), cut("c", 3, 3)], LIMITED)[1],
    /than b and c, since the limit of 3,000 nodes stopped some of their runs\.$/,
  );
  assertEquals(said([cut("a", 0), cut("b", 0)], LIMITED), [
    "No strategy answered any board within the limit of 3,000 nodes.",
  ]);
  assertMatch(
    said(
      [cut("z", 4, 1), flat("a"), flat("b", { generated: 20 }), flat("c", { generated: 30 })],
      LIMITED,
    )[1],
    /^Of the 3 strategies that answered all 5 boards within the limit of 3,000 nodes, a generates the fewest/,
  );
});

Deno.test("coverage is counted, and nobody is blamed for what it was not run on", () => {
  const some = (name, count) => series(name, 5, (n) => n > count ? { status: "gave_up" } : {});
  const first = (...rows) => said(rows)[0];
  assertEquals(
    first(some("b", 5), some("a", 5), some("c", 2), some("d", 1), some("e", 0)),
    "a and b each answered all 5 boards, while c answered 2, d answered 1, and e answered none.",
  );
  assertEquals(
    first(...[5, 5, 5, 5, 4, 3, 2, 2, 1].map((count, at) => some(`s${at}`, count))),
    "4 strategies each answered all 5 boards, while s4 answered 4, s5 answered 3, and the other 3 answered fewer.",
  );
  assertEquals(
    first(series("a", 5), series("b", 3)),
    "a answered all 5 boards, while b answered 3 (it was not run on 2).",
  );
  assertEquals(
    first(series("a", 5), series("b", 3), some("c", 3)),
    "a answered all 5 boards, while b and c each answered 3 (b did not run on all).",
  );
  assertEquals(
    first(series("a", 1), some("b", 0).slice(0, 1)),
    "a answered the board, while b answered none.",
  );
  const proof = { status: "unsolvable", optimal_length: undefined, generated: 0, time_ms: 0 };
  assertEquals(said([flat("b", proof), flat("a", proof)]), ["a and b each answered all 5 boards."]);
  assertEquals(
    said(
      [series("a", 4, (n) => [{}, { length: 4 }, proof, { status: "timeout" }][n - 1])],
      LIMITED,
    ),
    ["a solved 2 of 4 boards within the limit of 5 s, 1 of them known to be optimal, and proved 1 more unsolvable."],
  );
  assertEquals(said([flat("a")]), ["a solved 5 of 5 boards optimally."]);
  assertEquals(said([flat("a", { optimal_length: undefined })]), ["a solved 5 of 5 boards."]);
});

Deno.test("a strategy that gave up is compared on what it answered, and saves only at a price", () => {
  const quitter = (name, row) => series(name, 6, (n) => n === 6 ? { status: "gave_up" } : row);
  const basis = "(95% interval 3.00 to 3.00, on the 5 boards that both have a figure for)";
  assertEquals(
    said([series("a", 6), quitter("b", { generated: 30 }), quitter("c", { generated: 40 })])[1],
    `a generates 3.00 times fewer nodes than b ${basis}, and also fewer than c, on the boards that ` +
      "each has a figure for.",
  );
  const whole = (name, generated) => series(name, 6, () => ({ generated, length: 4 }));
  assertMatch(
    said([series("a", 6), whole("b", 20), whole("c", 30), quitter("d", { generated: 40 })])[2],
    /also fewer than c and d, on the boards that each has a figure for\.$/,
  );
  const slow = series("a", 6, () => ({ generated: 30, time_ms: 300 }));
  assertEquals(
    said([slow, quitter("b", { time_ms: 100, length: 4 })])[1],
    `b generates 3.00 times fewer nodes than a ${basis} and is 3.00 times faster than a ${basis}, ` +
      "but it answered 5 of 6 boards, against 6, and it finds longer solutions on the 5 boards " +
      "that both solved: 4.00 moves on average against 2.00.",
  );
  // The greatest saving is the one that is told, but one over all the instances comes first.
  const long = (name, generated) => series(name, 6, () => ({ generated, length: 4, time_ms: 300 }));
  assertMatch(
    said([slow, quitter("b", { generated: 1, time_ms: 300 }), long("c", 15), long("d", 10)])[2],
    /^d generates 3.00 times fewer nodes than a/,
  );
});

Deno.test("a difference in quality passes the test that one in nodes does, and shortest is for optima", () => {
  const lengths = (name, values, row) =>
    series(name, 5, (n) => ({ length: values[n - 1], ...row }));
  const unknown = { optimal_length: undefined, optimal: undefined };
  // The logarithms of the ratios are 0, 0, 0, 0 and ln 2: a mean of 0.1386, and a margin of 0.3849.
  assertEquals(
    said([lengths("a", [4, 4, 4, 4, 4], { generated: 30 }), lengths("b", [4, 4, 4, 4, 8])]).slice(
      0,
      2,
    ),
    [
      "There is no clear difference in solution length between a and b (the second over the " +
      "first: 1.15, 95% interval 0.782 to 1.69, on 5 boards).",
      "b generates 3.00 times fewer nodes than a (95% interval 3.00 to 3.00, on 5 boards), but its " +
      "solutions have 4.80 moves on average against 4.00, though that is no clear difference in length.",
    ],
  );
  const pair = (row) => [flat("a", { length: 4, ...row }), flat("b", { length: 8, ...row })];
  assertMatch(
    said(pair())[0],
    /^b finds longer solutions than a: .*; the optimum averages 2\.00\)\.$/,
  );
  assertMatch(said(pair(unknown))[0], /; neither is known to be optimal\)\.$/);
  assertMatch(said([...pair(), flat("c", { length: 9 })])[0], /\), and so does c\.$/);
  assertMatch(
    said([...pair(), flat("c", { length: 9 }), flat("d", { length: 9 })])[0],
    /and so do c and d\.$/,
  );
  assertMatch(
    said([
      ...pair(unknown),
      ...[2, 3].map((n) => flat(`a${n}`, { length: 4, generated: 10 * n, ...unknown })),
    ])[1],
    /^Of the 3 strategies that answered all 5 boards with the least total length found, a generates the fewest/,
  );
  const heavy = (name, cost) =>
    flat(name, { move_cost: "heavy", cost, optimal_cost: 15, optimal: cost === 15 });
  assertMatch(
    said([heavy("a", 15), heavy("b", 45)])[0],
    /^b finds costlier solutions than a: a cost of 45\.0 on average against 15\.0 \(3\.00 times as costly/,
  );
});

Deno.test("costs of any size compare, and the optimum is that of the instances that both solved", () => {
  const rows = (name, cost, skipped) =>
    series(name, 7, (n) => ({
      move_cost: "heavy",
      optimal_cost: n < 6 ? 0.01 : 0.02,
      ...n === skipped ? { status: "gave_up" } : { cost, optimal: false },
    }));
  assertMatch(
    said([rows("a", 0.02, 6), rows("b", 0.06, 7)])[1],
    /\(3\.00 times as costly .* on the 5 boards that both solved; the optimum averages 0\.0100\)/,
  );
});

Deno.test("where the totals and the ratios disagree on quality, neither strategy is named", () => {
  // b is twice as long on eleven short boards, and a tenth shorter on a long one.
  const rows = (name, short, long, generated) =>
    series(
      name,
      12,
      (n) => ({ length: n < 12 ? short : long, optimal_length: undefined, generated }),
    );
  const [quality, trade] = said([rows("a", 2, 1000, 30), rows("b", 4, 900, 10)]);
  assertMatch(
    quality,
    /^The totals and the ratios disagree on the difference in solution length between b and a/,
  );
  assertMatch(
    trade,
    /^b generates 3.00 times fewer .*, but its solutions are longer on a typical board\.$/,
  );
  assertMatch(
    said([rows("a", 2, 1000, 10), rows("b", 4, 900, 30)])[1],
    /^a generates .*, but its solutions have 85\.2 moves on average against 78\.7, though/,
  );
});

Deno.test("quality on the shared instances names nobody against the ranking's own figure", () => {
  // b is longer on the five that both solved, but a is far longer on one that only it solved.
  const rows = (name, skipped, lengthOf) =>
    series(name, 7, (n) => n === skipped ? { status: "gave_up" } : { length: lengthOf(n) });
  assertMatch(
    said([rows("a", 7, (n) => n < 6 ? 2 : 90), rows("b", 6, () => 4)])[1],
    /^The totals and the ratios disagree on the difference in solution length between b and a/,
  );
});

Deno.test("the strategy that answers more still pays for longer solutions", () => {
  const solving = (name, isSolved, row) =>
    series(name, 6, (n) => isSolved(n) ? row : { status: "node_limit", generated: 3000 });
  const exact = solving("exact", (n) => n > 1, { generated: 3000 });
  assertMatch(
    said([solving("quick", () => true, { length: 6 }), exact])[1],
    /^quick generates at least 300 times .*, but it finds longer solutions on the 5 boards that both solved: 6\.00 /,
  );
  // Here they agree on all that both solved, and the sixth solution is 8 moves where 2 suffice.
  const quick = series("quick", 6, (n) => ({ length: n > 1 ? 2 : 8 }));
  assertMatch(
    said([quick, exact])[1],
    /, but its solutions total 1\.50 times the optimal length, against 1\.00, each on only the boards that it solved\.$/,
  );
});

Deno.test("a sentence says what its figures leave out, and where they are of unlike things", () => {
  const timed = (a, b, ...more) =>
    said([flat("a", { time_ms: 100, ...a }), flat("b", { time_ms: 300, ...b }), ...more]).at(-1);
  // The five searches save 1,000 ms in all.
  assertMatch(
    timed({ setup_ms: 250 }, { setup_ms: 40 }),
    /on 5 boards; not counting its 1,250 ms of set-up\)\.$/,
  );
  assertMatch(timed({ setup_ms: 250 }, { setup_ms: 60 }), /on 5 boards\)\.$/);
  assertMatch(timed({}, { engine: "python" }), /; plain code against a heuristic in Python\)\.$/);
  assertMatch(
    timed({ engine: "external" }, { engine: "gpu" }),
    /; another program against gpu\)\.$/,
  );
  assertMatch(
    timed({}, {}, flat("c", { time_ms: 900, engine: "python" })),
    /; both plain code, unlike some of the others\)/,
  );
  assertMatch(
    timed({}, { time_ms: 100 }, flat("c", { time_ms: 100, engine: "python" })),
    /^a takes about the same time as b and c: .*\(on 5 boards; not all ran on the same engine\)\.$/,
  );
  assertMatch(
    said([flat("a", { time_ms: 100 }), spread("b", "time_ms", 186)])[1],
    /^There is no clear difference in time .* 1\.01 to 3\.42, on 5 boards; with the noise of timing added, the interval includes 1\)\.$/,
  );
  assertMatch(
    said([flat("a", { time_ms: 100 }), spread("b", "time_ms", 150)])[1],
    /on 5 boards\)\.$/,
  );
  assertMatch(timed({}, { solutions: 4 }), /; only b counted all the solutions\)\.$/);
  assertMatch(timed({ solutions: 4 }, { solutions: 4 }), /on 5 boards\)\.$/);
  assertEquals(
    said([
      flat("a"),
      flat("reduce"),
      flat("x", { generated: undefined }),
      flat("y", { generated: undefined }),
    ])[0],
    "reduce counts only part of its work and x and y give no figure for generated, so no conclusion on nodes covers them.",
  );
});

async function ran(words) {
  using box = sandbox();
  await box.run(`compare ${words} --out run --no-report`);
  const section = reportOn(box.path("run")).sections[0];
  return { ...section, text: section.sentences.join("\n") };
}

slowTest("real runs on which a sentence could claim too much", async () => {
  const limited = await ran(
    "--strategy idastar bidirectional --dataset depth,min=22,max=30,count=20 --max-nodes 3000",
  );
  assertMatch(lines(limited.ranking)[1], /^2 \| bidirectional \| 20\/100 .* 1\.16\? /);
  assertMatch(limited.text, /not known whether idastar:manhattan needs fewer nodes/);
  assert(!/times/.test(limited.text), limited.text);

  const unproved = await ran(
    "--strategy reduce best-first --dataset random,size=4x4,count=6 --optimum-nodes 0",
  );
  assertMatch(
    unproved.text,
    /finds longer solutions than reduce: .*neither is known to be optimal/,
  );
  assert(!/shortest|fewer nodes/.test(unproved.text), unproved.text);

  const close = await ran(
    "--strategy astar,undo=true bnb:manhattan idastar --dataset random,count=10",
  );
  assertMatch(
    close.text,
    /no clear difference in nodes between astar:manhattan,undo=true and idastar/,
  );
  assert(!/fewest/.test(close.text), close.text);

  const tied = await ran(
    "--strategy astar,weight=2 astar,weight=2,order=RDLU --dataset random,count=20",
  );
  assertMatch(tied.text, /^There is no clear difference in solution length .* 0\.991 to 1\.08,/);

  const factors = async (limit) =>
    csvColumns(
      await ran(`--strategy astar dfs --dataset random,count=20${limit}`),
      "summary.csv",
      "branching_factor",
    )
      .map(Number);
  const [[astar, bound], [, dfs]] = [await factors(" --max-nodes 20000"), await factors("")];
  assert(astar < bound && bound < dfs, `${[astar, bound, dfs]}`);
});

Deno.test("a mean of too few instances is named, and so is the noise that hides a difference", () => {
  const two = (name, counts) => series(name, 2, (n) => ({ generated: counts[n - 1] }));
  assertMatch(
    said([two("a", [1, 100]), two("b", [4, 400])])[0],
    /: a needed 10\.0 and b 40\.0, in the geometric mean\.$/,
  );
  assertEquals(
    said([flat("a", { time_ms: 0.1 }), flat("b", { time_ms: 0.186 })])[1],
    "The searches are too short to tell a difference in time between a and b: the noise of timing " +
      "alone can give a factor of 2.00 (the second over the first: 1.86, 95% interval 1.86 to " +
      "1.86, on 5 boards).",
  );
});

Deno.test("a poor strategy hides no sentence about better ones", () => {
  const poor = flat("poor", { generated: 1, length: 90 });
  const once = (name, generated, length) =>
    series(name, 5, (n) => ({ generated, length: n > 1 ? 2 : length }));
  const onNodes = (...rows) =>
    said(rows).flatMap((text) => /^\w+ generates .*? than \w+/.exec(text) ?? []);
  const exact = flat("exact", { generated: 800 });
  const ofPoor = "poor generates 800 times fewer nodes than exact";
  assertEquals(onNodes(exact, once("near", 400, 3), once("quick", 8, 5), once("z", 80, 7), poor), [
    "near generates 2.00 times fewer nodes than exact",
    "quick generates 100 times fewer nodes than exact",
    ofPoor,
  ]);
  assertEquals(onNodes(exact, once("slow", 1600, 3), once("slower", 3200, 3), poor), [
    "exact generates 2.00 times fewer nodes than slow",
    ofPoor,
  ]);
});
