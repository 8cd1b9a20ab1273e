// One line of a tile file, as cells.

/** A line that holds cells. An empty cell of a CSV or of a drawn grid is "". */
export interface CellRow {
  line: number;
  /** Of a list in brackets that goes on over several lines. */
  lastLine?: number;
  /** One list of cells; or several, where the line holds a whole board row by row. */
  groups: string[][];
  /** The text before a colon. */
  id?: string;
}

const BLANK = /^([-–—_x.*□]+|none|null|-1|b|blank|empty)$/i;
const NUMBER = /^\d+(\.0*)?$/;
const COMPACT = /^[\d\-_x.*]+$/i;

/** 0 for any mark of the blank, and NaN for what is no cell. */
export function cellValue(cell: string): number {
  return NUMBER.test(cell) ? Number(cell) : cell === "" || BLANK.test(cell) ? 0 : NaN;
}

export function looksLikeCells(word: string): boolean {
  // Mostly digits: a board with a letter for its blank, or with a typo.
  const isNearly = word.length >= 8 && word.replace(/\d/g, "").length <= 2 &&
    new Set(word).size >= 7;
  return COMPACT.test(word) || isNearly || (BLANK.test(word) && !/^(b|blank|empty)$/i.test(word));
}

/** A line of a drawn grid's frame. */
export function isRule(text: string): boolean {
  return /^[\s+\-=_|:\u2500-\u257f]+$/.test(text) && /[-=_─━═]{3}|\+[-=]/.test(text);
}

function splitCells(text: string): string[] {
  const separator = [";", ",", "\t"].find((mark) => text.includes(mark));
  if (!separator) return text.trim() ? text.trim().split(/\s+/) : [""];
  return text.split(separator).flatMap(splitCells);
}

export function filled(cells: readonly string[]): string[] {
  return cells.filter(Boolean);
}

export function splitGroups(line: string): string[][] {
  const text = line.replace(/["'“”‘’]/g, "").replace(/[│┃║¦]/g, "|");
  if (text.includes("/")) return text.split("/").map(splitCells);
  const mark = ["|", ";", ","].find((mark) => text.includes(mark));
  if (!mark) return [splitCells(text)];
  const inner = mark === "|" ? text.trim().replace(/^\|(.*)\|$/, "$1") : text;
  const parts = inner.split(mark).map(splitCells);
  const width = filled(parts[0]).length;
  const isBoard = parts.length > 1 && width > 1 &&
    parts.every((part) => filled(part).length === width);
  // Rows of unlike widths must be refused, and not run together. An id may lead them.
  const widths = parts.slice(1).map((part) => filled(part).length).filter(Boolean);
  const isRagged = mark !== "," && new Set(widths).size > 1 &&
    2 * widths.filter((width) => width > 1).length > widths.length;
  return isBoard || isRagged ? parts : [parts.flat()];
}
