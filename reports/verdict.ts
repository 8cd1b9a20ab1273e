// The comparisons in plain words.
import { figure, grouped, percent, plural } from "../formats/words.ts";
import type { Analysis, Comparison, Summary } from "./analysis.ts";

/** With more strategies than this beside the baseline, the headline names only the best. */
const HEADLINE_STRATEGIES = 4;

export function instanceNoun({ puzzle }: Analysis): string {
  return puzzle === "tiles" ? "board" : "puzzle";
}

function sentence(
  analysis: Analysis,
  { strategy, metric, pairs, ratio, low, high, clear }: Comparison,
): string {
  const baseline = analysis.baseline.strategy;
  const on = `on ${plural(pairs, instanceNoun(analysis))}`;
  if (pairs === 0) {
    return `${strategy} and ${baseline} solved no ${instanceNoun(analysis)} in common.`;
  }
  const interval = (a: number, b: number): string =>
    low > 0 ? `95% interval ${figure(a)} to ${figure(b)}, ` : "";
  if (!clear) {
    return `There is no clear difference in ${metric} between ${strategy} and ${baseline} (ratio ` +
      `${figure(ratio)}, ${interval(low, high)}${on}).`;
  }
  const [winner, loser, factor, range] = ratio < 1
    ? [strategy, baseline, 1 / ratio, interval(1 / high, 1 / low)]
    : [baseline, strategy, ratio, interval(low, high)];
  const gain = metric === "nodes"
    ? `generates ${figure(factor)} times fewer nodes`
    : `is ${figure(factor)} times faster`;
  return `${winner} ${gain} than ${loser} (${range}${on}).`;
}

function optimalShare({ optimal, judged }: Summary): number {
  return judged > 0 ? optimal / judged : 1;
}

/** What a ratio of effort hides: that the two do not solve as much, or as well. */
function caveats(own: Summary, baseline: Summary): string[] {
  const both = [own, baseline];
  const found: string[] = [];
  if (own.statuses.solved !== baseline.statuses.solved) {
    found.push(
      both.map((one) =>
        `${one.strategy} solved ${grouped(one.statuses.solved)} of ${grouped(one.instances)}`
      ).join(", and ") + ".",
    );
  }
  for (const one of both.filter((one) => optimalShare(one) < 1)) {
    found.push(`${percent(optimalShare(one))} of the solutions of ${one.strategy} are optimal.`);
  }
  return found;
}

/**
 * A paragraph for each strategy beside the baseline; with `headline`, only for the few that matter.
 */
export function verdicts(analysis: Analysis, headline = false): string[] {
  const summaryOf = (name: string): Summary =>
    analysis.summaries.find(({ strategy }) => strategy === name)!;
  const baseline = summaryOf(analysis.baseline.strategy);
  if (analysis.summaries.length === 1) {
    const optimally = baseline.judged > 0
      ? `, ${grouped(baseline.optimal)} of them known to be optimal`
      : "";
    return [
      `${baseline.strategy} solved ${grouped(baseline.statuses.solved)} of ` +
      `${plural(baseline.instances, instanceNoun(analysis))}${optimally}.`,
    ];
  }
  // Time stands in for nodes where a solver does not count them.
  let leads = [...Map.groupBy(analysis.comparisons, ({ strategy }) => strategy).values()]
    .map(([nodes, time]) => nodes.pairs === 0 && time.pairs > 0 ? time : nodes);
  if (headline && leads.length > HEADLINE_STRATEGIES) {
    const isAsGood = ({ strategy }: Comparison): boolean =>
      summaryOf(strategy).statuses.solved >= baseline.statuses.solved &&
      optimalShare(summaryOf(strategy)) >= optimalShare(baseline);
    const order = ({ ratio, pairs }: Comparison): number => pairs > 0 ? ratio : Number.MAX_VALUE;
    leads = leads.toSorted((a, b) => +isAsGood(b) - +isAsGood(a) || order(a) - order(b)).slice(
      0,
      1,
    );
  }
  return leads.map((lead) =>
    [sentence(analysis, lead), ...caveats(summaryOf(lead.strategy), baseline)].join(" ")
  );
}
