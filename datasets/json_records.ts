// JSON objects: one, a list of them, or one a line.
import { withoutPadding } from "../input/csv.ts";
import { onLine } from "../input/errors.ts";
import { parseJson } from "../input/json.ts";
import type { Ledger } from "../input/ledger.ts";
import type { PuzzleRecord } from "../puzzles/text_forms.ts";
import { BOARD_NAME, noteUnused, placesOf, recordOf } from "./records.ts";

/** Lists of plain numbers, in brackets or braces, are left to the reader of grids. */
export function isJsonRecords(top: readonly string[]): boolean {
  const start = top.filter((text) => !/^\s*(\/\/|#|```)/.test(text)).map((text) =>
    text.slice(0, 200)
  ).join("");
  return /^\s*(\[\s*)?\{(?!\s*[{\d-])|^\s*\[\s*"[^"]{4}/.test(start);
}

function boardKeys(text: string): string[] {
  return [...text.matchAll(/"(\w+)"\s*:/g)].map(([, key]) => key).filter((key) =>
    BOARD_NAME.test(key)
  );
}

export function hasBoardKey(top: readonly string[]): boolean {
  return top.some((text) => boardKeys(text).length > 0);
}

export function jsonRecords(lines: readonly string[], ledger: Ledger): PuzzleRecord[] {
  const isJsonLines = lines.filter((text) => /^\s*\{.*\}\s*$/s.test(text)).length > 1 &&
    /^\s*\{/.test(lines[0]);
  // JSON keeps no lines, but each board's key stands on one.
  const keyLines = lines.flatMap((text, at) => boardKeys(text).map(() => at + 1));
  const items = isJsonLines
    ? lines.flatMap((text, at) => text.trim() ? [onLine(at + 1, () => parseJson([text]))] : [])
    : [parseJson(lines)].flat();
  ledger.use(1, lines.length);
  lines.forEach((text, at) =>
    ledger.leave(at + 1, /\/[/*].*/.exec(text.replace(/"(?:[^"\\]|\\.)*"/g, ""))?.[0] ?? "")
  );
  const unused = new Set<string>();
  const records = items.map((item, at) => {
    const entries = Object.entries(typeof item === "object" && item ? item : { board: item });
    const names = entries.map(([key]) => key.toLowerCase());
    const fields = entries.map(([, value]) =>
      typeof value === "string"
        ? withoutPadding(value)
        : value === null
        ? ""
        : JSON.stringify(value)
    );
    const places = placesOf(names, [fields]);
    // A bad board is better blamed than missed.
    if (places.board < 0) places.board = names.findIndex((name) => BOARD_NAME.test(name));
    return recordOf(keyLines[at] ?? 1, names, fields, places, unused);
  });
  noteUnused(ledger, "key", unused);
  return records;
}
