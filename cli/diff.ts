import { grouped, plural } from "../input/words.ts";
import {
  type Comparison,
  findingText,
  intervalText,
  ratioText,
} from "../reports/analysis/comparison.ts";
import { DEFAULT_TOLERANCES, diffRuns, type SeriesDiff } from "../reports/diff.ts";
import type { Command } from "./flags.ts";
import { styled, terminal } from "./terminal.ts";

const LISTED = 10;
const { slowdown: DEFAULT_SLOWDOWN, nodeGrowth: DEFAULT_GROWTH } = DEFAULT_TOLERANCES;

function ratioLine(label: "nodes" | "time", comparison: Comparison): string[] {
  const { pairs, ratio, low, high, finding } = comparison;
  if (finding === "none" || finding === "same" || Number.isNaN(ratio)) return [];
  const words = finding === "too few"
    ? "too few instances for a conclusion"
    : findingText(finding, label === "time");
  const interval = low > 0 ? `95% interval ${intervalText(low, high)}, ` : "";
  return [
    `  ${label} new/old ${ratioText(ratio)} (${interval}on ${grouped(pairs)} answered by both): ` +
    words,
  ];
}

function describe(
  { dataset, strategy, runs, changes, nodes, time }: SeriesDiff,
  limit: number,
): string {
  const listed = changes.toSorted((a, b) => +b.worse - +a.worse).slice(0, limit);
  const unchanged = "no change of status, length or nodes";
  const changed = changes.length > 0 ? plural(changes.length, "change") : unchanged;
  return [
    `${strategy} on ${dataset}: ${plural(runs, "run")}, ${changed}`,
    ...listed.map(({ instance, text, worse }) =>
      `  instance ${instance}: ${text}${worse ? styled("31", " (worse)") : ""}`
    ),
    ...(changes.length > limit
      ? [`  and ${grouped(changes.length - limit)} more; --all lists them`]
      : []),
    ...ratioLine("nodes", nodes),
    ...ratioLine("time", time),
  ].join("\n");
}

export const command: Command = {
  usage: "OLD NEW",
  operands: [2, 2],
  flags: {
    "max-slowdown": {
      value: "RATIO",
      summary:
        `a regression if the ratio of times is clearly above it (default ${DEFAULT_SLOWDOWN})`,
    },
    "max-node-growth": {
      value: "RATIO",
      summary: "a regression if the ratio of nodes is above it (default 1)",
    },
    all: { summary: `list every change, not the first ${LISTED} of each strategy` },
  },
  examples: ["results/before results/after"],
  run(args) {
    const { series, warnings, regressions } = diffRuns(args.operands[0], args.operands[1], {
      slowdown: args.number("max-slowdown", { min: 1 }) ?? DEFAULT_SLOWDOWN,
      nodeGrowth: args.number("max-node-growth", { min: 1 }) ?? DEFAULT_GROWTH,
    });
    for (const warning of warnings) terminal.warning(warning);
    const verdict = regressions.map((text) => styled("1;31", `Regression: ${text}`)).join("\n") ||
      "No regression.";
    terminal.print(
      [...series.map((one) => describe(one, args.has("all") ? Infinity : LISTED)), verdict].join(
        "\n\n",
      ),
    );
    return regressions.length > 0 ? 1 : 0;
  },
};
