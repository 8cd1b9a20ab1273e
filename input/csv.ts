import { parse, stringify } from "@std/csv";
import { LineError } from "./errors.ts";

const SEPARATORS = [",", ";", "\t", "|"];
/** A title may stand above the header, within this many lines. */
export const HEADER_LINES = 30;
const BATCH = 512;

/** What a spreadsheet would run as a formula, behind any apostrophes that already guard it. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** RFC 4180. A text that looks like a formula gets an apostrophe, which `unguard` takes off. */
export function formatCsv(records: readonly (readonly unknown[])[]): string {
  const cell = (value: unknown): string =>
    typeof value === "string" && FORMULA.test(value) ? `'${value}` : String(value ?? "");
  return stringify(records.map((record) => record.map(cell)), { headers: false });
}

export function unguard(field: string): string {
  return field[0] === "'" && FORMULA.test(field) ? field.slice(1) : field;
}

export interface Header {
  line: number;
  separator: string;
  /** In lower case, with `_` between words. */
  columns: string[];
}

export interface CsvRecord {
  line: number;
  /** A quoted field may hold line ends. */
  lastLine: number;
  fields: string[];
  /** False for a last record that no line end follows. */
  ended: boolean;
}

function parseRecords(text: string, separator: string): string[][] {
  return parse(text, { separator, lazyQuotes: true, trimLeadingSpace: separator !== "\t" });
}

/** A column's name as we spell it: `Time ms` is `time_ms`. */
export function columnName(typed: string): string {
  return typed.trim().toLowerCase().replace(/[\s-]+/g, "_");
}

/** The first of the top lines that names all the `required` columns. */
export function findHeader(
  top: readonly string[],
  required: readonly string[],
): Header | undefined {
  for (const [index, text] of top.slice(0, HEADER_LINES).entries()) {
    if (text.length > 1e4 || !text.toLowerCase().includes(required[0].split("_")[0])) continue;
    for (const separator of SEPARATORS) {
      const columns = parseRecords(text, separator)[0]
        .map(columnName);
      if (!required.every((name) => columns.includes(name))) continue;
      const twice = columns.find((name, at) => name && columns.indexOf(name) !== at);
      if (twice) throw new LineError(index + 1, `the column ${twice} appears twice`);
      return { line: index + 1, separator, columns };
    }
  }
  return undefined;
}

/** Whether a quoted field is open after `text`. Only a quote that starts a field opens one. */
function endsInQuotes(text: string, separator: string, open: boolean): boolean {
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (!open) {
      let before = at - 1;
      while (text[before] === " " && separator !== "\t") before--;
      open = before < 0 || text[before] === separator;
    } else if (text[at + 1] === '"') at++;
    else open = false;
  }
  return open;
}

/** The records below the header, without the empty ones, each with the line it starts on. */
export function* readRecords(lines: Iterable<string>, header: Header): Generator<CsvRecord> {
  const { separator } = header;
  let batch: { line: number; lastLine: number; text: string }[] = [];
  let line = 0;
  let open = false;
  let ended = true;
  function* flush(): Generator<CsvRecord> {
    const parsed = parseRecords(batch.map(({ text }) => text).join("\n"), separator);
    for (const [index, { line, lastLine, text }] of batch.entries()) {
      // A stray quote can join records; taken one by one, it harms only its own.
      const fields = parsed.length === batch.length
        ? parsed[index]
        : parseRecords(text, separator)[0];
      if (fields.some((field) => field.trim())) {
        yield { line, lastLine, fields, ended: ended || index < batch.length - 1 };
      }
    }
    batch = [];
  }
  let last = "";
  for (last of lines) {
    if (++line <= header.line) continue;
    if (open) {
      batch[batch.length - 1].text += `\n${last}`;
      batch[batch.length - 1].lastLine = line;
    } else if (last.trim()) {
      if (batch.length === BATCH) yield* flush();
      batch.push({ line, lastLine: line, text: last });
    }
    open = endsInQuotes(last, separator, open);
  }
  if (open && batch[batch.length - 1].line < line) {
    throw new LineError(batch[batch.length - 1].line, 'a quotation mark (") is never closed');
  }
  ended = !last.trim();
  if (batch.length > 0) yield* flush();
}
