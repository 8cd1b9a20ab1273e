// The cells and columns that several tables share.
import { figure, grouped } from "../../input/words.ts";
import type { Basis } from "../analysis/effort.ts";
import type { Summary } from "../analysis/summary.ts";
import type { Cell, Grid } from "./table.ts";

/** A column's title, how to make its cells, and whether they are words and not numbers. */
export type Field<T> = [title: string, cell: (row: T) => Cell, isText?: boolean];

export function grid<T>(rows: readonly T[], fields: readonly Field<T>[]): Grid {
  return {
    columns: fields.map(([title, , isText]) => ({ title, numeric: !isText })),
    rows: rows.map((row) => fields.map(([, cell]) => cell(row))),
  };
}

export function number(value: number, format: (value: number) => string = figure): Cell {
  return { text: Number.isNaN(value) ? "-" : format(value), value };
}

export function nameCell({ label }: Summary): Cell {
  return { text: label, strategy: label };
}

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

export const BOUND_NOTE =
  "≥ marks a lower bound: runs that a limit stopped enter where they stopped.";

/** What the marks of `meanCell` mean, as far as the table has them. */
export function markNotes({ columns, rows }: Grid): string[] {
  const has = (mark: string): boolean =>
    rows.some((row) => row.some(({ text }, at) => columns[at].numeric && text.includes(mark)));
  return [
    has("≥") && BOUND_NOTE,
    has("(") && "A figure in brackets does not compare with the others: it covers only the " +
      "instances that the strategy answered, or counts something else.",
  ].filter((note) => note !== false);
}
