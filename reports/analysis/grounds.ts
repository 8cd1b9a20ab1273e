// What a claim rests on, in words: the interval, the instances and the conditions. They stand in
// brackets in its sentence.
import { figure, figureApart, listed, plural } from "../../input/words.ts";
import type { Analysis } from "./analysis.ts";
import { excludesOne, intervalText, ratioText } from "./comparison.ts";
import { engineWords, hasUnlikeEngines, limitText } from "./conditions.ts";
import type { Evidence } from "./evidence.ts";
import { mean } from "./statistics.ts";
import { isOptimal, type Summary } from "./summary.ts";
import { instanceNoun, names, qualityWords } from "./titles.ts";

/** Such as "20 boards", or "the 7 boards that both solved". */
export function instancesOf(analysis: Analysis, { metric, pairs }: Evidence): string {
  const count = plural(pairs, instanceNoun(analysis));
  if (pairs === analysis.searched) return count;
  return `the ${count} that both ${metric === "cost" ? "solved" : "have a figure for"}`;
}

/** The two mean costs on the pairs. The first has the unit, as in "25.8 moves on average". */
export function meanCosts(
  { hasCosts }: Analysis,
  { totals, pairs }: Evidence,
  first: "who" | "rival",
): [string, string] {
  const [own, other] = (first === "who" ? totals : totals.toReversed()).map((sum) => sum / pairs);
  const amount = figureApart(own, other);
  const unit = hasCosts ? `a cost of ${amount}` : `${amount} moves`;
  return [pairs > 1 ? `${unit} on average` : unit, figureApart(other, own)];
}

/** The figures are of the rival over the other, so that a saving is a ratio above 1. */
function figuresOf(analysis: Analysis, evidence: Evidence): string[] {
  const { metric, conclusion, ratio, low, high, stopped } = evidence;
  if (Number.isNaN(low) || conclusion === "same") return [];
  const interval = `95% interval ${intervalText(1 / high, 1 / low, stopped.toReversed())}`;
  const times = ratioText(1 / ratio);
  if (conclusion !== "less") return [`the second over the first: ${times}`, interval];
  if (metric !== "cost") return [interval];
  return [`${times} times ${qualityWords(analysis).times} in the geometric mean`, interval];
}

/** So that the shorter of two solutions is not taken for a shortest one. */
function optimumNote({ instances }: Analysis, { who, rival }: Evidence): string {
  if (isOptimal(who)) return `those of ${who.label} are optimal`;
  const optima = instances.filter((_, at) =>
    [who, rival].every(({ runs }) => runs[at]?.status === "solved")
  ).map(({ optimalCost }) => optimalCost ?? NaN);
  const optimum = mean(optima);
  if (Number.isNaN(optimum)) return "neither is known to be optimal";
  return `the optimum ${optima.length > 1 ? "averages" : "is"} ${figure(optimum)}`;
}

/** A draw with several rivals gives no figures. Any other claim gives those of the nearest. */
function isOfNearest(against: readonly Evidence[]): boolean {
  return against.length === 1 || against[0].conclusion === "less";
}

function codeOf({ engines }: Summary): string {
  return listed(engines.map((engine) => engineWords(engine).short));
}

function timeNotes(against: readonly Evidence[]): (string | false)[] {
  const [{ who, rival }] = against;
  const isUnlike = hasUnlikeEngines([who, ...against.map((one) => one.rival)]);
  const engines = !isOfNearest(against)
    ? "not all ran on the same engine"
    : hasUnlikeEngines([who, rival])
    ? `${codeOf(who)} against ${codeOf(rival)}`
    : `both ${codeOf(who)}, unlike some of the others`;
  // With the set-up, some rival would take less time in all.
  const isOutweighed = against.some(({ conclusion, rival, totals }) =>
    conclusion === "less" && who.setupMs - rival.setupMs > Math.max(0, totals[1] - totals[0])
  );
  const isBlurred = isOfNearest(against) && against[0].conclusion === "unclear" &&
    excludesOne(against[0]);
  return [
    isBlurred && "with the noise of timing added, the interval includes 1",
    isUnlike && engines,
    isOutweighed && `not counting its ${figure(who.setupMs)} ms of set-up`,
  ];
}

/** Empty if there is nothing to say. */
export function grounds(analysis: Analysis, against: readonly Evidence[]): string {
  const [nearest] = against;
  const { metric, who, conclusion } = nearest;
  const basis = isOfNearest(against)
    ? [...figuresOf(analysis, nearest), `on ${instancesOf(analysis, nearest)}`].join(", ")
    : against.every(({ pairs }) => pairs === analysis.searched)
    ? `on ${instancesOf(analysis, nearest)}`
    : `on the ${instanceNoun(analysis)}s that each pair has figures for`;
  const parties = [who, ...against.map(({ rival }) => rival)];
  const counters = parties.filter(({ countsSolutions }) => countsSolutions);
  const notes = [
    conclusion !== "too few" && basis,
    metric === "cost" && conclusion === "less" && optimumNote(analysis, nearest),
    nearest.stopped.includes(true) &&
    `runs stopped by ${limitText([who, nearest.rival])} count up to there`,
    ...metric === "time_ms" ? timeNotes(against) : [],
    metric !== "cost" && counters.length > 0 && counters.length < parties.length &&
    `only ${names(counters)} counted all the solutions`,
  ].filter(Boolean);
  return notes.length > 0 ? `(${notes.join("; ")})` : "";
}
