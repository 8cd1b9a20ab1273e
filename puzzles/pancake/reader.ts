// Stacks of pancakes, one on each line, perhaps after ids or counts.
import { attempt, type InputError, LineError, quoted, tryReading } from "../../input/errors.ts";
import { BOARD_WORDS, GOAL_WORDS } from "../../input/labels.ts";
import { Ledger } from "../../input/ledger.ts";
import { cleanLine, commentOf } from "../../input/lines.ts";
import type { Instance } from "../instance.ts";
import { type FoundPuzzle, lineReader, type TextForms } from "../text_forms.ts";
import { parseStack, sortedStack } from "./stack.ts";

/** `puzzle: pancake`, with a slip in it. */
const NAMING_LINE = /^\s*.{0,4}z.{0,9}(panc|cake|pan.?.?ake)/i;

/** Matches a line that starts with one of these labels, and captures the rest. */
function labelled(words: string): RegExp {
  const label = String.raw`${words}(?:[ _-]?(?:stack|order))?(?:[ _-]?\d+(?=\s*[:=]))?`;
  return new RegExp(String.raw`^${label}(?:\s*[:=]|[\s,;]|$)\s*(.*)$`, "is");
}

const GOAL_LINE = labelled(GOAL_WORDS);
const START_LINE = labelled(BOARD_WORDS);

const OWN_GOAL = "the goal is always the sorted stack, with the smallest on top";

interface StackLine {
  line: number;
  text: string;
  id?: string;
  isGoal?: boolean;
  /** What the text gives, as it stands. */
  stack: Pick<Instance, "size" | "board"> | undefined;
}

export function stackText(stack: readonly number[]): Pick<Instance, "size" | "board"> {
  return { size: String(stack.length), board: stack.join(" ") };
}

function countNumbers(text: string): number {
  return text.match(/\d+/g)?.length ?? 0;
}

function stackLine(line: number, text: string, id?: string): StackLine {
  return { line, text, id, stack: tryReading(() => stackText(parseStack(text))) };
}

/** Why a line that is no stack is none. */
function faultOf({ text }: StackLine): string {
  return (attempt(() => parseStack(text)) as InputError).message;
}

/** Without the titles above them. A name before a stack is its id. */
function stackLines(lines: readonly string[], ledger: Ledger): StackLine[] {
  const found: StackLine[] = [];
  let isBelowGoal = false;
  for (const [at, raw] of lines.entries()) {
    const [line, text] = [at + 1, cleanLine(raw).trim()];
    const [, label, named, rest] = /^(?:([^:]+):|(\p{L}[^\s,;]*)[\s,;])(.*)$/su.exec(text) ?? [];
    const hasId = rest !== undefined && countNumbers(rest) > 1 && !/\p{L}/u.test(rest);
    const isTitle = found.length === 0 && /^\D*\p{L}{3}/u.test(text) && countNumbers(text) < 3;
    const goal = GOAL_LINE.exec(text)?.[1];
    if (goal === "") isBelowGoal = true;
    if (!text || /^board$/i.test(text) || goal === "" || START_LINE.exec(text)?.[1] === "") {
      continue;
    }
    const isGoal = isBelowGoal || (goal !== undefined && countNumbers(goal) > 1);
    isBelowGoal = false;
    if (isTitle && !hasId && !isGoal) {
      if (goal) ledger.remark(`line ${line} is read as a title; ${OWN_GOAL}`);
      continue;
    }
    ledger.use(line);
    ledger.leave(line, commentOf(raw));
    if (isGoal) found.push({ ...stackLine(line, goal ?? text), isGoal });
    else if (hasId) found.push(stackLine(line, rest, (label ?? named).trim()));
    else found.push(stackLine(line, text));
  }
  return found;
}

/** A goal is no puzzle, and must be the sorted form of one of the stacks. */
function checkGoals(goals: readonly StackLine[], stacks: readonly StackLine[]): void {
  const sizes = new Set(stacks.map(({ stack }) => stack?.size));
  for (const { line, text, stack } of goals) {
    if (!stack || stack.board !== sortedStack(+stack.size).join(" ")) {
      throw new LineError(line, `${quoted(text)} cannot be a goal for pancakes; ${OWN_GOAL}`);
    }
    if (!sizes.has(stack.size) && !sizes.has(undefined)) {
      throw new LineError(line, `this goal has ${stack.size} pancakes, but no stack has as many`);
    }
  }
}

/** Drops each line that has just the size of the stack below it, and a first that counts the stacks. */
function withoutCounts(lines: readonly StackLine[], ledger: Ledger): StackLine[] {
  // A lone 0 or 1 is a stack itself.
  const countOn = ({ text, id }: StackLine): number | undefined =>
    id === undefined && /^\d+[\s,;]*$/.test(text) && parseInt(text) > 1
      ? parseInt(text)
      : undefined;
  const isSize = (own: StackLine, at: number): boolean =>
    countOn(own) !== undefined && countOn(own) === countNumbers(lines[at + 1]?.text ?? "");
  const rest = lines.filter((own, at) => !isSize(own, at));
  if (rest.length > 1 && countOn(rest[0]) === rest.length - 1) return rest.slice(1);
  if (rest.length === 2 && rest[0].text === "1" && rest[1].text.length > 1) {
    ledger.remark(`line ${rest[0].line} is read as a stack of one pancake, and not as a count`);
  }
  return rest;
}

/** The first number of each line is a size or an id, if more lines are stacks without it than with it. */
function withoutLeads(lines: readonly StackLine[], ledger: Ledger): readonly StackLine[] {
  const whole = lines.filter(({ stack }) => stack).length;
  const isSized = (text: string): boolean => parseInt(text) === countNumbers(text) - 1;
  if (whole === lines.length) {
    if (lines.length > 2 && lines.every(({ text }) => isSized(text) && /\b0\b/.test(text))) {
      ledger.remark(
        "the first number of each line is read as a pancake, and not as the stack's size",
      );
    }
    return lines;
  }
  const split = lines.map((own) => {
    const [, id, text] = /^(\d+)[\s,;.)]+(\D*\d+\D+\d.*)$/s.exec(own.text) ?? [];
    return id === undefined || own.id !== undefined ? own : stackLine(own.line, text, id);
  });
  if (split.filter(({ stack }) => stack).length <= whole) return lines;
  if (lines.every(({ text }) => isSized(text))) {
    ledger.remark("the first number of each line is read as the size of its stack");
    return split.map((own) => ({ ...own, id: undefined }));
  }
  // One line alone could as well be a stack with a wrong pancake on top.
  if (lines.length === 1 && +split[0].id! <= countNumbers(lines[0].text)) {
    throw new LineError(
      lines[0].line,
      `${faultOf(lines[0])}; if ${split[0].id} is an id, put a colon after it`,
    );
  }
  ledger.remark("the first number of each line is read as an id");
  return split;
}

function* readStacks(lines: readonly string[], ledger: Ledger): Generator<FoundPuzzle> {
  const all = stackLines(lines, ledger);
  const goals = all.filter(({ isGoal }) => isGoal);
  const own = withoutLeads(withoutCounts(all.filter(({ isGoal }) => !isGoal), ledger), ledger);
  checkGoals(goals, own);
  if (goals.length > 0) {
    ledger.remark(`line ${goals[0].line} is read as a goal, and not as a puzzle`);
  }
  for (const one of own) {
    const { line, text, stack } = one;
    // Beside a goal, "start" is a label, which several stacks may have.
    const id = goals.length > 0 && START_LINE.exec(one.id ?? "")?.[1] === "" ? undefined : one.id;
    if (stack) yield { size: stack.size, board: stack.board, goal: "", line, id };
    else if (!/^\d+$/.test(text) || own.length === 1) throw new LineError(line, faultOf(one));
    else {
      const cause = "is neither the size of the next stack nor the number of stacks";
      throw new LineError(line, `${quoted(text)} ${cause}`);
    }
  }
}

export const PANCAKE_TEXT: TextForms = {
  noun: "stacks of pancakes",
  // Its numbers could be tiles, so only a slip in the line that names it can show it.
  likeness: (lines) => NAMING_LINE.test(lines.find((text) => text.trim()) ?? "") ? 1 : 0,
  nearMiss(top) {
    const stacks = tryReading(() => [...readStacks(top, new Ledger(top))]);
    return stacks?.length && stacks.every(({ size }) => +size > 2)
      ? "if these are stacks of pancakes, pass --puzzle pancake"
      : undefined;
  },
  reader: (ledger) => ({
    text: (lines) => readStacks(lines, ledger),
    record: lineReader(ledger, (text) => stackText(parseStack(text))).record,
  }),
};
