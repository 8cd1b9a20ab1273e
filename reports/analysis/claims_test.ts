// Claims on seeded, made-up results. What each run would do with no limit is known, so a claim can
// be held to the truth, worked out here with no code of the report's.
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { howMany } from "../../cli/testing.ts";
import { Random } from "../../puzzles/random.ts";
import { csvColumns, lines } from "../testing.ts";
import { tablesOf } from "../tables/catalogue.ts";
import { rankingTable } from "../tables/ranking.ts";
import { analyseGroup } from "./analysis.ts";
import { claimsOf } from "./claims.ts";
import { sentencesOf } from "./sentences.ts";

const WORLDS = howMany(120, 2000);
/** Student's t at 95%, by the number of pairs. */
const STUDENT = { 5: 2.776, 6: 2.571, 7: 2.447, 8: 2.365, 9: 2.306, 10: 2.262 };

/** Strategies that differ by much, by little or not at all, in each of the ways that they can. */
function makeWorld(seed) {
  const random = new Random(seed);
  const pick = (...choices) => choices[random.below(choices.length)];
  const around = (spread) => spread ** (random.below(201) / 100 - 1);
  const [hasCosts, isKnown] = [pick(false, false, true), pick(true, true, false)];
  const boards = Array.from({ length: pick(3, 6, 8, 10, 10) }, () => ({
    optimum: 4 + random.below(3),
    hardness: 100 * around(5),
  }));
  const names = ["s1", "s2", "s3", pick("s4", "reduce"), "s5"].slice(0, 2 + random.below(4));
  const strategies = names.map((name) => {
    const [nodes, speed, spread] = [
      pick(1, 1, 1, 1.3, 3, 10),
      pick(1, 1, 1, 3, 0.2),
      pick(1, 1, 1.2, 3),
    ];
    const [detours, quits] = [pick(0, 0, 0, 0, 20, 100), pick(0, 0, 0, 0, 0, 25)];
    const runs = boards.map(({ optimum, hardness }) => {
      const generated = Math.round(nodes * hardness * around(spread));
      const length = optimum + (random.below(100) < detours ? pick(1, 2, 9) : 0);
      const answer = random.below(100) < quits
        ? { status: "gave_up" }
        : { status: "solved", length, cost: hasCosts ? 2.5 * length : length };
      return { ...answer, generated, time_ms: generated * speed * around(1.1) };
    });
    return { name, engine: pick("plain", "plain", "compiled", "python"), runs };
  });
  const limit = pick(["generated", 300], ["generated", 1000], ["time_ms", 600], ["time_ms", 1e9]);
  return { seed, boards, strategies, hasCosts, isKnown, limit };
}

function stopped(run, [metric, most]) {
  const share = most / run[metric];
  if (share >= 1) return run;
  const status = metric === "time_ms" ? "timeout" : "node_limit";
  return { status, generated: Math.floor(run.generated * share), time_ms: run.time_ms * share };
}

function reportOn({ boards, strategies, hasCosts, isKnown, limit }, request) {
  const analysis = analyseGroup({
    name: "d",
    dataset: "d",
    puzzle: "tiles",
    sizes: ["3x3"],
    hasCosts,
    instances: boards.map(({ optimum }, at) => ({
      id: String(at),
      ...isKnown && { optimum, optimalCost: hasCosts ? 2.5 * optimum : optimum },
    })),
    series: strategies.map(({ name, engine, runs }) => ({
      spec: name,
      strategy: name,
      label: name,
      engines: [engine],
      countsCompare: name !== "reduce",
      limits: [{ maxNodes: limit[1], timeout: limit[1] / 1000 }],
      runs: runs.map((run) => stopped(run, limit)),
    })),
  }, request);
  return { analysis, claims: claimsOf(analysis) };
}

const unlimited = (world) => ({ ...world, limit: ["time_ms", Infinity] });
const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;

const CASES = Array.from({ length: WORLDS }, (_, seed) => {
  const world = makeWorld(seed + 1);
  return { world, ...reportOn(world) };
});

/** Calls `check` for every rival of every claim, and names the seed if that fails. */
function forEachRival(check) {
  for (const own of CASES) {
    try {
      for (const claim of own.claims) {
        for (const evidence of claim.against ?? []) check({ ...own, claim, evidence });
      }
    } catch (cause) {
      const text = sentencesOf(own.analysis, own.claims).join("\n");
      throw new Error(`seed ${own.world.seed}:\n${text}`, { cause });
    }
  }
}

/** The instances of a pair: for costs, those that both solved; else those that neither gave up. */
function pairsOf({ metric, who, rival }) {
  const enters = (runs, at) =>
    runs[at].status === "solved" ||
    (metric !== "cost" && runs.every(({ status }) => status !== "gave_up"));
  return [...who.runs.keys()].filter((at) => enters(who.runs, at) && enters(rival.runs, at));
}

function logRatios(evidence, runsOf) {
  const { metric, who, rival } = evidence;
  return pairsOf(evidence).map((at) =>
    Math.log(runsOf(who)[at][metric] / runsOf(rival)[at][metric])
  );
}

const isWin = ({ kind }) => kind === "less" || kind === "trade";

Deno.test("the made-up results give every kind of claim", () => {
  const kinds = CASES.flatMap(({ claims }) => claims).flatMap((claim) => [
    claim.reason ?? claim.kind,
    claim.bestOf && "best",
    claim.on === "cost" && `${claim.kind} on cost`,
    claim.against?.[0].stopped[1] && `${claim.kind} against a bound`,
  ]);
  for (
    const kind of [
      ...["coverage", "less", "best", "trade", "open", "uncounted", "same", "about the same"],
      ...["unclear", "too few", "less on cost", "draw on cost", "less against a bound"],
    ]
  ) assert(kinds.filter((one) => one === kind).length >= 3, kind);
});

Deno.test("no claim is contradicted by the same runs without their limits", () => {
  forEachRival(({ world, claim, evidence }) => {
    const truth = ({ strategy }) => world.strategies.find(({ name }) => name === strategy).runs;
    const ratio = Math.exp(mean(logRatios(evidence, truth)));
    if (isWin(claim)) assert(ratio < 1 && ratio <= evidence.ratio + 1e-9);
    const isExact = isWin(claim)
      ? !evidence.stopped[1]
      : claim.reason && claim.reason !== "too few";
    if (isExact) assertAlmostEquals(ratio, evidence.ratio, 1e-9);
    if (claim.on === "cost" || !(isWin(claim) || isExact)) return;
    // Where stopped runs are left out, the limit would have chosen the instances.
    for (const { runs } of [evidence.who, evidence.rival]) {
      const pairs = pairsOf(evidence);
      const isStopped = ({ status }) => status === "timeout" || status === "node_limit";
      assert(!runs.some(({ status }) => status === "gave_up") || !runs.some(isStopped));
      assert(runs === evidence.rival.runs || pairs.every((at) => !isStopped(runs[at])));
    }
  });
});

Deno.test("no figure that a table marks as a bound is contradicted without the limits", () => {
  const cellsOf = (analysis, names) =>
    new Map(
      [rankingTable(analysis), ...tablesOf(analysis, names)].flatMap(({ name, columns, rows }) =>
        rows.flatMap((row) => {
          const key = [
            name,
            row.find((cell) => cell.strategy).text,
            name === "by-length" && row[1].text,
          ];
          const isOwnFigure = (at) =>
            name === "nodes-ratio" ? at === 2 : columns[at].title !== "Ratio";
          return row.flatMap((cell, at) =>
            isOwnFigure(at)
              ? [[`${key} ${columns[at].title} ${name === "effort" && at}`, cell]]
              : []
          );
        })
      ),
    );
  let bounds = 0;
  for (const { world, analysis } of CASES.slice(0, WORLDS / 4)) {
    // A run that would give up has no place in a mean, so the two means would be of unlike things.
    if (world.strategies.some(({ runs }) => runs.some(({ status }) => status === "gave_up"))) {
      continue;
    }
    const [shown, truth] = [analysis, reportOn(unlimited(world)).analysis].map((one) =>
      cellsOf(one, ["effort", "by-length", "nodes-ratio"])
    );
    for (const [key, { text, value }] of shown) {
      const sign = /^\(?≥/.test(text) ? 1 : /^≤/.test(text) ? -1 : 0;
      bounds += Math.abs(sign);
      assert(!sign || sign * (truth.get(key).value - value) > -1e-6, `seed ${world.seed}: ${key}`);
    }
  }
  assert(bounds > WORLDS);
});

Deno.test("a difference is claimed just where Student's interval excludes 1, in cost as in nodes", () => {
  forEachRival(({ claim, evidence }) => {
    const logs = logRatios(evidence, ({ runs }) => runs);
    assertEquals(evidence.pairs, logs.length);
    if (claim.kind === "open") return;
    assertEquals(claim.reason === "too few", logs.length < 5 && claim.reason !== "same");
    if (claim.reason === "same") assert(logs.every((log) => log === 0));
    if (logs.length < 5) return;
    const deviation = Math.sqrt(
      mean(logs.map((log) => (log - mean(logs)) ** 2)) / (logs.length - 1),
    );
    const [size, margin] = [Math.abs(mean(logs)), STUDENT[logs.length] * deviation];
    if (isWin(claim)) assert(mean(logs) < 0 && size > 0.999 * margin);
    if (claim.reason === "unclear" && claim.on !== "time_ms") assert(size < 1.001 * margin);
    if (isWin(claim) && claim.on === "time_ms") assert(size > Math.log(1.2));
  });
});

Deno.test("no claim is contradicted by the report's own CSV files", () => {
  const rankings = new Map();
  forEachRival(({ world, analysis, claim, evidence }) => {
    if (world.seed > WORLDS / 2) return;
    const ranking = rankings.getOrInsertComputed(
      analysis,
      () =>
        csvColumns(
          { analysis },
          "ranking.csv",
          "strategy",
          "answered",
          "quality",
          "generated",
          "time_ms",
          "ranked_by",
        )
          .map((line) => line.split(" ")),
    );
    const rowOf = ({ strategy }) => {
      const [, answered, quality, generated, time_ms, by] = ranking.find(([name]) =>
        name === strategy
      );
      return { answered: +answered, quality: parseFloat(quality), generated, time_ms, by };
    };
    const [own, other] = [evidence.who, evidence.rival].map(rowOf);
    const isWorse = own.answered < other.answered || own.quality > other.quality;
    if (claim.kind === "less") assert(!isWorse);
    if (claim.kind === "trade") {
      assertEquals(claim.price.answeredFewer, own.answered < other.answered);
      assert(claim.price.cost || !(own.quality > other.quality));
    }
    if (claim.on === "cost") return assert(claim.kind === "draw" || own.quality < other.quality);
    if (own.by && other.by) {
      assertAlmostEquals(own[claim.on] / other[claim.on] / evidence.ratio, 1, 1e-6);
    }
    assert(
      claim.on === "time_ms" ||
        ![evidence.who, evidence.rival].some((one) => one.spec === "reduce"),
    );
    if (claim.bestOf) {
      assertEquals(claim.bestOf.length, claim.against.length + 1);
      assert(own.by && other.by && claim.against.every(({ conclusion }) => conclusion === "less"));
      // Nobody that answered as well is left out of "the fewest".
      const isPeer = (one) =>
        rowOf(one).answered === own.answered && rowOf(one).quality === own.quality;
      assert(analysis.ranking.filter(isPeer).every((one) => claim.bestOf.includes(one)));
    }
    if (evidence !== claim.against[0]) return;
    const start = `${evidence.who.spec} ${claim.on === "time_ms" ? "time" : "nodes"} `;
    const against = reportOn(world, { baseline: evidence.rival.spec });
    const row = csvColumns(against, "comparisons.csv", "strategy", "metric", "clear", "verdict")
      .find((line) => line.startsWith(start)).slice(start.length);
    const expected = {
      less: /^true (fewer|faster)$/,
      trade: /^true (fewer|faster), but /,
      open: /^false left open by the limit$/,
      draw: /^false (the same|about the same|no clear difference|too few boards)$/,
    };
    assert(expected[claim.kind].test(row), row);
  });
});

Deno.test("the order in which the strategies are listed changes no claim and no rank", () => {
  for (const { world, analysis, claims } of CASES) {
    const [first, ...rest] = world.strategies;
    const strategies = world.seed % 2 ? [...rest, first] : world.strategies.toReversed();
    const other = reportOn({ ...world, strategies });
    assertEquals(sentencesOf(other.analysis, other.claims), sentencesOf(analysis, claims));
    assertEquals(lines(rankingTable(other.analysis)), lines(rankingTable(analysis)));
  }
});

Deno.test("a sentence says what its claim holds, with its conditions, and no more", () => {
  forEachRival(({ analysis, claim, evidence }) => {
    if (evidence !== claim.against[0]) return;
    const [text] = sentencesOf(analysis, [claim]);
    const { who, rival, ratio, stopped } = evidence;
    const parties = [who, ...claim.against.map((one) => one.rival)];
    assert(!/NaN|undefined|Infinity|shortest(?! found)|cheapest(?! found)| {2}/.test(text));
    assert(text.includes(who.label) && text.includes(rival.label));
    assertEquals(/the fewest|the fastest/.test(text), !!claim.bestOf);
    assertEquals(/, but it/.test(text), claim.kind === "trade");
    assertEquals(/at least [\d.]+ times/.test(text), isWin(claim) && stopped[1]);
    if (stopped.includes(true)) assert(/the limit of [\d.,]+ (nodes|s)/.test(text));
    if (claim.kind === "draw") {
      assert(parties.every(({ label }) => text.includes(label)) || claim.reason === "too few");
    }
    if (claim.on === "time_ms" && claim.kind !== "open") {
      assertEquals(
        /code|Python|engine/.test(text),
        new Set(parties.map(({ engines }) => engines[0])).size > 1,
      );
    }
    const [, quoted] = /([\d.]+) times (?:fewer|faster|as)/.exec(text) ??
      /the first: ([\d.]+)/.exec(text) ?? [];
    if (!quoted) return;
    assertAlmostEquals(quoted * ratio, 1, 0.006);
    assertEquals(
      text.indexOf(who.label) < text.indexOf(rival.label),
      !(isWin(claim) && claim.on === "cost"),
    );
  });
});
