// Claims in words. Each sentence names its strategies, instances and conditions, so that it can be
// quoted alone. Nothing here decides what may be said: claims.ts does.
import { figure, figureApart, grouped, listed, plural } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "./analysis.ts";
import type {
  Claim,
  CoverageClaim,
  DrawClaim,
  LessClaim,
  OpenClaim,
  TradeClaim,
  UncountedClaim,
} from "./claims.ts";
import { LEAST_NOISE, ratioText } from "./comparison.ts";
import { capital, limitText } from "./conditions.ts";
import type { Evidence, Price } from "./evidence.ts";
import { grounds, instancesOf, meanCosts } from "./grounds.ts";
import { WORDS } from "./metrics.ts";
import { hasPartialQuality, isOptimal, type Summary } from "./summary.ts";
import { instanceNoun, markName, MOST_NAMES, names, namesOrCount, qualityWords } from "./titles.ts";

function rivalsIn(against: readonly Evidence[]): Summary[] {
  return against.map(({ rival }) => rival);
}

/** Such as "all 20 boards" or "7 of 20 boards". */
function share(analysis: Analysis, count: number): string {
  const [total, noun] = [analysis.instances.length, instanceNoun(analysis)];
  if (count < total) return `${count > 0 ? grouped(count) : "none"} of ${plural(total, noun)}`;
  return total === 1 ? `the ${noun}` : `all ${plural(total, noun)}`;
}

function withinLimit(summaries: readonly Summary[]): string {
  const limit = limitText(summaries);
  return limit && ` within ${limit}`;
}

/** Nobody is blamed for instances that it was not run on. */
function missingRows({ instances }: Analysis, tier: readonly Summary[]): string {
  const short = tier.filter((one) => one.instances < instances.length);
  if (short.length === 0) return "";
  return tier.length === 1
    ? ` (it was not run on ${grouped(instances.length - tier[0].instances)})`
    : ` (${namesOrCount(short, "of them")} did not run on all)`;
}

function aloneText(analysis: Analysis, only: Summary): string {
  const { solved, unsolvable } = only.statuses;
  const proofs = unsolvable > 0 ? `, and proved ${grouped(unsolvable)} more unsolvable` : "";
  const known = isOptimal(only)
    ? " optimally"
    : `, ${grouped(only.optimal)} of them known to be optimal`;
  const all = plural(only.instances, instanceNoun(analysis));
  return `${only.label} solved ${grouped(solved)} of ${all}${withinLimit([only])}` +
    (only.judged > 0 ? known : "") + proofs;
}

function coverageText(analysis: Analysis, { tiers }: CoverageClaim): string {
  const { summaries } = analysis;
  const [top, ...rest] = tiers;
  if (summaries.length === 1) return aloneText(analysis, top[0]);
  const limit = withinLimit(summaries);
  if (top[0].answered === 0) return `no strategy answered any ${instanceNoun(analysis)}${limit}`;
  const clause = (tier: Summary[], amount: string): string =>
    `${namesOrCount(tier, "strategies")} ${tier.length > 1 ? "each " : ""}answered ${amount}` +
    missingRows(analysis, tier);
  const shown = rest.length > MOST_NAMES ? rest.slice(0, MOST_NAMES - 1) : rest;
  const clauses = shown.map((tier) =>
    clause(tier, tier[0].answered > 0 ? grouped(tier[0].answered) : "none")
  );
  const hidden = rest.slice(shown.length).flat();
  if (hidden.length > 0) clauses.push(`the other ${hidden.length} answered fewer`);
  const lead = clause(top, share(analysis, top[0].answered) + limit);
  if (clauses.length === 0) return lead;
  const last = clauses.pop();
  return `${lead}, while ${clauses.length > 0 ? `${clauses.join(", ")}, and ` : ""}${last}`;
}

/** Says who "the fewest" is said of, where that is not everyone. */
function scope(analysis: Analysis, field: readonly Summary[]): string {
  const { summaries } = analysis;
  if (field.length === summaries.length) return "";
  const { answered } = field[0];
  const hasPeers = summaries.filter((one) => one.answered === answered).length > field.length;
  const quality = field.every(isOptimal)
    ? " optimally"
    : ` with the least total ${qualityWords(analysis).noun} found`;
  const done = share(analysis, answered) + (hasPeers ? quality : "") + withinLimit(summaries);
  return `of the ${field.length} strategies that answered ${done}, `;
}

/** Such as "generates 4.00 times fewer nodes than b (...)". */
function gain(
  analysis: Analysis,
  on: Metric,
  against: readonly Evidence[],
  isBest = false,
): string {
  const [{ ratio, stopped, rival }] = against;
  const { verb, noun } = WORDS[on];
  const basis = grounds(analysis, against);
  if (Number.isNaN(ratio)) return `${verb}s no measurable ${noun}, unlike ${rival.label} ${basis}`;
  const times = `${stopped[1] ? "at least " : ""}${ratioText(1 / ratio)} times`;
  const words = on === "time_ms"
    ? `is ${isBest ? "the fastest: " : ""}${times} faster`
    : isBest
    ? `${verb}s the fewest ${noun}: ${times} fewer`
    : `${verb}s ${times} fewer ${noun}`;
  return `${words} than ${rival.label} ${basis}`;
}

function lessText(analysis: Analysis, { on, who, against, bestOf }: LessClaim): string {
  const [nearest, ...further] = against;
  const others = namesOrCount(rivalsIn(further), "others");
  const isPart = further.some((one) => one.pairs < analysis.searched);
  if (on === "cost") {
    const [own, other] = meanCosts(analysis, nearest, "rival");
    const lead = `${nearest.rival.label} finds ${qualityWords(analysis).worse} solutions than ` +
      `${who.label}: ${own} against ${other} ${grounds(analysis, against)}`;
    if (!others) return lead;
    const where = isPart ? `, on the ${instanceNoun(analysis)}s that each pair solved` : "";
    return `${lead}, and so ${further.length > 1 ? "do" : "does"} ${others}${where}`;
  }
  const lead = `${who.label} ${gain(analysis, on, against, bestOf !== undefined)}`;
  if (bestOf) return scope(analysis, bestOf) + lead;
  if (!others) return lead;
  const where = isPart ? `, on the ${instanceNoun(analysis)}s that each has a figure for` : "";
  return `${lead}, and also ${on === "time_ms" ? "faster" : "fewer"} than ${others}${where}`;
}

function costPrice(analysis: Analysis, cost: Evidence): string {
  const { who, rival, conclusion, totals, pairs } = cost;
  const { worse, noun } = qualityWords(analysis);
  const part = pairs < analysis.searched && instancesOf(analysis, cost);
  if (!(totals[0] > totals[1])) {
    // They solved different instances, or the totals and the test disagree.
    const [own, other] = [who.quality, rival.quality];
    const over = [who, rival].some(hasPartialQuality)
      ? `, each on only the ${instanceNoun(analysis)}s that it solved`
      : "";
    return own > other
      ? `its solutions total ${figureApart(own, other)} times the ${markName(analysis)}, ` +
        `against ${figureApart(other, own)}${over}`
      : `its solutions are ${worse} on a typical ${instanceNoun(analysis)}` +
        (part ? ` of ${part}` : "");
  }
  const where = part ? ` on ${part}` : "";
  const [own, other] = meanCosts(analysis, cost, "who");
  if (conclusion === "more") return `it finds ${worse} solutions${where}: ${own} against ${other}`;
  const doubt = conclusion === "too few" ? "" : `, though that is no clear difference in ${noun}`;
  return `its solutions${where} have ${own} against ${other}${doubt}`;
}

function priceText(analysis: Analysis, { who, rival }: Evidence, price: Price): string {
  const answers = `it answered ${share(analysis, who.answered)}${withinLimit([who, rival])}` +
    `${missingRows(analysis, [who])}, against ${grouped(rival.answered)}`;
  return [price.answeredFewer && answers, price.cost && costPrice(analysis, price.cost)]
    .filter(Boolean).join(", and ");
}

/** The trades are all of one strategy against one rival. */
function tradeText(analysis: Analysis, trades: readonly TradeClaim[]): string {
  const [{ who, against, price }] = trades;
  const gains = trades.map(({ on, against }) => gain(analysis, on, against));
  return `${who.label} ${listed(gains)}, but ${priceText(analysis, against[0], price)}`;
}

/** The means of the nearest pair, where they are over the same instances. */
function fewFigures(analysis: Analysis, evidence: Evidence, rivalName: string): string {
  const { metric, who, rival, pairs } = evidence;
  if (metric === "cost") {
    const [own, other] = meanCosts(analysis, evidence, "who");
    return `: ${who.label} has ${own} and ${rivalName} ${other}`;
  }
  const efforts = [who.effort(metric), rival.effort(metric)];
  if (efforts.some(({ instances }) => instances !== pairs)) return "";
  const [verb, unit] = metric === "time_ms" ? ["took", " ms"] : ["needed", ""];
  const [own, other] = efforts.map(({ mean, basis }) =>
    `${basis === "bound" ? "at least " : ""}${figure(mean)}${unit}`
  );
  return `: ${who.label} ${verb} ${own} and ${rivalName} ${other}` +
    (pairs > 1 ? ", in the geometric mean" : "");
}

function drawText(analysis: Analysis, { on, who, against, reason }: DrawClaim): string {
  const rivals = rivalsIn(against);
  const isOne = rivals.length === 1;
  const noun = on === "cost" ? `solution ${qualityWords(analysis).noun}` : WORDS[on].noun;
  const between = `between ${who.label} and ${isOne ? "" : "any of "}${names(rivals)}`;
  const basis = grounds(analysis, against);
  switch (reason) {
    case "same": {
      const same = on === "cost" ? "have the same" : `${WORDS[on].verb} the same number of`;
      return `${names([who, ...rivals])} ${same} ${noun} ${basis}`;
    }
    case "about the same": {
      const noise = Math.max(...against.map((one) => one.noise));
      const lead = noise > LEAST_NOISE
        ? `the searches are too short to tell a difference in time ${between}`
        : `${who.label} takes about the same time as ${names(rivals)}`;
      return `${lead}: the noise of timing alone can give a factor of ${figure(noise)} ${basis}`;
    }
    case "unclear":
      return `there is no clear difference in ${noun} ${between} ${basis}`;
    case "mixed":
      return `the totals and the ratios disagree on the difference in ${noun} ${between} ${basis}`;
    case "too few": {
      const most = against.reduce((a, b) => b.pairs > a.pairs ? b : a);
      const { label } = rivals[0];
      const rivalName = isOne ? label : `the nearest, ${label},`;
      const figures = against[0].pairs === most.pairs &&
        fewFigures(analysis, against[0], rivalName);
      return `${instancesOf(analysis, most)} ${most.pairs > 1 ? "are" : "is"} too few for a ` +
        `conclusion on ${noun}${figures || ` ${between}`} ${basis}`.trimEnd();
    }
  }
}

/** The claims are all of one strategy against the same rivals. */
function openText(claims: readonly OpenClaim[]): string {
  const [{ who, against }] = claims;
  const rivals = rivalsIn(against);
  const stopped = [who, ...rivals].filter((one) => one.stopped > 0);
  const less = claims.map(({ on }) => on === "time_ms" ? "less time" : `fewer ${WORDS[on].noun}`);
  const runs = stopped.length > 2 ? "some of their runs" : `runs of ${names(stopped)}`;
  return `it is not known whether ${who.label} needs ${less.join(" or ")} than ${names(rivals)}, ` +
    `since ${limitText(stopped)} stopped ${runs}`;
}

function uncountedText({ on, who }: UncountedClaim): string {
  const causes = [...Map.groupBy(who, (one) => one.effort(on).instances > 0)].map(([has, own]) =>
    `${names(own)} ${has ? "count" : "give"}${own.length > 1 ? "" : "s"} ` +
    (has ? `only part of ${own.length > 1 ? "their" : "its"} work` : `no figure for ${on}`)
  );
  return `${listed(causes)}, so no conclusion on ${WORDS[on].noun} covers ` +
    (who.length > 1 ? "them" : "it");
}

/** Claims that differ only in their metric share a sentence, if they are trades or open. */
function sentenceKey(claim: Claim, at: number): string | number {
  if (claim.kind !== "trade" && claim.kind !== "open") return at;
  const rivals = claim.against.map(({ rival }) => rival.strategy).sort();
  return JSON.stringify([claim.kind, claim.who.strategy, rivals]);
}

function textOf(analysis: Analysis, claims: readonly Claim[]): string {
  const [claim] = claims;
  switch (claim.kind) {
    case "coverage":
      return coverageText(analysis, claim);
    case "less":
      return lessText(analysis, claim);
    case "draw":
      return drawText(analysis, claim);
    case "trade":
      return tradeText(analysis, claims as TradeClaim[]);
    case "open":
      return openText(claims as OpenClaim[]);
    case "uncounted":
      return uncountedText(claim);
  }
}

export function sentencesOf(analysis: Analysis, claims: readonly Claim[]): string[] {
  return [...Map.groupBy(claims, sentenceKey).values()].map((own) => {
    const text = textOf(analysis, own);
    // A name keeps its own letter case at the start of a sentence.
    const isName = analysis.summaries.some(({ label }) =>
      text.startsWith(`${label} `) || text.startsWith(`${label}, `)
    );
    return `${isName ? text : capital(text)}.`;
  });
}
