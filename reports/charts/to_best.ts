// Each strategy's effort over that of the best, with its interval.
import { grouped } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { boundRatioText } from "../analysis/comparison.ts";
import { namer } from "../analysis/conditions.ts";
import { hasExcess } from "../analysis/costs.ts";
import { evidenceOn, markedRatio, priceOf, ratioMarkNote } from "../analysis/evidence.ts";
import { metricName, WORDS } from "../analysis/metrics.ts";
import { type Ranked, ratioToBest, referenceOf } from "../analysis/ranking.ts";
import { FEWEST_VALUES } from "../analysis/statistics.ts";
import { qualityText } from "../analysis/summary.ts";
import { qualityWords } from "../analysis/titles.ts";
import { logAxis, rounded, tooltip } from "./axes.ts";
import type { Chart, ChartDrawing } from "./chart.ts";
import { INK } from "./style.ts";

interface RatioRow {
  /** The ratio as text, with its marks. */
  text: string;
  /** Absent where the ranking has none. */
  ratio?: number;
  /** An end is absent if there is no interval, or if a limit leaves that end unknown. */
  low?: number;
  high?: number;
  /** Whether it answered less well than the best. */
  hollow: boolean;
}

function ratioRow({ ranking }: Analysis, metric: Metric, one: Ranked, best: Ranked): RatioRow {
  if (one === best) return { text: "1", ratio: 1, hollow: false };
  const hollow = priceOf(one, best) !== undefined;
  const ratio = ratioToBest(ranking, one, metric);
  if (Number.isNaN(ratio)) return { text: "-", hollow };
  const evidence = evidenceOn(metric, one, best);
  const { stopped } = evidence;
  const text = boundRatioText(ratio, stopped);
  const end = (value: number, isUnknown: boolean): number | undefined =>
    isUnknown || Number.isNaN(value) ? undefined : rounded(value);
  return {
    text: markedRatio(text, evidence),
    ratio: rounded(ratio),
    low: end(evidence.low, stopped[1]),
    high: end(evidence.high, stopped[0]),
    hollow,
  };
}

/** How it answered, if not as well as can be. */
function shortfall(analysis: Analysis, one: Ranked): string[] {
  const total = analysis.instances.length;
  if (one.answered < total) return [`answered ${grouped(one.answered)}/${grouped(total)}`];
  return hasExcess(one.totals) ? [qualityText(analysis, one)] : [];
}

function ratioDrawing(analysis: Analysis, metric: Metric): ChartDrawing | string {
  const { ranking } = analysis;
  const best = referenceOf(ranking, metric);
  const nameOf = namer(ranking, metric);
  const all = ranking.flatMap((one) => {
    if (!best) return [];
    const row = ratioRow(analysis, metric, one, best);
    const remark = [...row.ratio ? [row.text] : [], ...shortfall(analysis, one)].join("; ") ||
      row.text;
    return [{ strategy: nameOf(one), ...row, remark }];
  });
  const rows = all.filter(({ ratio }) => ratio !== undefined);
  if (rows.length < 2) return "fewer than two strategies have a mean that can be ranked";
  const values = rows.flatMap(({ ratio, low, high }) => [ratio!, low ?? ratio!, high ?? ratio!]);
  const x = logAxis("ratio", `${metricName(metric)} as a multiple of the best's`, values);
  const [start, end] = x.scale.domain;
  const intervals = rows.filter(({ low, high }) => (low ?? high) !== undefined).map((
    { strategy, low, high },
  ) => ({ strategy, from: low ?? start, to: high ?? end, isOpen: !(low && high) }));
  const has = (mark: RegExp): boolean => all.some(({ text }) => mark.test(text));
  const notes = [
    `Each strategy's geometric mean over that of ${best!.label}, the best in the ranking to have ` +
    "one. Right of 1 is more.",
    analysis.searched < FEWEST_VALUES
      ? "There are too few instances for intervals."
      : intervals.length > 0 && "A line is the 95% interval.",
    intervals.some(({ isOpen }) => isOpen)
      ? "≥ and ≤ mark bounds, whose intervals are dashed and have only one end."
      : has(/[≥≤]/) && "≥ and ≤ mark bounds.",
    has(/\?/) && "? marks a ratio of two bounds.",
    ratioMarkNote(all.map(({ text }) => text)),
    rows.some(({ hollow }) => hollow) &&
    `A hollow mark answered fewer, or with ${qualityWords(analysis).worse} solutions.`,
    has(/^-$/) && "A strategy that gave up, or whose figures do not compare, has no ratio.",
  ];
  return {
    notes,
    showsTime: metric === "time_ms",
    draw(style) {
      const { height, width, y } = style.labelledBars(all);
      const color = style.colours(all, false);
      const lines = [false, true].map((isOpen) => ({
        data: { values: intervals.filter((one) => one.isOpen === isOpen) },
        mark: { type: "rule", strokeWidth: 2 * style.scale, ...isOpen && { strokeDash: [3, 2] } },
        encoding: { x: { ...x, field: "from" }, x2: { field: "to" }, y, color },
      }));
      const points = style.points({
        x,
        y,
        color,
        tooltip: tooltip("strategy", "ratio", "low", "high"),
      });
      const mark = {
        data: { values: [{ ratio: 1 }] },
        mark: { type: "rule", color: INK, strokeWidth: 0.6, opacity: 0.5 },
        encoding: { x },
      };
      const texts = style.rightTexts(all, style.layout.narrow ? "text" : "remark", y);
      return { width, height, data: { values: rows }, layer: [mark, ...lines, ...points, texts] };
    },
  };
}

export function ratioChart(analysis: Analysis, metric: Metric): Chart {
  return {
    name: `${WORDS[metric].id}-to-best`,
    title: `${metricName(metric)}, relative to the best`,
    drawing: ratioDrawing(analysis, metric),
  };
}
