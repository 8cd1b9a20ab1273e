import type { z } from "zod";
import { InputError, LineError, messageOf } from "../puzzles/input_error.ts";
import { unknownName } from "./spec.ts";
import { replaceFile, writeAll } from "./text.ts";

/** JSON as people type it: comments and trailing commas are allowed, a repeated key is not. */
export function parseJson(lines: Iterable<string>): unknown {
  const blanked = (match: string): string => match[0] === '"' ? match : match.replace(/./g, " ");
  const text = [...lines].join("\n")
    .replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|\u00a0/g, blanked)
    .replace(/"(?:[^"\\\n]|\\.)*"|,(?=\s*[}\]])/g, blanked);
  const lineAt = (position: number): number => text.slice(0, position).split("\n").length;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new LineError(lineAt(faultPosition(text)), `not valid JSON: ${shortCause(error)}`);
  }
  const scopes: Set<string>[] = [];
  for (const { 0: token, 1: key, index } of text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token === "{") scopes.push(new Set());
    else if (token === "}") scopes.pop();
    else if (token !== key) {
      if (scopes.at(-1)!.has(key)) {
        throw new LineError(lineAt(index), `the key ${key} is given twice`);
      }
      scopes.at(-1)!.add(key);
    }
  }
  return value;
}

export function writeJson(path: string, value: unknown): void {
  const bytes = new TextEncoder().encode(`${JSON.stringify(value, null, 2)}\n`);
  replaceFile(path, (file) => writeAll(file, bytes));
}

function shortCause(error: unknown): string {
  return messageOf(error).replace(/(,.* is not valid JSON| in JSON at position.*)$/s, "");
}

/** V8 gives a position for only some faults, so find the longest start of the text without one. */
function faultPosition(text: string): number {
  let [good, bad] = [0, text.trimEnd().length];
  while (bad - good > 1) {
    const length = (good + bad) >> 1;
    try {
      JSON.parse(text.slice(0, length));
      good = length;
    } catch (error) {
      const position = /at position (\d+)/.exec(messageOf(error))?.[1];
      const cutShort = position ? +position >= length : /end of JSON/.test(messageOf(error));
      if (cutShort) good = length;
      else bad = length;
    }
  }
  return good;
}

/** The value, if it fits the schema. The error names the key, as in `strategies[2].name`. */
export function validate<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  let [issue] = result.error.issues;
  let path = issue.path;
  while (issue.code === "invalid_union") {
    // Blame the alternative whose type the value has.
    const fitting = issue.errors.find(([first]) =>
      first.code !== "invalid_type" || first.path.length > 0
    );
    if (!fitting) break;
    [issue] = fitting;
    path = [...path, ...issue.path];
  }
  const key = path.map((part) => typeof part === "number" ? `[${part}]` : `.${String(part)}`).join(
    "",
  );
  const cause = issue.message.replace(/^Invalid input: /, "").replace(
    /, received undefined$/,
    "; it is missing",
  );
  throw new InputError(key ? `${key.replace(/^\./, "")}: ${cause}` : cause);
}

/** For a strict object: refuses an unknown key with the nearest known one. */
export function nearestKey(
  shape: object,
): { error(issue: z.core.$ZodRawIssue): string | undefined } {
  return {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? unknownName("key", issue.keys[0], Object.keys(shape)).message
        : undefined,
  };
}
