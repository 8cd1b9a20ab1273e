// The one table that answers "which is better?".
import { figure, grouped, listed, percent, plural } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { ratioText } from "../analysis/comparison.ts";
import { isRankable } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import type { Ranked } from "../analysis/ranking.ts";
import { hasQuality, instanceNoun, qualityWords } from "../analysis/titles.ts";
import { engineName } from "../analysis/verdict.ts";
import { BOUND_NOTE, type Field, grid, meanCell, nameCell, number, share } from "./cells.ts";
import type { Cell, Table } from "./table.ts";

/** The best strategy that can be ranked on the metric. Ratios are to its mean. */
function referenceOf({ ranking }: Analysis, metric: Metric): Ranked | undefined {
  return ranking.find((one) => isRankable(one.effort(metric)));
}

export function ratioToBest(analysis: Analysis, one: Ranked, metric: Metric): number {
  const [own, best] = [one, referenceOf(analysis, metric)].map((each) => each?.effort(metric));
  return isRankable(own!) && own!.mean > 0 && best!.mean > 0 ? own!.mean / best!.mean : NaN;
}

function ratioCell(analysis: Analysis, one: Ranked, metric: Metric): Cell {
  return number(ratioToBest(analysis, one, metric), (ratio) => {
    const best = referenceOf(analysis, metric)!;
    if (one === best) return "1";
    const [own, other] = [one, best].map((each) => each.effort(metric).basis === "bound");
    const text = ratioText(ratio);
    return own && other ? `${text}?` : own ? `≥${text}` : other ? `≤${text}` : text;
  });
}

function qualityCell({ quality, optimal, statuses }: Ranked, analysis: Analysis): Cell {
  const { times, worse } = qualityWords(analysis);
  return number(quality, () => {
    if (quality >= 1.9995) return `${figure(quality)}x ${times}`;
    if (quality > 1) return `${percent(quality - 1)} ${worse}`;
    return optimal === statuses.solved ? "optimal" : "best found";
  });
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

function ratioNote(analysis: Analysis): string[] {
  const { count, ranking } = analysis;
  const names = [...new Set([count, "time_ms" as const].map((one) => referenceOf(analysis, one)))];
  if (ranking.length === 1 || names.every((name) => !name)) return [];
  return [
    names.length === 1
      ? `Each ratio is to the mean of ${names[0]!.label}.`
      : "Each ratio is to the first mean of its column that is not in brackets.",
  ];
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
  const counting = names(({ runs }) => runs.some((run) => run?.solutions !== undefined));
  const areAllCounting = counting === names(() => true);
  const has = (mark: RegExp): boolean => cells.some(({ text }) => mark.test(text));
  return [
    has(/^\(?≥/) && BOUND_NOTE,
    has(/^[\d.,]+\?$/) && "? marks a ratio of two such bounds, which holds only up to the limit.",
    partial && `The means in brackets of ${partial} cover only the answered ` +
      `${instanceNoun(analysis)}s, and are not ranked.`,
    unlike && `The count of ${unlike} leaves out most of its work, and is not ranked.`,
    counting && !areAllCounting &&
    `Only ${counting} counted all the solutions, which is more work than to find one.`,
  ].filter((note): note is string => !!note);
}

export function rankingTable(analysis: Analysis): Table {
  const { ranking, count, instances } = analysis;
  const effortFields = (metric: Metric): Field<Ranked>[] => [
    [WORDS[metric].heading, (one) => {
      const { mean, basis, compares } = one.effort(metric);
      return meanCell(mean, basis, compares);
    }],
    ...ranking.length > 1
      ? [["Ratio", (one) => ratioCell(analysis, one, metric)] satisfies Field<Ranked>]
      : [],
  ];
  const hasEngines = new Set(ranking.map(engineName)).size > 1;
  const fields: (Field<Ranked> | false)[] = [
    ["#", (one) => number(one.rank, String)],
    ["Strategy", nameCell, true],
    ["Answered", (one) => share(one.answered, instances.length)],
    hasQuality(analysis) && ["Solutions", (one) => qualityCell(one, analysis)],
    ...effortFields(count),
    ...effortFields("time_ms"),
    hasEngines && ["Engine", (one) => ({ text: engineName(one) }), true],
  ];
  const table = grid(ranking, fields.filter((field) => field !== false));
  const isUnproved = hasQuality(analysis) &&
    ranking.some((one) => one.judged < one.statuses.solved);
  const notes = [
    ...isUnproved
      ? [
        `Where no optimum is known, solutions are measured against the ${
          qualityWords(analysis).best
        } that any strategy found.`,
      ]
      : [],
    meansNote(analysis),
    ...ratioNote(analysis),
    ...caveats(analysis, table.rows.flatMap((row) => row.slice(2))),
    ...hasEngines ? ["Times of unlike engines also measure how well each is tuned."] : [],
  ];
  return { name: "ranking", title: "Ranking", caption: notes.join(" ").trim(), keys: 2, ...table };
}
