// Explanations and traces as text.
import { alignRight } from "../input/width.ts";
import type { Explanation } from "../inspect/explain.ts";
import type { TraceEvent } from "../solvers/meter.ts";
import { labelled } from "./terminal.ts";

export function explanationText(
  { table = [], argument, heuristics }: Explanation,
  width: number,
): string {
  const size =
    Math.max(0, ...table.flatMap(({ values }) => values.map((value) => String(value).length))) + 1;
  const lead = Math.max(0, ...table.map(({ title }) => title.length));
  const across = Math.max(4, Math.floor((width - lead - 1) / size));
  const parts: string[] = [];
  for (let first = 0; first < table[0]?.values.length; first += across) {
    const cells = (values: number[]): string =>
      values.slice(first, first + across).map((value) => alignRight(String(value), size)).join("");
    parts.push(
      labelled(table.map(({ title, values }) => [title, cells(values)]), { gap: 0 }).join("\n"),
    );
  }
  const values = labelled(
    Object.entries(heuristics).map((
      [name, value],
    ) => [`  ${name}`, String(typeof value === "number" ? +value.toFixed(3) : value)]),
    { least: 20, gap: 1 },
  );
  return [
    ...parts,
    argument.join("\n"),
    ...(values.length > 0 ? [["Heuristic values", ...values].join("\n")] : []),
  ].join("\n\n");
}

export function traceLine(step: TraceEvent): string {
  if (step.event === "bound") return `bound ${+step.bound.toFixed(3)}`;
  const { board, path, g, h, f } = step;
  const [shortF, shortG, shortH] = [f, g, h].map((value) =>
    value === undefined ? undefined : +value.toFixed(3)
  );
  const cost = h === undefined
    ? `g = ${shortG}`
    : f === g + h
    ? `f = g + h = ${shortG} + ${shortH} = ${shortF}`
    : `${f === undefined ? "" : `f = ${shortF}, `}g = ${shortG}, h = ${shortH}`;
  const place = path ? `after ${path}` : step.backward ? "the goal" : "the start";
  const [head, tail] = step.event === "take"
    ? ["take", place + (step.backward ? ", backward" : "")]
    : [`   ${step.move}`, step.fate];
  if (!board.includes("\n")) return [head, board, cost, tail].join("  ");
  const indent = step.event === "take" ? "" : " ".repeat(6);
  return [[head, cost, tail].join("  "), ...board.split("\n")].join(`\n${indent}`);
}
