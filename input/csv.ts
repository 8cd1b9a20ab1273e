import defer * as reading from "@std/csv/parse";
import defer * as writing from "@std/csv/stringify";
import { LineError } from "./errors.ts";

const SEPARATORS = [",", ";", "\t", "|"];
/** A title may stand above the header, within this many lines. */
export const HEADER_LINES = 30;
/**
 * Records parsed in one call. If V8 finds 100 of them alive at once, it takes all later ones for
 * long-lived, and a large file's text then piles up until a full collection.
 */
const BATCH = 64;

/** What a spreadsheet would run as a formula, behind any apostrophes that already guard it. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** What no text file can be trusted to keep: NUL, a carriage return, and half a character. */
const FRAGILE = /[\0\r\p{Surrogate}]/u;

/** Spaces around a field are padding, unless it has several lines. */
export function withoutPadding(field: string): string {
  return field.includes("\n") ? field : field.trim();
}

function needsEscape(text: string): boolean {
  return FRAGILE.test(text) || withoutPadding(text) !== text || unescaped(text) !== undefined;
}

function escaped(text: string): string {
  return `'${JSON.stringify(text)}`;
}

/** Only what `guarded` would have written counts as escaped, so that other fields keep their meaning. */
function unescaped(field: string): string | undefined {
  if (!field.startsWith(`'"`)) return undefined;
  try {
    const text: string = JSON.parse(field.slice(1));
    return needsEscape(text) && escaped(text) === field ? text : undefined;
  } catch {
    return undefined;
  }
}

function guarded(text: string): string {
  if (needsEscape(text)) return escaped(text);
  return FORMULA.test(text) ? `'${text}` : text;
}

/**
 * RFC 4180. A text that looks like a formula gets an apostrophe. One that would not read back as it
 * is becomes an apostrophe and a JSON string. `fieldText` undoes both.
 */
export function formatCsv(records: readonly (readonly unknown[])[]): string {
  const cell = (value: unknown): string =>
    typeof value === "string" ? guarded(value) : String(value ?? "");
  return writing.stringify(records.map((record) => record.map(cell)), { headers: false });
}

export function unguard(field: string): string {
  if (field[0] !== "'") return field;
  return unescaped(field) ?? (FORMULA.test(field) ? field.slice(1) : field);
}

/** The text that a field stands for. */
export function fieldText(field: string): string {
  return unguard(withoutPadding(field));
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
  return reading.parse(text, { separator, lazyQuotes: true, trimLeadingSpace: separator !== "\t" });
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

/**
 * The records below the header, without the empty ones, each with the line it starts on. A file that
 * `mayBeTorn` may end inside a quoted field, as when its writer was killed.
 */
export function* readRecords(
  lines: Iterable<string>,
  header: Header,
  mayBeTorn = false,
): Generator<CsvRecord> {
  const { separator, columns } = header;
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
    const { line: first, text } = batch[batch.length - 1];
    // A stray quotation mark has whole rows after it, and those must not be dropped as torn.
    const hidesRows = text.split("\n").slice(1).some((row) =>
      row.split(separator).length >= columns.length
    );
    if (!mayBeTorn || hidesRows) throw new LineError(first, 'a quotation mark (") is never closed');
  }
  ended = !last.trim() && !open;
  if (batch.length > 0) yield* flush();
}
