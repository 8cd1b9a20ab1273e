// Each strategy against the baseline, with the test behind each difference.
import { grouped } from "../../input/words.ts";
import { type Analysis, type BaselineRatio, ratiosTo } from "../analysis/analysis.ts";
import { boundRatioText, findingText, intervalText } from "../analysis/comparison.ts";
import { caption, engineName, hasUnlikeEngines } from "../analysis/conditions.ts";
import { hasExcess } from "../analysis/costs.ts";
import { type Evidence, priceOf } from "../analysis/evidence.ts";
import { type Measure, metricName, WORDS } from "../analysis/metrics.ts";
import { hasQuality, instanceNoun, qualityWords } from "../analysis/titles.ts";
import { engineField, grid, nameCell, number } from "./cells.ts";
import type { Table } from "./table.ts";

type Figures = Omit<Evidence, "p">;

/** What the one that needs less pays for it, said of `who`. */
function priceText(analysis: Analysis, { who, rival, conclusion }: Figures): string {
  const isLess = conclusion === "less";
  const price = isLess ? priceOf(who, rival) : priceOf(rival, who);
  if (!price) return "";
  if (!price.cost || price.answeredFewer) return `, but answered ${isLess ? "fewer" : "more"}`;
  const word = qualityWords(analysis)[isLess ? "worse" : "better"];
  if (price.cost.conclusion === "more") return `, but ${word} solutions`;
  const isInTotal = price.cost.finding !== "more";
  return `, but ${word} ${isInTotal ? "in total" : `on a typical ${instanceNoun(analysis)}`}`;
}

/** A few words that agree with the interval and the limits. */
function conclusionText(analysis: Analysis, evidence: Figures): string {
  const { conclusion, who, rival, metric } = evidence;
  switch (conclusion) {
    case "none": {
      const isCount = metric !== "time_ms" && metric !== "cost";
      return isCount && !(who.countsCompare && rival.countsCompare) ? "counts do not compare" : "-";
    }
    case "too few":
      return `too few ${instanceNoun(analysis)}s`;
    case "open":
      return "left open by the limit";
    case "mixed":
      return "the totals disagree";
    default: {
      const { better: less, worse: more } = qualityWords(analysis);
      const ofCost: Record<string, string> = metric === "cost" ? { less, more } : {};
      return ofCost[conclusion] ?? findingText(conclusion, metric === "time_ms");
    }
  }
}

/** The conclusion, with the price of any saving. */
export function ratioVerdict(analysis: Analysis, evidence: Figures): string {
  const text = conclusionText(analysis, evidence);
  if (evidence.metric === "cost" || !["less", "more"].includes(evidence.conclusion)) return text;
  return text + priceText(analysis, evidence);
}

/** Two lower bounds have no interval, since neither of its ends would hold. */
function intervalOf({ low, high, stopped }: Figures): string {
  return stopped.every(Boolean) ? "-" : intervalText(low, high, stopped);
}

function ratiosOn(analysis: Analysis, measure: Measure): BaselineRatio[] {
  const { ratios, baseline, summaries } = analysis;
  if (measure !== "cost") return ratios.filter(({ metric }) => metric === measure);
  const differ = hasQuality(analysis) && summaries.some(({ totals }) => hasExcess(totals));
  return differ ? ratiosTo(baseline, summaries, measure) : [];
}

export function ratioTable(analysis: Analysis, measure: Measure): Table | undefined {
  const { baseline, summaries } = analysis;
  const ratios = ratiosOn(analysis, measure);
  if (ratios.length === 0) return undefined;
  const isTime = measure === "time_ms";
  const table = grid(ratios, [
    ["Strategy", ({ who }) => nameCell(who), true],
    ["Pairs", (one) => number(one.pairs, grouped)],
    ["Ratio", ({ ratio, stopped }) => number(ratio, () => boundRatioText(ratio, stopped))],
    ["95% interval", (one) => number(one.low, () => intervalOf(one))],
    [
      "Less/tie/more",
      ({ wins, ties, losses }) => number(wins - losses, () => `${wins}/${ties}/${losses}`),
    ],
    ["p", (one) => number(one.adjustedP, (p) => p < 0.001 ? "<0.001" : p.toFixed(3))],
    ...isTime ? engineField(summaries, ({ who }: BaselineRatio) => who) : [],
    ["Verdict", (one) => ({ text: ratioVerdict(analysis, one) }), true],
  ]);
  const paired = measure === "cost" ? "that both solved" : "on which both have a figure";
  const notes = [
    `A ratio is the row's figure over that of ${baseline.label}, so below 1 is less. It is the ` +
    `geometric mean over the pairs: the instances ${paired}. p is Wilcoxon's, ` +
    "with Holm's correction.",
    ratios.some(({ stopped }) => stopped.includes(true)) &&
    "Runs that a limit stopped enter where they stopped. So ≥ and ≤ mark bounds, and ? a " +
      "ratio of two bounds, which has no interval and no p. Less/tie/more leaves out a pair whose " +
      "order the limit leaves open, such as two stopped runs.",
    isTime &&
    "A clear difference must also exceed the noise of timing, which the interval leaves out. " +
      "One within the noise, which for the shortest searches is a factor of 2, is about the same.",
    isTime && hasUnlikeEngines(summaries) &&
    `The engine of ${baseline.label} is ${engineName(baseline)}.`,
  ];
  const [id, subject] = measure === "cost"
    ? ["length", `Solution ${qualityWords(analysis).noun}`]
    : [WORDS[measure].id, metricName(measure)];
  return {
    name: `${id}-ratio`,
    title: `${subject}, relative to ${baseline.label}`,
    caption: caption(summaries, isTime, notes),
    keys: 1,
    ...table,
  };
}
