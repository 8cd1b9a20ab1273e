// One line of a tile file, as cells.

/** A line that holds cells. An empty cell of a CSV or of a drawn grid is "". */
export interface CellRow {
  line: number;
  /** One list of cells; or several, where the line holds a whole board row by row. */
  groups: string[][];
  /** The text before a colon. */
  id?: string;
}

const BLANK = /^([-–—_x.*□]+|none|null)$/i;
const NUMBER = /^\d+(\.0*)?$/;
const COMPACT = /^[\d\-_x.*]+$/i;

/** 0 for any mark of the blank, and NaN for what is no cell. */
export function cellValue(cell: string): number {
  return NUMBER.test(cell) ? Number(cell) : cell === "" || BLANK.test(cell) ? 0 : NaN;
}

export function looksLikeCells(word: string): boolean {
  return COMPACT.test(word) || BLANK.test(word);
}

/** Without its comment, and with the characters that word processors slip in made plain. */
export function cleanLine(text: string): string {
  const comment = text.search(/#|(^|\s)\/\/(\s|[a-z])/i);
  return (comment < 0 ? text : text.slice(0, comment))
    .replace(/[\u00a0\u2007\u202f\u3000]/g, " ")
    // deno-lint-ignore no-control-regex
    .replace(/[\u200b\ufeff\u001a\f]|\u001b\[[\d;]*m/g, "");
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
  return isBoard ? parts : [parts.flat()];
}
