// The file of the courses: rows and columns, the number of other vehicles, then the grid, with P for
// the primary vehicle and one K outside it for the exit.
import { HEADER_LINES } from "../../input/csv.ts";
import { LineError, onLine } from "../../input/errors.ts";
import type { Ledger } from "../../input/ledger.ts";
import { cleanLine, commentOf } from "../../input/lines.ts";
import { plural } from "../../input/words.ts";
import { SWAPPED } from "../size.ts";
import { checkLotSize, type Lot, lotOf, type LotText } from "./lot.ts";

const HEADER = /^\s*(\d+)\s*[\s,;x]\s*(\d+)[\s,;]*$/i;
const EXIT = "the exit must be one K outside the board, in line with a row or a column";

interface GridLine {
  line: number;
  text: string;
}

function contentOf(lines: readonly string[]): GridLine[] {
  return lines.flatMap((raw, at) => {
    const text = cleanLine(raw).trimEnd();
    return text ? { line: at + 1, text } : [];
  });
}

/** Where the header is. A tile board in letters has no letter twice in a row. */
function headerAt(lines: readonly GridLine[]): number {
  return lines.slice(0, HEADER_LINES).findIndex(({ text }, at) =>
    HEADER.test(text) && /^\s*\d+$/.test(lines[at + 1]?.text ?? "") &&
    /^[\sa-z.]+$/i.test(lines[at + 2]?.text ?? "")
  );
}

export function isCourseFile(top: readonly string[]): boolean {
  const lines = contentOf(top);
  const grid = lines.slice(headerAt(lines) + 2).map(({ text }) => text).join(" ");
  // A maze may have walls of X, and two numbers and then one above them.
  return headerAt(lines) >= 0 && /p.*p|([a-wyz])\1/i.test(grid) &&
    !/^[^a-z]*$|\d.*\d.*\d/i.test(grid);
}

/** Takes the exit off the grid's lines. */
function splitExit(
  lines: readonly GridLine[],
  cols: number,
): { body: GridLine[] } & Pick<LotText, "side" | "lane"> {
  const marked = lines.filter(({ text }) => text.includes("K"));
  const [exit] = marked;
  if (!exit) throw new LineError(lines.at(-1)!.line, `there is no K; ${EXIT}`);
  if (marked.length > 1 || /K.*K/.test(exit.text)) {
    throw new LineError(exit.line, `there is more than one K; ${EXIT}`);
  }
  const [at, own] = [lines.indexOf(exit), exit.text.trim()];
  const trimmed = lines.map(({ line, text }) => ({ line, text: text.replace("K", "").trim() }));
  if (own === "K" && (at === 0 || at === lines.length - 1) && lines.length > 1) {
    const lane = exit.text.indexOf("K") - lines[at === 0 ? 1 : 0].text.search(/\S/);
    const width = trimmed[at === 0 ? 1 : 0].text.length;
    if (lane < 0 || lane >= width || exit.text.includes("\t")) {
      throw new LineError(exit.line, `${EXIT}; indent it with spaces`);
    }
    return { body: trimmed.toSpliced(at, 1), side: at === 0 ? "top" : "bottom", lane };
  }
  if (own === "K" || !/^K|K$/.test(own) || own.length === cols) {
    throw new LineError(exit.line, `K is inside the board; ${EXIT}`);
  }
  return { body: trimmed, side: own[0] === "K" ? "left" : "right", lane: at };
}

export function readCourseFile(all: readonly string[], ledger: Ledger): { lot: Lot; line: number } {
  const content = contentOf(all);
  const [header, count, ...rest] = content.slice(headerAt(content));
  const [rows, cols] = HEADER.exec(header.text)!.slice(1).map(Number);
  onLine(header.line, () => checkLotSize({ rows, cols }));
  const lines = rest.map(({ line, text }) => ({ line, text: text.toUpperCase() }));
  const size = `line ${header.line} states ${plural(rows, "row")} and ${plural(cols, "column")}`;
  const widths = lines.map(({ text }) => text.replace("K", "").trim().length).filter(Boolean);
  if (rows !== cols && widths.length === cols && widths.every((width) => width === rows)) {
    throw new LineError(header.line, `${size}, but the grid is ${cols}x${rows}; ${SWAPPED}`);
  }
  const { body, side, lane } = splitExit(lines, cols);
  const uneven = body.find(({ text }) => text.length !== cols);
  if (uneven) {
    throw new LineError(
      uneven.line,
      `this row has ${plural(uneven.text.length, "cell")}, but ${size}`,
    );
  }
  if (body.length !== rows) {
    throw new LineError(
      body.at(-1)!.line,
      `the grid has ${plural(body.length, "row")}, but ${size}`,
    );
  }
  const lot = lotOf(
    { rows: body.map(({ text }) => text), primary: "P", side, lane },
    (row) => body[row].line,
  );
  for (const { line } of [header, count, ...lines]) {
    ledger.use(line);
    ledger.leave(line, commentOf(all[line - 1]));
  }
  const others = lot.vehicles.length - 1;
  if (+count.text !== others) {
    const stated = plural(+count.text, "vehicle");
    ledger.remark(
      `line ${count.line} states ${stated}; the grid has ${others} besides P`,
    );
  }
  return { lot, line: header.line };
}

/** Nothing, where the file cannot say the same: it has no walls, and P and K have their meanings. */
export function formatCourseFile({ rows, primary, side, lane }: LotText): string | undefined {
  if (primary !== "P" || /[Kx]/.test(rows.join(""))) return undefined;
  const others = new Set(rows.join("").match(/[A-Z]/g)).size - 1;
  const grid = {
    top: [" ".repeat(lane) + "K", ...rows],
    bottom: [...rows, " ".repeat(lane) + "K"],
    left: rows.map((row, at) => (at === lane ? "K" : " ") + row),
    right: rows.map((row, at) => at === lane ? `${row}K` : row),
  }[side];
  return [`${rows.length} ${rows[0].length}`, others, ...grid].join("\n");
}
