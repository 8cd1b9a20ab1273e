import defer * as jsonc from "jsonc-parser";
import type { z } from "zod";
import { InputError, LineError, quoted } from "./errors.ts";
import { replaceFile, writeAll } from "./files.ts";
import { unknownName } from "./spec.ts";

/** JSON as people type it: comments and trailing commas are allowed, a repeated key is not. */
export function parseJson(lines: Iterable<string>): unknown {
  // A word processor's spaces, outside the strings.
  const text = [...lines].join("\n")
    .replace(/"(?:[^"\\\n]|\\.)*"|\u00a0/g, (match) => match[0] === '"' ? match : " ");
  const options = { allowTrailingComma: true };
  const scopes: Set<string>[] = [];
  const enter = (line: number): void => {
    if (scopes.push(new Set()) > 100) throw new LineError(line + 1, "this is nested too deeply");
  };
  jsonc.visit(text, {
    onObjectBegin: (_offset, _length, line) => enter(line),
    onArrayBegin: (_offset, _length, line) => enter(line),
    onArrayEnd: () => void scopes.pop(),
    onObjectEnd: () => void scopes.pop(),
    onObjectProperty(key, _offset, _length, line) {
      if (scopes.at(-1)!.has(key)) {
        throw new LineError(line + 1, `the key ${quoted(key)} is given twice`);
      }
      scopes.at(-1)!.add(key);
    },
    onError(code, offset, length, line) {
      const cause = jsonc.printParseErrorCode(code).replace(/\B[A-Z]/g, " $&").toLowerCase();
      const place = length > 0 ? quoted(text.slice(offset, offset + length)) : "the end";
      throw new LineError(line + 1, `not valid JSON: ${cause} at ${place}`);
    },
  }, options);
  return jsonc.parse(text, [], options);
}

export function writeJson(path: string, value: unknown): void {
  const bytes = new TextEncoder().encode(`${JSON.stringify(value, null, 2)}\n`);
  replaceFile(path, (file) => writeAll(file, bytes));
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
