// What a report concludes, as data: who, against whom, on what, and with which evidence. Every
// decision about what may be said is made here. sentences.ts only puts each claim into words.
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "./analysis.ts";
import { isRankable } from "./effort.ts";
import { type Conclusion, type Evidence, evidenceOn, type Price, priceOf } from "./evidence.ts";
import type { Measure } from "./metrics.ts";
import { byAnswers, byName } from "./ranking.ts";
import type { Summary } from "./summary.ts";
import { hasQuality } from "./titles.ts";

/** How many instances each strategy answered. */
export interface CoverageClaim {
  kind: "coverage";
  /** Those that answered equally many, most first. */
  tiers: Summary[][];
}

interface Versus<M extends Measure> {
  on: M;
  who: Summary;
  /** One for each rival, the nearest first. */
  against: Evidence[];
}

/** `who` needs clearly less than each rival, and answered no less well. */
export interface LessClaim extends Versus<Measure> {
  kind: "less";
  /** Set if the rivals are all the others of these, two at least. Only then is it "the fewest". */
  bestOf?: Summary[];
}

/** `who` needs clearly less than its one rival, at a price. */
export interface TradeClaim extends Versus<Metric> {
  kind: "trade";
  price: Price;
}

const DRAWS = ["same", "about the same", "unclear", "mixed", "too few"] as const;

/** The instances do not tell `who` apart from any of the rivals. */
export interface DrawClaim extends Versus<Measure> {
  kind: "draw";
  reason: typeof DRAWS[number];
}

/** A limit stopped some runs, and without it any of the rivals might need less than `who`. */
export interface OpenClaim extends Versus<Metric> {
  kind: "open";
}

/** These have no count to set against the others'. */
export interface UncountedClaim {
  kind: "uncounted";
  on: Metric;
  who: Summary[];
}

export type Claim = CoverageClaim | LessClaim | TradeClaim | DrawClaim | OpenClaim | UncountedClaim;

function coverageClaims({ ranking, instances }: Analysis): CoverageClaim[] {
  const tiers = [...Map.groupBy(ranking, ({ answered }) => answered).values()];
  const isPlain = ranking.length > 1 && ranking.at(-1)!.answered === instances.length;
  return isPlain ? [] : [{ kind: "coverage", tiers: tiers.map((tier) => tier.sort(byName)) }];
}

/** A ratio that does not exist belongs to a strategy with none at all, which is furthest. */
function nearestFirst(a: Evidence, b: Evidence): number {
  return (b.ratio || 0) - (a.ratio || 0) || byName(a.rival, b.rival);
}

/** `who` against each rival, by what the evidence allows. */
function contest(
  on: Measure,
  who: Summary,
  rivals: readonly Summary[],
): Partial<Record<Conclusion, Evidence[]>> & { draws: DrawClaim[] } {
  const all = rivals.map((rival) => evidenceOn(on, who, rival)).sort(nearestFirst);
  const groups = Object.groupBy(all, ({ conclusion }) => conclusion);
  const draws = DRAWS.flatMap((reason): DrawClaim[] =>
    groups[reason] ? [{ kind: "draw", on, who, against: groups[reason], reason }] : []
  );
  return { ...groups, draws };
}

/** The best strategy against those that answered as many, with costlier solutions in total. */
function qualityClaims(leaders: readonly Summary[], others: readonly Summary[]): Claim[] {
  const who = leaders.toSorted(byName)[0];
  const peers = others.filter(({ answered }) => answered === who.answered);
  const { less, draws } = contest("cost", who, peers);
  return less ? [...draws, { kind: "less", on: "cost", who, against: less }] : draws;
}

/** No rival answered better than `who`. "The fewest" would be said of all in `field`. */
function leadClaims(
  on: Metric,
  who: Summary,
  rivals: readonly Summary[],
  field: readonly Summary[],
): Claim[] {
  const { less = [], draws, open } = contest(on, who, rivals);
  // One that answered fewer may still have the cheaper solutions.
  const prices = less.map(({ rival }) => priceOf(who, rival));
  const free = less.filter((_, at) => !prices[at]);
  const isWhole = field.every((one) => isRankable(one.effort(on)));
  const isBest = isWhole && free.length === field.length - 1 && free.length > 1;
  const claims: Claim[] = [...draws];
  if (free.length > 0) {
    claims.push({
      kind: "less",
      on,
      who,
      against: free,
      ...isBest && { bestOf: field.toSorted(byName) },
    });
  }
  const price = prices.find(Boolean);
  if (price) claims.push({ kind: "trade", on, who, against: [less[prices.indexOf(price)]], price });
  if (open) claims.push({ kind: "open", on, who, against: open });
  return claims;
}

function isClearPrice({ answeredFewer, cost }: Price): boolean {
  return answeredFewer || cost?.finding === "more";
}

/**
 * Up to three of the savings that `others` offer on `best`, so that a poor strategy hides no better
 * offer: that of the one which answered best, the greatest at no clear price, and the greatest. One
 * over all the instances counts as greater than one over some.
 */
function savingsOn(on: Metric, best: Summary, others: readonly Summary[]): TradeClaim[] {
  const isPart = ({ who }: Evidence): number => +!isRankable(who.effort(on));
  const trades = others.toSorted(byName).map((other) => evidenceOn(on, other, best))
    .filter(({ conclusion }) => conclusion === "less")
    .sort((a, b) => isPart(a) - isPart(b) || nearestFirst(b, a))
    .flatMap((evidence): TradeClaim[] => {
      const [{ who }, price] = [evidence, priceOf(evidence.who, best)];
      return price ? [{ kind: "trade", on, who, against: [evidence], price }] : [];
    });
  const told = [
    trades.toSorted((a, b) => byAnswers(a.who, b.who)).at(0),
    trades.find(({ price }) => !isClearPrice(price)),
    trades.at(0),
  ];
  return [...new Set(told)].filter((trade) => trade !== undefined);
}

function uncounted(on: Metric, field: readonly Summary[]): UncountedClaim[] {
  const who = field.filter((one) =>
    !one.effort(on).compares && one.answered > 0 && one.effort("time_ms").compares
  );
  return who.length > 0 ? [{ kind: "uncounted", on, who: who.sort(byName) }] : [];
}

/** Those that can be ranked on the metric, least first. */
function contenders(on: Metric, summaries: readonly Summary[]): Summary[] {
  return summaries.filter((one) => isRankable(one.effort(on)))
    .sort((a, b) => a.effort(on).mean - b.effort(on).mean || byName(a, b));
}

/**
 * Effort decides among the leaders, which answered equally well. A lone leader is set against all
 * the rest, or if some of them save effort, against those that answered better than these.
 */
function effortClaims(
  on: Metric,
  leaders: readonly Summary[],
  others: readonly Summary[],
): Claim[] {
  const ranked = contenders(on, leaders);
  const best = ranked[0] ?? leaders.toSorted(byName)[0];
  const savings = savingsOn(on, best, others);
  if (leaders.length === 1) {
    const field = [best, ...others];
    const rivals = others.filter((one) => savings.every(({ who }) => byAnswers(one, who) < 0));
    return [...leadClaims(on, best, rivals, field), ...savings, ...uncounted(on, field)];
  }
  const lead = ranked.length > 0 ? leadClaims(on, best, ranked.slice(1), leaders) : [];
  return [...lead, ...uncounted(on, leaders), ...savings];
}

/** Coverage, then quality, then the count, then time. */
export function claimsOf(analysis: Analysis): Claim[] {
  const { ranking, count } = analysis;
  const coverage = coverageClaims(analysis);
  if (ranking.length === 1 || ranking[0].answered === 0) return coverage;
  const leaders = ranking.filter((one) => byAnswers(one, ranking[0]) === 0);
  const others = ranking.slice(leaders.length);
  const claims = [
    ...coverage,
    ...hasQuality(analysis) ? qualityClaims(leaders, others) : [],
    ...[count, "time_ms" as const].flatMap((on) => effortClaims(on, leaders, others)),
  ];
  return claims.length > 0 ? claims : [{ kind: "coverage", tiers: [ranking.toSorted(byName)] }];
}
