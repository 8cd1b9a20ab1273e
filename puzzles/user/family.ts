import { quoted } from "../../input/errors.ts";
import { printable } from "../../input/words.ts";
import { onOneLine } from "../drawing.ts";
import type { Family, Replay, Words } from "../family.ts";
import { lineReader } from "../text_forms.ts";
import { joinNames, splitNames } from "./moves.ts";
import { isSolved, movesFrom, showState, startOf, type UserRules } from "./rules.ts";
import { UserSpace } from "./space.ts";

/** Of a longer solution only the two ends are shown. */
const MOST_SHOWN_STATES = 1000;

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
    return { fault: `the ${names.length} moves do not end at a goal` };
  }
  const isShown = (at: number): boolean =>
    states.length <= MOST_SHOWN_STATES || at === 0 || at === names.length;
  const along = states.map((one, at) => isShown(at) ? showState(rules, one) : "");
  return { length: names.length, cost, states: along };
}

/** A puzzle is its `board` text. Only `spaces` and `replay` run the user's code. */
export function userFamily(
  rules: UserRules,
  source: string,
  searchesBackward: boolean,
): Family<string> {
  const name = rules.name.toLowerCase();
  return {
    name,
    summary: String(rules.summary ?? ""),
    words: userWords(name),
    source,
    hasPaths: true,
    unitCosts: false,
    searchesBackward,
    decidesSolvability: false,
    parse: (board) => board,
    sizeOf: () => "",
    setupKey: (board) => board,
    setupsDiffer: true,
    spaces: () => (board) => new UserSpace(board, rules),
    joinMoves: joinNames,
    replay: (board, solution) => replayNames(rules, board, solution),
    explain: () => ({ argument: ["Only a search can tell whether this puzzle has a solution."] }),
    // No other puzzle is known to be valid. Nothing of a run is kept for the next.
    practice: (board) => [board],
    solverInput: (board) => board,
    solverAnswer: (_, text) => joinNames(splitNames(text)),
    text: { reader: (ledger) => lineReader(ledger, (board) => ({ size: "", board }), false) },
    generators: [],
  };
}
