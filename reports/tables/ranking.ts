// The one table that answers "which is better?".
import { grouped, listed, plural } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { boundRatioText } from "../analysis/comparison.ts";
import { engineNote, hasLongSetup, limitNote, setupNote } from "../analysis/conditions.ts";
import { WORDS } from "../analysis/metrics.ts";
import { type Ranked, ratioToBest, referenceOf } from "../analysis/ranking.ts";
import { hasPartialQuality, qualityText } from "../analysis/summary.ts";
import { hasQuality, instanceNoun, qualityWords } from "../analysis/titles.ts";
import {
  BOUND_NOTE,
  engineField,
  type Field,
  grid,
  markedTime,
  meanCell,
  nameCell,
  number,
  qualityCell,
  RATIO,
  SETUP_FIELD,
  share,
} from "./cells.ts";
import type { Cell, Table } from "./table.ts";

function ratioCell({ ranking }: Analysis, one: Ranked, metric: Metric): Cell {
  return number(ratioToBest(ranking, one, metric), (ratio) => {
    const best = referenceOf(ranking, metric)!;
    const bounds = [one, best].map((each) => each.effort(metric).basis === "bound");
    return one === best ? "1" : boundRatioText(ratio, bounds);
  });
}

function knowsOptima({ ranking }: Analysis): boolean {
  return ranking.every((one) => one.judged === one.statuses.solved);
}

/** A brief cell, such as "4.79x", needs its heading to say of what, and against what. */
function qualityHeading(analysis: Analysis, isBrief: boolean): string {
  const mark = knowsOptima(analysis) ? "optimum" : "best known";
  return isBrief ? `${qualityWords(analysis).heading} vs\n${mark}` : "Solutions";
}

function qualityNote(analysis: Analysis, isBrief: boolean): string {
  const { noun, heading, best } = qualityWords(analysis);
  const fallback = knowsOptima(analysis)
    ? ""
    : `, or where that is not known, the ${best} that any strategy found`;
  const subject = isBrief ? `${heading} sets the solutions'` : "Solutions sets their";
  const part = analysis.ranking.some(hasPartialQuality)
    ? ` In brackets, it covers only the ${instanceNoun(analysis)}s that the strategy solved.`
    : "";
  return `${subject} total ${noun} against the optimum${fallback}.${part}`;
}

function meansNote(analysis: Analysis): string {
  const { instances, searched, count } = analysis;
  const noun = instanceNoun(analysis);
  const unsearched = instances.length - searched;
  const proofs = `${plural(unsearched, noun)} needed no search to be proved unsolvable.`;
  if (searched === 0) return proofs;
  const what = `${WORDS[count].title} and time are geometric means`;
  return unsearched > 0
    ? `${proofs} ${what} over the other ${grouped(searched)}.`
    : instances.length > 1
    ? `${what} over all ${plural(instances.length, noun)}.`
    : "";
}

function ratioNote({ count, ranking }: Analysis): string {
  const [counted, timed] = [count, "time_ms" as const].map((one) => referenceOf(ranking, one));
  if (ranking.length === 1 || !(counted ?? timed)) return "";
  const other = counted && timed && counted !== timed
    ? `${counted.label} for ${WORDS[count].noun} and of ${timed.label} for time`
    : (counted ?? timed)!.label;
  return `A ratio is the row's mean over that of ${other}, so above 1 is more.`;
}

/** Why some means stand apart, and what the marks mean. */
function caveats(analysis: Analysis, cells: readonly Cell[]): string[] {
  const { ranking, count } = analysis;
  const names = (isMeant: (one: Ranked) => boolean): string =>
    listed(ranking.filter(isMeant).map(({ label }) => label));
  const partial = names((one) =>
    [one.effort(count), one.effort("time_ms")].some((effort) =>
      effort.basis === "some" && effort.instances > 0
    )
  );
  const unlike = names((one) => !one.countsCompare);
  const counting = names(({ countsSolutions }) => countsSolutions);
  const areAllCounting = counting === names(() => true);
  const has = (mark: RegExp): boolean => cells.some(({ text }) => mark.test(text));
  return [
    has(/^\(?≥/) && BOUND_NOTE,
    has(/^[\d.,]+\?$/) && "? marks a ratio of two such bounds, which does not show who needs less.",
    partial && `The means in brackets of ${partial} cover only the answered ` +
      `${instanceNoun(analysis)}s, and are not ranked.`,
    unlike &&
    `The nodes of ${unlike} leave out part of the work, so time takes their place in the ranking.`,
    counting && !areAllCounting &&
    `Only ${counting} counted all the solutions, which is more work than to find one.`,
  ].filter((note): note is string => !!note);
}

/** The brief form is for a terminal: it has marks for the engines, and fewer words in a cell. */
export function rankingTable(analysis: Analysis, isBrief = false): Table {
  const { ranking, count, instances } = analysis;
  const hasSetup = !isBrief && ranking.some(hasLongSetup);
  const meanOf = (one: Ranked, metric: Metric): Cell => {
    const { mean, basis, compares } = one.effort(metric);
    const cell = meanCell(mean, basis, compares);
    return isBrief && metric === "time_ms" ? markedTime(cell, one, ranking) : cell;
  };
  const effortFields = (metric: Metric): Field<Ranked>[] => [
    [WORDS[metric].heading, (one) => meanOf(one, metric)],
    ...ranking.length > 1
      ? [[RATIO, (one) => ratioCell(analysis, one, metric)] satisfies Field<Ranked>]
      : [],
  ];
  const quality: Field<Ranked> = [
    qualityHeading(analysis, isBrief),
    (one) => qualityCell(one, one.quality, () => qualityText(analysis, one, isBrief)),
  ];
  const table = grid(ranking, [
    ["#", (one) => number(one.rank, String)],
    ["Strategy", nameCell, true],
    ["Answered", (one) => share(one.answered, instances.length)],
    ...hasQuality(analysis) ? [quality] : [],
    ...effortFields(count),
    ...effortFields("time_ms"),
    ...hasSetup ? [SETUP_FIELD] : [],
    ...isBrief ? [] : engineField(ranking, (one: Ranked) => one),
  ]);
  const caption = [
    hasQuality(analysis) && qualityNote(analysis, isBrief),
    meansNote(analysis),
    ratioNote(analysis),
    ...caveats(analysis, table.rows.flatMap((row) => row.slice(2))),
    limitNote(ranking),
    setupNote(ranking),
    hasSetup && "Set-up is the total of all the runs.",
    engineNote(ranking, isBrief),
  ].filter(Boolean).join(" ");
  return { name: "ranking", title: "Ranking", caption, keys: 2, ...table };
}
