// The ranking in two or three sentences: who needs the fewest nodes, who is fastest, and what any
// trade costs. No strategy is said to beat one that answered better unless the cost is said too.
import { figure, figureApart, grouped, listed, plural } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import { type Analysis, compareOn } from "./analysis.ts";
import { type Comparison, intervalText, ratioText } from "./comparison.ts";
import { isRankable } from "./effort.ts";
import { WORDS } from "./metrics.ts";
import { byAnswers } from "./ranking.ts";
import { mean } from "./statistics.ts";
import type { Summary } from "./summary.ts";
import { instanceNoun, qualityWords } from "./titles.ts";

export function engineName({ engines }: Summary): string {
  return engines.join(" and ");
}

/** Two strategies on one metric. */
class Pair {
  readonly figures: Comparison;
  readonly #isTime: boolean;

  constructor(
    readonly analysis: Analysis,
    readonly metric: Metric,
    readonly first: Summary,
    readonly second: Summary,
  ) {
    this.figures = compareOn(metric, first, second);
    this.#isTime = metric === "time_ms";
  }

  get #instances(): string {
    return plural(this.figures.pairs, instanceNoun(this.analysis));
  }

  /** What the figures rest on. */
  #brackets(...facts: string[]): string {
    const { first, second, figures: { stopped, pairs } } = this;
    const isShare = [first, second].some((one) => one.effort(this.metric).instances > pairs);
    const basis = [...facts, `on ${isShare ? "the " : ""}${this.#instances}`].join(", ");
    const engines = [first, second].map(engineName);
    const notes = [
      isShare ? `${basis} that both have a figure for` : basis,
      stopped[0] && "counting stopped runs only up to the limit",
      this.#isTime && engines[0] !== engines[1] && `${engines[0]} code against ${engines[1]}`,
    ];
    return `(${notes.filter(Boolean).join("; ")})`;
  }

  /** Of a first that needs clearly less: "generates 4.00 times fewer nodes than b (...)". */
  gain(superlative = false): string {
    const { ratio, low, high, stopped } = this.figures;
    const { verb, noun } = WORDS[this.metric];
    const other = this.second.label;
    if (Number.isNaN(ratio)) return `${verb}s no measurable ${noun}, unlike ${other}`;
    const times = `${stopped[1] && !stopped[0] ? "at least " : ""}${ratioText(1 / ratio)} times`;
    const claim = this.#isTime
      ? `is ${superlative ? "the fastest: " : ""}${times} faster than`
      : superlative
      ? `${verb}s the fewest ${noun}: ${times} fewer than`
      : `${verb}s ${times} fewer ${noun} than`;
    return `${claim} ${other} ${this.#brackets(`95% interval ${intervalText(1 / high, 1 / low)}`)}`;
  }

  /** A clause for a pair in which neither needs clearly less. */
  draw(): string {
    const { finding, ratio, low, high, pairs } = this.figures;
    const { verb, noun } = WORDS[this.metric];
    const both = `${this.first.label} and ${this.second.label}`;
    if (finding === "same") return `${both} ${verb} the same number of ${noun} ${this.#brackets()}`;
    if (finding === "too few") {
      const means = [this.first, this.second].map((one) => {
        const { mean, basis } = one.effort(this.metric);
        return `${basis === "bound" ? "at least " : ""}${figure(mean)}${this.#isTime ? " ms" : ""}`;
      });
      return `${this.#instances} ${pairs === 1 ? "is" : "are"} too few for a conclusion on ` +
        `${noun}: ${this.first.label} ${this.#isTime ? "took" : "needed"} ${means[0]} and ` +
        `${this.second.label} ${means[1]}${pairs > 1 ? ", on average" : ""}`;
    }
    const facts = [
      ...ratio > 0 ? [`ratio ${ratioText(1 / ratio)}`] : [],
      ...low > 0 ? [`95% interval ${intervalText(1 / high, 1 / low)}`] : [],
    ];
    return finding === "about the same"
      ? `${both} take about the same time, as far as the noise of timing lets one tell ` +
        this.#brackets(...facts)
      : `there is no clear difference in ${noun} between ${both} ${this.#brackets(...facts)}`;
  }
}

/** Both strategies' mean costs, on the instances that both solved. */
function meanCosts(a: Summary, b: Summary): number[] {
  const shared = [...a.runs.keys()].filter((at) =>
    a.runs[at]?.cost !== undefined && b.runs[at]?.cost !== undefined
  );
  return [a, b].map(({ runs }) => mean(shared.map((at) => runs[at]!.cost!)));
}

/** How `worse` answered less well than `better`, to follow its name or "it". */
function shortfall(analysis: Analysis, worse: Summary, better: Summary): string {
  const noun = instanceNoun(analysis);
  const missing = analysis.instances.length - worse.instances;
  if (worse.answered < better.answered) {
    const rows = missing > 0 ? `, as it was not run on ${grouped(missing)}` : "";
    if (analysis.instances.length === 1) return "did not answer it";
    return `answered ${worse.answered > 0 ? `only ${grouped(worse.answered)}` : "none"} of ` +
      `${plural(analysis.instances.length, noun)}${rows}`;
  }
  const [own, other] = meanCosts(worse, better);
  const words = qualityWords(analysis);
  const amount = analysis.hasCosts
    ? `a cost of ${figureApart(own, other)}`
    : `${figureApart(own, other)} moves`;
  return own > other
    ? `finds ${words.worse} solutions: ${amount} on average, against ${figureApart(other, own)}`
    : `finds solutions ${ratioText(worse.quality)} times ${words.times} as the ${words.best} known`;
}

function coverage(analysis: Analysis, { answered }: Summary): string {
  const all = plural(analysis.instances.length, instanceNoun(analysis));
  if (answered < analysis.instances.length) return `${grouped(answered)} of ${all}`;
  return answered === 1 ? `the ${instanceNoun(analysis)}` : `all ${all}`;
}

function alone(analysis: Analysis, only: Summary): string {
  const { solved, unsolvable } = only.statuses;
  const proofs = unsolvable > 0 ? `, and proved ${grouped(unsolvable)} more unsolvable` : "";
  const optimally = only.judged > 0 ? `, ${grouped(only.optimal)} of them known to be optimal` : "";
  return `${only.label} solved ${grouped(solved)} of ` +
    `${plural(only.instances, instanceNoun(analysis))}${optimally}${proofs}`;
}

/** Those that can be ranked on the metric, least first. */
function contenders(summaries: readonly Summary[], metric: Metric): Summary[] {
  return summaries.filter((one) => isRankable(one.effort(metric)))
    .sort((a, b) => a.effort(metric).mean - b.effort(metric).mean);
}

/** Who needs least among `rivals`, which come least first and did not answer better than that. */
function lead(analysis: Analysis, metric: Metric, rivals: readonly Summary[]): string {
  const [first, ...others] = rivals;
  const pairs = others.values().map((other) => new Pair(analysis, metric, first, other));
  const closest = pairs.next().value!;
  if (closest.figures.finding === "less") {
    return `${first.label} ${closest.gain(others.length > 1)}`;
  }
  const beaten = pairs.find(({ figures }) => figures.finding === "less");
  return beaten ? `${closest.draw()}; ${first.label} ${beaten.gain()}` : closest.draw();
}

/** The greatest saving that one of `others` offers on `best`. A stopped run saves nothing. */
function saving(
  analysis: Analysis,
  metric: Metric,
  best: Summary,
  others: readonly Summary[],
): Pair | undefined {
  const isPart = ({ first }: Pair): number => +!isRankable(first.effort(metric));
  return others.map((other) => new Pair(analysis, metric, other, best))
    .filter(({ figures }) => figures.finding === "less" && !figures.stopped[0])
    .sort((a, b) => isPart(a) - isPart(b) || a.figures.ratio - b.figures.ratio)[0];
}

function trade(analysis: Analysis, pairs: readonly Pair[]): string {
  return [...Map.groupBy(pairs, ({ first }) => first)].map(([worse, own]) =>
    `${worse.label} ${listed(own.map((pair) => pair.gain()))}, but it ` +
    shortfall(analysis, worse, own[0].second)
  ).join("; ");
}

/** Says so, if the reason that counts decide nothing is that one strategy's do not compare. */
function incomparable(analysis: Analysis, metric: Metric, among: readonly Summary[]): string[] {
  const odd = among.find((one) => !one.effort(metric).compares && one.answered > 0);
  const isSearched = odd && odd.effort("time_ms").instances > 0;
  if (metric !== analysis.count || !isSearched) return [];
  const cause = odd.effort(metric).instances > 0
    ? "counts something else"
    : `gives no figure for ${metric}`;
  return [`${WORDS[metric].noun} do not compare here, since ${odd.label} ${cause}`];
}

/** What the best strategies achieved, beside the `others`. */
function feat(analysis: Analysis, best: Summary, others: readonly Summary[]): string {
  const isByQuality = others.some(({ answered }) => answered === best.answered);
  const quality = ` with the ${qualityWords(analysis).best} solutions${
    best.quality > 1 ? " on average" : ""
  }`;
  return `answered ${coverage(analysis, best)}${isByQuality ? quality : ""}`;
}

/** One strategy answered better than all the others. */
function oneLeader(analysis: Analysis, leader: Summary, others: readonly Summary[]): string[] {
  const clauses: string[] = [];
  const savings: Pair[] = [];
  /** The metrics on which a rival's lower bound leaves the matter open. */
  const open = new Map<Summary, string[]>();
  for (const metric of [analysis.count, "time_ms" as const]) {
    const cheaper = saving(analysis, metric, leader, others);
    const rivals = contenders(others, metric);
    if (cheaper) savings.push(cheaper);
    else if (!isRankable(leader.effort(metric)) || rivals.length === 0) {
      // The next best has no mean to be ranked on, but the instances that it answered still count.
      const shared = new Pair(analysis, metric, leader, others[0]);
      if (shared.figures.finding === "less") clauses.push(`${leader.label} ${shared.gain()}`);
      else clauses.push(...incomparable(analysis, metric, [leader, ...others]));
    } else {
      const { finding, stopped, ratio } = compareOn(metric, leader, rivals[0]);
      if (!stopped[1] || finding === "less" || (finding === "too few" && ratio < 1)) {
        clauses.push(lead(analysis, metric, [leader, ...rivals]));
      } else open.getOrInsert(rivals[0], []).push(WORDS[metric].noun);
    }
  }
  for (const [{ label }, nouns] of open) {
    clauses.push(
      `the limit stopped ${label}, so there is only a lower bound on its ${listed(nouns)}, which ` +
        "does not show who needs less",
    );
  }
  const [next] = others;
  const rival = others.length > 1 ? `the next best, ${next.label},` : next.label;
  const contrast = savings.some(({ first }) => first === next)
    ? ""
    : `, while ${rival} ${shortfall(analysis, next, leader)}`;
  const standing = `${leader.label} ${feat(analysis, leader, others)}${contrast}`;
  return [standing, ...clauses, trade(analysis, savings)].filter(Boolean);
}

/** The strategies that answered less well than `best`, and save nothing by it. */
function behind(analysis: Analysis, others: readonly Summary[], best: Summary): string {
  const [next] = others;
  if (others.length === 1 || next.answered === best.answered) {
    return `${next.label} ${shortfall(analysis, next, best)}`;
  }
  const counts = others.map(({ label, answered }) => `${grouped(answered)} for ${label}`);
  const shown = counts.length > 4 ? [...counts.slice(0, 3), "no more for the rest"] : counts;
  return `the others answered fewer: ${listed(shown)}`;
}

/** Several answered equally well, so effort decides among them. */
function severalLeaders(
  analysis: Analysis,
  leaders: readonly Summary[],
  others: readonly Summary[],
): string[] {
  const metrics = [analysis.count, "time_ms" as const];
  const sentences = metrics.flatMap((metric) => {
    const rivals = contenders(leaders, metric);
    return rivals.length > 1
      ? lead(analysis, metric, rivals)
      : incomparable(analysis, metric, leaders);
  });
  const done = feat(analysis, leaders[0], others);
  if (sentences.length === 0) {
    sentences.push(`${listed(leaders.map(({ label }) => label))} each ${done}`);
  } else if (others.length > 0) {
    sentences[0] = `of the ${leaders.length} strategies that ${done}, ${sentences[0]}`;
    if (sentences[1]) sentences[1] = `among them, ${sentences[1]}`;
  }
  if (others.length === 0) return sentences;
  const savings = metrics.flatMap((metric) =>
    saving(analysis, metric, contenders(leaders, metric)[0] ?? leaders[0], others) ?? []
  );
  return [...sentences, trade(analysis, savings) || behind(analysis, others, leaders[0])];
}

export function verdict(analysis: Analysis): string[] {
  const { ranking } = analysis;
  const leaders = ranking.filter((one) => byAnswers(one, ranking[0]) === 0);
  const others = ranking.slice(leaders.length);
  const clauses = ranking.length === 1
    ? [alone(analysis, ranking[0])]
    : ranking[0].answered === 0
    ? [`no strategy answered any ${instanceNoun(analysis)}`]
    : leaders.length === 1
    ? oneLeader(analysis, leaders[0], others)
    : severalLeaders(analysis, leaders, others);
  // A name keeps its own letter case at the start of a sentence.
  const isName = (clause: string): boolean =>
    ranking.some(({ label }) => clause.startsWith(`${label} `));
  return clauses.map((clause) =>
    `${isName(clause) ? clause : clause[0].toUpperCase() + clause.slice(1)}.`
  );
}
