// The checks of `bench published`, which it leaves in the run's folder.
import type { Check } from "../../records/checks.ts";
import { plural } from "../../input/words.ts";
import { type Field, grid } from "./cells.ts";
import type { Table } from "./table.ts";

function matches({ expected, measured }: Check): boolean {
  return expected === measured;
}

export function tally(checks: readonly Check[]): string {
  const all = plural(checks.length, "published figure");
  return `${checks.filter(matches).length} of ${all} reproduced`;
}

/**
 * Each source is spelt out once, in the caption, and has a number in the rows. The brief form is for
 * a terminal, and has the expected figure only where it was missed.
 */
export function checksTable(checks: readonly Check[], isBrief = false): Table {
  const sources = [...new Set(checks.map(({ source }) => source))].filter(Boolean);
  const words = (title: string, text: (check: Check) => string): Field<Check> => [
    title,
    (check) => ({ text: text(check) }),
    true,
  ];
  const missed = (check: Check): string =>
    isBrief && !matches(check) ? `, not ${check.expected}` : "";
  const table = grid(checks, [
    words("Result", (check) => matches(check) ? "ok" : "MISMATCH"),
    words("Figure", ({ name }) => name),
    ...isBrief ? [] : [words("Expected", ({ expected }) => expected)],
    words("Measured", (check) => check.measured + missed(check)),
    words("Source", ({ source }) => source ? `[${sources.indexOf(source) + 1}]` : "-"),
  ]);
  const caption = sources.map((source, at) => `[${at + 1}] ${source}.`).join(" ");
  return { name: "published", title: tally(checks), caption, keys: 2, ...table };
}
