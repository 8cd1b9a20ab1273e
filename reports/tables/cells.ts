// The cells and columns that several tables share.
import { figure, grouped } from "../../input/words.ts";
import { engineName, engineWords, hasUnlikeEngines } from "../analysis/conditions.ts";
import type { Basis } from "../analysis/effort.ts";
import { hasPartialQuality, type Summary } from "../analysis/summary.ts";
import type { Cell, Grid } from "./table.ts";

/** A column's title, how to make its cells, and whether they are words and not numbers. */
export type Field<T> = [title: string, cell: (row: T) => Cell, isText?: boolean];

const ENGINE = "Engine";
export const RATIO = "Ratio";

export function grid<T>(rows: readonly T[], fields: readonly Field<T>[]): Grid {
  return {
    columns: fields.map(([title, , isText]) => ({
      title,
      numeric: !isText,
      follows: title === RATIO,
      repeats: title === ENGINE,
    })),
    rows: rows.map((row) => fields.map(([, cell]) => cell(row))),
  };
}

export function number(value: number, format: (value: number) => string = figure): Cell {
  return { text: Number.isNaN(value) ? "-" : format(value), value };
}

export function nameCell({ label }: Summary): Cell {
  return { text: label, strategy: label };
}

/** None where all ran on one engine, which the caption names. */
export function engineField<T>(
  summaries: readonly Summary[],
  summaryOf: (row: T) => Summary,
): Field<T>[] {
  const field: Field<T> = [ENGINE, (row) => ({ text: engineName(summaryOf(row)) }), true];
  return hasUnlikeEngines(summaries) ? [field] : [];
}

/** A time with its engine's mark after it, if the engines differ. */
export function markedTime(cell: Cell, { engines }: Summary, summaries: readonly Summary[]): Cell {
  if (!hasUnlikeEngines(summaries)) return cell;
  const marks = Number.isNaN(cell.value) ? [] : engines.map((engine) => engineWords(engine).mark);
  return { ...cell, text: cell.text + marks.join("").padEnd(1) };
}

export const SETUP_FIELD: Field<Summary> = ["Set-up (ms)", ({ setupMs }) => number(setupMs)];

export function share(part: number, whole: number): Cell {
  return { text: `${grouped(part)}/${grouped(whole)}`, value: part / whole };
}

/** A mean, marked if it is a lower bound, and in brackets if it stands apart from the others. */
export function meanCell(value: number, basis: Basis, compares = true): Cell {
  return number(value, () => {
    const text = `${basis === "bound" ? "≥" : ""}${figure(value)}`;
    return basis === "some" || !compares ? `(${text})` : text;
  });
}

/** A figure for its solutions, in brackets if it did not answer every instance. */
export function qualityCell(one: Summary, value: number, format: (value: number) => string): Cell {
  return number(value, () => hasPartialQuality(one) ? `(${format(value)})` : format(value));
}

export const BOUND_NOTE =
  "≥ marks a lower bound: runs that a limit stopped enter where they stopped.";

/** What the marks of `meanCell` mean, as far as the table has them. */
export function markNotes({ columns, rows }: Grid): string[] {
  const has = (mark: string): boolean =>
    rows.some((row) => row.some(({ text }, at) => columns[at].numeric && text.includes(mark)));
  return [
    has("≥") && BOUND_NOTE,
    has("(") && "A figure in brackets does not compare with the others: it covers only some " +
      "instances, such as those that the strategy answered, or counts only part of the work.",
  ].filter((note) => note !== false);
}
