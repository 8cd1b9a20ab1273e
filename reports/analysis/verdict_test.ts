import { assert, assertEquals, assertMatch } from "@std/assert";
import fc from "fast-check";
import { sandbox } from "../../cli/testing.ts";
import { runExperiment } from "../../mod.ts";
import { lines, reportOn, sectionOf, series } from "../testing.ts";

/** Factors whose geometric mean is 1, and whose interval is 0.542 to 1.84. */
const SPREAD = [0.5, 1, 1, 1, 2];
const flat = (name, row) => series(name, 5, () => row);

Deno.test("the sentences name who needs the fewest nodes, who is fastest, and what a trade costs", () => {
  const { sentences } = sectionOf([
    ...flat("bfs", { generated: 9000, time_ms: 900 }),
    ...series("astar:manhattan", 5, (n) => ({ generated: 100 * SPREAD[n - 1], time_ms: 280 })),
    ...flat("idastar:linear-conflict", { generated: 400, time_ms: 100 }),
    ...flat("beam", { generated: 10, time_ms: 400, length: 5 }),
  ]);
  assertEquals(sentences, [
    "Of the 3 strategies that answered all 5 boards with the shortest solutions, astar:manhattan " +
    "generates the fewest nodes: 4.00 times fewer than idastar:linear-conflict " +
    "(95% interval 2.18 to 7.35, on 5 boards).",
    "Among them, idastar:linear-conflict is the fastest: 2.80 times faster than astar:manhattan " +
    "(95% interval 2.80 to 2.80, on 5 boards; plain code against compiled).",
    "beam generates 10.0 times fewer nodes than astar:manhattan (95% interval 5.44 to 18.4, " +
    "on 5 boards), but it finds longer solutions: 5.00 moves on average, against 2.00.",
  ]);
});

Deno.test("equal counts are the same, close times about the same, and few instances too few", () => {
  assertEquals(
    sectionOf([...flat("a", { time_ms: 100 }), ...flat("b", { time_ms: 105 })]).sentences,
    [
      "a and b generate the same number of nodes (on 5 boards).",
      "a and b take about the same time, as far as the noise of timing lets one tell " +
      "(ratio 1.05, 95% interval 1.05 to 1.05, on 5 boards).",
    ],
  );
  assertEquals(
    sectionOf([
      ...flat("a", { generated: 110 }),
      ...series("b", 5, (n) => ({ generated: 100 * SPREAD[n - 1] })),
    ]).sentences[0],
    "There is no clear difference in nodes between b and a (ratio 1.10, 95% interval 0.599 to 2.02, on 5 boards).",
  );
  assertEquals(
    sectionOf([...series("a", 1, () => ({ generated: 90 })), ...series("b", 1)]).sentences[0],
    "1 board is too few for a conclusion on nodes: b needed 10.0 and a 90.0.",
  );
});

Deno.test("a strategy that a limit stopped early wins nothing by it", () => {
  const stopped = (n) =>
    n > 2 ? { status: "timeout", generated: 5, time_ms: 50 } : { generated: 1 };
  assertEquals(
    sectionOf([...series("slow", 5, stopped), ...flat("a", { generated: 900 })]).sentences,
    [
      "a answered all 5 boards, while slow answered only 2 of 5 boards.",
      "The limit stopped slow, so there is only a lower bound on its nodes and time, which does not show who needs less.",
    ],
  );
});

Deno.test("a strategy that gave up once is compared on what it answered", () => {
  const rows = [
    ...series("a", 6),
    ...series("b", 6, (n) => n === 6 ? { status: "gave_up" } : { generated: 30 }),
  ];
  assertEquals(
    sectionOf(rows).sentences[1],
    "a generates 3.00 times fewer nodes than b (95% interval 3.00 to 3.00, on the 5 boards that both have a figure for).",
  );
});

Deno.test("no sentence has a strategy beat one that answered better, without the cost", () => {
  const run = fc.record({
    status: fc.constantFrom(...Array(12).fill(undefined), "gave_up", "timeout", "error"),
    length: fc.constantFrom(2, 2, 2, 2, 2, 2, 2, 4),
    jitter: fc.integer({ min: 10, max: 14 }),
  });
  const strategy = fc.tuple(
    fc.constantFrom(1, 10, 100),
    fc.constantFrom(1, 10, 100),
    fc.array(run, { minLength: 7, maxLength: 7 }),
  );
  fc.assert(
    fc.property(fc.array(strategy, { minLength: 2, maxLength: 4 }), (strategies) => {
      const names = ["s0", "s1", "s2", "reduce"];
      const standing = new Map();
      const rows = strategies.flatMap(([nodes, time, runs], at) => {
        const solved = runs.filter(({ status }) => !status);
        const length = solved.reduce((sum, run) => sum + run.length, 0);
        standing.set(names[at], 100 * solved.length - length);
        return series(names[at], 7, (n) => {
          const { status, length, jitter } = runs[n - 1];
          return {
            generated: nodes * jitter,
            time_ms: time * jitter,
            ...status ? { status } : { length },
          };
        });
      });
      const { sentences, analysis } = sectionOf(rows);
      assert(sentences.length <= 3 && !/NaN|undefined/.test(sentences), sentences.join("\n"));
      assertEquals(standing.get(analysis.ranking[0].strategy), Math.max(...standing.values()));
      const claims =
        /(\w+) (generates|is) [^;(]*?(?:fewer|faster)(?: nodes)? than (\w+) \([^)]*\)([^;]*)/g;
      for (const sentence of sentences) {
        for (const [, winner, verb, loser, rest] of sentence.matchAll(claims)) {
          assert(
            standing.get(winner) >= standing.get(loser) || /, but it /.test(sentence),
            sentence + rest,
          );
          assert(verb === "is" || ![winner, loser].includes("reduce"), sentence);
        }
      }
    }),
    { numRuns: 150, seed: 1 },
  );
});

async function ran(strategies, dataset, rest = {}) {
  using box = sandbox();
  await runExperiment({ strategies, datasets: [dataset], ...rest }, { out: box.root });
  return reportOn(box.root).sections[0];
}

Deno.test("under a node limit, the strategy that answers more is ranked first", async () => {
  const { sentences, ranking } = await ran(
    ["astar:misplaced", "bidirectional"],
    "depth,size=3x3,min=8,max=30,step=2,count=10",
    { limits: { maxNodes: 1000 } },
  );
  assertMatch(lines(ranking)[0], /^1 \| bidirectional \| .* ≥/);
  assertMatch(
    sentences[0],
    /^bidirectional answered \d+ of 120 boards, while astar:misplaced answered only/,
  );
  assert(!/astar:misplaced (generates|is) /.test(sentences), sentences.join("\n"));
});

Deno.test("without optima, solutions are measured against the best found, and reduce wins nothing on nodes", async () => {
  const { sentences, ranking, title } = await ran(
    ["reduce", "beam:linear-conflict"],
    "random,size=5x5,count=5",
    { optimumNodes: 0 },
  );
  assertMatch(ranking.caption, /measured against the shortest that any strategy found/);
  assertEquals(title, "24-puzzle, 5 boards");
  assertMatch(
    lines(ranking).join("\n"),
    /^1 \| beam.*\n2 \| reduce .*% longer \| \(\d+\) \| - /,
  );
  assertMatch(sentences.join(" "), /Nodes do not compare here, since reduce counts something else/);
  assertMatch(
    sentences.join(" "),
    /finds longer solutions: 2\d\d moves on average, against [12]\d\d/,
  );
});
