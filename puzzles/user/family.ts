import { quoted } from "../../input/errors.ts";
import { readOptions } from "../../input/spec.ts";
import { printable } from "../../input/words.ts";
import { onOneLine } from "../drawing.ts";
import type { Family, Replay, Words } from "../family.ts";
import { Random } from "../random.ts";
import { generateBoard } from "./boards.ts";
import { userGenerator } from "./generator.ts";
import { joinNames, splitNames } from "./moves.ts";
import { userReader } from "./reader.ts";
import { isSolved, movesFrom, showState, startOf, type UserRules } from "./rules.ts";
import { UserSpace } from "./space.ts";

/** Of a longer solution only the two ends are shown. */
const MOST_SHOWN_STATES = 1000;
/** One that no dataset is likely to have. */
const PRACTICE_SEED = 2 ** 40 + 7919;

export function userWords(name: string): Words {
  return {
    step: "move",
    instance: "puzzle",
    title: () => printable(name) || "Puzzles",
    heading: () => `Start (${name})`,
  };
}

function replayNames(rules: UserRules, board: string, solution: string): Replay {
  const names = splitNames(solution);
  const states = [startOf(rules, board)];
  let cost = 0;
  for (const [at, name] of names.entries()) {
    const next = movesFrom(rules, "successors", states[at]).find(({ move }) => move === name);
    if (!next) {
      const from = onOneLine(showState(rules, states[at]));
      return { fault: `move ${at + 1} (${quoted(name)}) cannot be made from ${from}` };
    }
    states.push(next.state);
    cost += next.cost;
  }
  if (!isSolved(rules, states.at(-1))) {
    const fault = ["the start is not a goal", "the move does not end at a goal"][names.length];
    return { fault: fault ?? `the ${names.length} moves do not end at a goal` };
  }
  const isShown = (at: number): boolean =>
    states.length <= MOST_SHOWN_STATES || at === 0 || at === names.length;
  const along = states.map((one, at) => isShown(at) ? showState(rules, one) : "");
  return { length: names.length, cost, states: along };
}

/** Without a generator no other puzzle is known to be valid. Nothing of a run is kept for the next. */
function practiceBoards(rules: UserRules, board: string): string[] {
  if (!rules.generate) return [board];
  const [random, options] = [
    new Random(PRACTICE_SEED),
    readOptions(new Map(), rules.options ?? {}),
  ];
  const made = Array.from({ length: 3 }, () => generateBoard(rules, random, options));
  const others = made.filter((one) => one !== board);
  return others.length > 0 ? others : [board];
}

/**
 * A puzzle is its `board` text. `functions` names those that the user wrote. Only `spaces`, `replay`
 * and `practice` run them.
 */
export function userFamily(rules: UserRules, functions: readonly string[]): Family<string> {
  const name = rules.name.toLowerCase();
  const [hasRead, hasGenerate] = [functions.includes("read"), functions.includes("generate")];
  return {
    name,
    summary: String(rules.summary ?? ""),
    words: userWords(name),
    runsUserCode: true,
    hasPaths: true,
    unitCosts: false,
    hasFreeMoveNames: true,
    searchesBackward: functions.includes("goal"),
    backwardNeeds: "goal and predecessors",
    cannotSwapEnds: true,
    decidesSolvability: false,
    parse: (board) => board,
    sizeOf: () => "",
    setupKey: (board) => board,
    setupsDiffer: true,
    spaces: () => (board) => new UserSpace(board, rules),
    joinMoves: joinNames,
    replay: (board, solution) => replayNames(rules, board, solution),
    explain: () => ({ argument: ["Only a search can tell whether this puzzle has a solution."] }),
    practice: (board) => practiceBoards(rules, board),
    practiceNeedsSetups: hasGenerate,
    solverInput: (board) => board,
    solverAnswer: (_, text) => joinNames(splitNames(text)),
    text: {
      isFreeForm: true,
      hasOwnFiles: hasRead,
      reader: (ledger, flags) => userReader(name, hasRead, ledger, flags),
    },
    generators: hasGenerate ? [userGenerator(name, rules)] : [],
  };
}
