// Files whose entries name their parts: CSV with a header, and JSON objects.
import { type Header, readRecords, unguard } from "../../formats/csv.ts";
import { parseJson } from "../../formats/json.ts";
import { wholeDigits } from "../../formats/numbers.ts";
import { InputError, LineError, onLine } from "../../puzzles/input_error.ts";

/** One puzzle's fields, as text. */
export interface PuzzleRecord {
  line: number;
  board: string;
  id?: string;
  goal?: string;
  size?: string;
  optimalLength?: number;
}

function recordOf(line: number, field: (name: string) => string | undefined): PuzzleRecord {
  const get = (name: string): string | undefined => field(name)?.trim() || undefined;
  const id = get("id") ?? get("instance");
  const optimum = get("optimal_length");
  const board = get("board") ?? get("tiles") ?? get("start");
  return onLine(line, () => {
    if (!board) throw new InputError("the board is missing");
    const unknown = !optimum || /^(NA|N\/A|NaN|null|None|[-?])$/i.test(optimum);
    const optimalLength = unknown ? undefined : Number(wholeDigits(optimum, "optimal_length"));
    return { line, board, id, goal: get("goal"), size: get("size"), optimalLength };
  });
}

export function* csvRecords(lines: readonly string[], header: Header): Generator<PuzzleRecord> {
  const { columns } = header;
  for (const { line, fields } of readRecords(lines, header)) {
    if (fields[0].startsWith("#") && !fields.slice(1).some((field) => /\d\W+\d/.test(field))) {
      continue;
    }
    if (fields.slice(columns.length).some((field) => field.trim())) {
      throw new LineError(
        line,
        `this row has ${fields.length} fields, but the header has ${columns.length}; ` +
          "put quotation marks around a board that holds the separator",
      );
    }
    yield recordOf(line, (name) => unguard(fields[columns.indexOf(name)]?.trim() ?? ""));
  }
}

/** Lists of plain numbers are left to the reader of grids, which knows their lines. */
export function isJsonRecords(top: readonly string[]): boolean {
  return /^\s*(\{|\[\s*(\{|"[^"]{4}))/.test(top.map((text) => text.slice(0, 200)).join(""));
}

export function jsonRecords(lines: readonly string[]): PuzzleRecord[] {
  const isJsonLines = lines.filter((text) => /^\s*\{.*\}\s*$/.test(text)).length > 1 &&
    /^\s*\{/.test(lines[0]);
  // JSON keeps no lines, but each board's key stands on one.
  const keyLines = lines.flatMap((text, at) =>
    [...text.matchAll(/"(board|tiles|start)"\s*:/gi)].map(() => at + 1)
  );
  const items = isJsonLines
    ? lines.flatMap((text, at) => text.trim() ? [onLine(at + 1, () => parseJson([text]))] : [])
    : [parseJson(lines)].flat();
  return items.map((item, at) => {
    const entries = Object.entries(typeof item === "object" && item ? item : { board: item });
    return recordOf(keyLines[at] ?? 1, (name) => {
      const value = entries.find(([key]) => key.toLowerCase() === name)?.[1] ?? "";
      return typeof value === "string" ? value : JSON.stringify(value);
    });
  });
}
