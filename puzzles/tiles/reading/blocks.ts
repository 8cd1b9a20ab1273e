// A tile file as blocks of rows: titles, comments, frames and brackets are dealt with here.
import { LineError } from "../../../input/errors.ts";
import { GOAL_WORDS, PLAIN_GOAL } from "../../../input/labels.ts";
import type { Ledger } from "../../../input/ledger.ts";
import { cleanLine, commentOf } from "../../../input/lines.ts";
import { tileFault } from "../board.ts";
import { GOAL_NAMES } from "../goals.ts";
import { type CellRow, cellValue, filled, isRule, looksLikeCells, splitGroups } from "./cells.ts";

/** Rows that no empty line or title parts; or a goal's name. */
export type Block =
  | { rows: CellRow[]; isGoal: boolean }
  | { goalName: string; line: number };

/** No board is this long, however it is written. */
const MAX_LINE = 1 << 16;
/** Of what stands before a list, such as `board = `. */
const MAX_LABEL = 200;
const GOAL_LABEL = new RegExp(
  `^[\\s*>-]*${GOAL_WORDS}(?: is| \\d+(?=\\s*:))?[\\s*-]*(?:[:=,;][\\s*]*|(?<=\\s)|$)(.*)$`,
  "i",
);
/** Where a goal's label follows a board on its line. */
const LATER_GOAL = new RegExp(`(?<=[\\d\\])}])[\\s,;]+(?=${GOAL_WORDS}\\s*[:=])`, "i");
const OPENING = /[[({]/;
const SIZE_LABEL = /^\s*(?:size|n|dimensions?)\s*[:=\s]\s*(?=\d)/i;
const DATE = /^\s*(20\d\d-\d\d-\d\d|\d\d?[./]\d\d?[./]20\d\d)\b/;

/** `width` gives that of the row above, or else of the line below. */
function isTitle(words: readonly string[], width = (): number => 0): boolean {
  const text = words.filter((word) => !looksLikeCells(word)).length;
  const isIdAndBoard = words.length === 2 && looksLikeCells(words[1]) && words[1].length === 9;
  // A row with a typo in it is no title, so that it is refused and not passed over.
  const isTypo = text === 1 && words.length > 1 &&
    ((words.length > 2 && words.length === width() && !/\d x \d/i.test(words.join(" "))) ||
      words.every((word) => !/\p{L}{2}/u.test(word)));
  return text > 0 && !isIdAndBoard && !isTypo && words.length - text < Math.max(4, text + 1);
}

/** Of a word with one character for each tile. */
function hasEachTileOnce(word: string): boolean {
  return !tileFault([...word].map((cell) => cellValue(cell) % word.length));
}

class Scanner {
  readonly done: Block[] = [];
  readonly #ledger: Ledger;
  #rows: CellRow[] = [];
  #isGoal = false;
  /** The line of a goal's label that is also an everyday word. */
  #label: number | undefined;
  /** The lines on which the open brackets stand. */
  readonly #open: number[] = [];
  /** The lines of the innermost open list, until another opens inside it. */
  #list: CellRow[] | undefined;
  #listId: string | undefined;

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  endBlock(): void {
    if (this.#rows.length === 0) return;
    if (this.#isGoal && this.#label) {
      this.#ledger.remark(`the board that line ${this.#label} labels is read as the goal`);
    }
    this.done.push({ rows: this.#rows, isGoal: this.#isGoal });
    this.#rows = [];
    this.#isGoal = false;
  }

  finish(): void {
    if (this.#open.length > 0) throw new LineError(this.#open[0], "this bracket is never closed");
    this.endBlock();
  }

  scan(text: string, line: number, below = ""): void {
    if (this.#open.length > 0) return this.#scanList(text, line);
    const later = text.length <= MAX_LINE && /[a-z]\s*[:=]/i.test(text) && LATER_GOAL.exec(text);
    if (later && text.slice(0, later.index).replace(/\D/g, "").length > 2) {
      this.#ledger.remark(`line ${line} is read as a start and its goal`);
      this.scan(text.slice(0, later.index), line);
      return this.scan(text.slice(later.index + later[0].length), line);
    }
    const [, rest] = GOAL_LABEL.exec(text) ?? [];
    if (rest !== undefined && this.#scanGoal(text, rest, line)) return;
    // The brackets of a declaration such as `int a[3][3] =` hold no tiles.
    const declared = /^[^=]*\]\s*=\s*(?=\{)/.exec(text.slice(0, MAX_LABEL))?.[0].length;
    const bracket = declared ?? text.search(OPENING);
    if (
      bracket >= 0 && bracket <= MAX_LABEL &&
      this.#isList(text.slice(0, bracket), text.slice(bracket))
    ) {
      this.#listId = /^\s*(\d+|[^:]+(?=:))[\s:,;]*$/.exec(text.slice(0, bracket))?.[1];
      if (this.#listId === undefined) this.#ledger.leave(line, text.slice(0, bracket));
      return this.#scanList(text.slice(bracket), line);
    }
    if (text.length > MAX_LINE) throw new LineError(line, "this line is too long to be a board");
    if (isRule(text)) return;
    const body = text.replace(SIZE_LABEL, "");
    const colon = body.lastIndexOf(":");
    const groups = splitGroups(body.slice(colon + 1).replace(/^(\s*\d+)\s*×\s*/, "$1x"));
    const words = filled(groups.flat());
    const width = (): number =>
      (this.#rows.at(-1)?.groups ?? splitGroups(below.slice(0, MAX_LINE)))[0].length;
    // "Puzzle: 3", "Level: 3x3" and "Time: 0.25" are titles; "easy: 123456780" is a board.
    const isFigure = words.length === 1 &&
      (/^\d+\.\d+$/.test(words[0]) || words[0].length < 8) && !hasEachTileOnce(words[0]);
    const isLabel = colon >= 0 && (words.join("").length < 4 || isFigure);
    if (words.length === 0 || isTitle(words, width) || isLabel || DATE.test(body)) {
      return this.endBlock();
    }
    this.#rows.push({ line, groups, id: colon < 0 ? undefined : body.slice(0, colon).trim() });
  }

  #isList(before: string, list: string): boolean {
    const words = list.slice(0, MAX_LINE).split(/[\s,;"'[\](){}/]+/).filter(Boolean);
    const isRemark = list[0] === "(" && before.trim() !== "" && words.length < 4 && list[1] !== "[";
    return !isRemark && !isTitle(words.filter((word) => !/^(np\.)?array$/.test(word)));
  }

  #scanGoal(text: string, rest: string, line: number): boolean {
    const words = rest.toLowerCase().split(/[\s,;"']+/).filter(Boolean);
    const goalName = GOAL_NAMES.find((name) => name === words.join("-").replace("_", "-"));
    const isPlain = PLAIN_GOAL.test(text);
    const isBoard = OPENING.test(rest[0] ?? "") ||
      words.every((word) => word.split("/").every((part) => looksLikeCells(part) || part === "b"));
    // "Solved: 12" and "End: yes" are no goals, but "goal: snale" is a mistake.
    const isFigure = words.length === 1 && /^[\d.]{1,7}$/.test(words[0]) && !isPlain;
    const isMisnamed = isPlain && words.length === 1 && /[:=]/.test(text);
    if (isFigure || (!goalName && !isBoard && !isMisnamed)) return false;
    this.endBlock();
    if (goalName || !isBoard) this.done.push({ goalName: goalName ?? words[0], line });
    else {
      this.#isGoal = true;
      this.#label = isPlain ? undefined : line;
      this.scan(rest, line);
      if (this.#open.length === 0) this.endBlock();
    }
    return true;
  }

  /** An innermost list is a row, and a list of lists is a block. */
  #scanList(text: string, line: number): void {
    for (const [piece] of text.matchAll(/[[\](){}]|[^[\](){}]+/g)) {
      if (OPENING.test(piece)) {
        if (this.#list?.some(({ groups }) => groups.flat().some((cell) => /^\d/.test(cell)))) {
          throw new LineError(line, "a list holds both numbers and lists");
        }
        this.#open.push(line);
        this.#list = [];
      } else if (/[\])}]/.test(piece)) {
        if (this.#open.pop() === undefined) {
          throw new LineError(line, "this bracket closes nothing");
        }
        this.#closeList();
      } else if (this.#list) {
        if (piece.length > MAX_LINE) {
          throw new LineError(line, "this list is too long to be a board");
        }
        const groups = splitGroups(piece).map(filled);
        if (groups.flat().length > 0) this.#list.push({ line, groups });
      } else if (/\d/.test(piece) && this.#open.length > 0) {
        throw new LineError(line, "a list holds both numbers and lists");
      } else this.#ledger.leave(line, piece);
    }
  }

  #closeList(): void {
    const lines = this.#list;
    this.#list = undefined;
    if (!lines?.length) return this.endBlock();
    // A flat list laid out as a grid keeps that shape.
    const groups = lines.flatMap((row) => row.groups);
    const isGrid = groups.every(({ length }) => length > 1 && length === groups[0].length);
    this.#rows.push({
      line: lines[0].line,
      lastLine: lines.at(-1)!.line,
      groups: isGrid || lines.length === 1 ? groups : [groups.flat()],
      id: this.#listId,
    });
    this.#listId = undefined;
  }
}

export function* readBlocks(lines: readonly string[], ledger: Ledger): Generator<Block> {
  const scanner = new Scanner(ledger);
  for (const [index, raw] of lines.entries()) {
    const text = cleanLine(raw);
    ledger.leave(index + 1, commentOf(raw));
    // A line that was only a comment parts nothing.
    if (text.trim() || !raw.trim()) scanner.scan(text, index + 1, lines[index + 1]);
    if (scanner.done.length > 0) yield* scanner.done.splice(0);
  }
  scanner.finish();
  yield* scanner.done;
}
