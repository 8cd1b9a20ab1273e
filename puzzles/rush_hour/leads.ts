// The number before a line's 36 cells: an optimal length in Fogleman's collection, but a card's
// number in a list of the game's cards.
import type { Ledger } from "../../input/ledger.ts";
import type { FoundPuzzle } from "../text_forms.ts";

export interface LedPuzzle extends FoundPuzzle {
  lead?: {
    value: number;
    /** Whether a number of states follows the cells. */
    hasStates: boolean;
    /** Whether the primary vehicle is X, which it never is in Fogleman's lines. */
    isCard: boolean;
  };
}

/** One by one, or from 0 or 1 with gaps. */
function countsUp(values: readonly number[]): boolean {
  return values.length > 1 && values.every((value, at) => at === 0 || value > values[at - 1]) &&
    (values[0] <= 1 || values.at(-1)! - values[0] === values.length - 1);
}

/** Takes each number for an optimal length, or for an id, or passes over it. */
export function* settleLeads(all: readonly LedPuzzle[], ledger: Ledger): Generator<FoundPuzzle> {
  const leads = all.flatMap(({ lead }) => lead ?? []);
  const lone = leads.filter(({ hasStates }) => !hasStates);
  const isCounted = countsUp(lone.map(({ value }) => value));
  const hasCards = leads.some(({ isCard }) => isCard);
  const isLength = ({ hasStates, isCard }: typeof leads[number]): boolean =>
    hasStates ? !isCard : !isCounted && !hasCards;
  const areIds = !leads.some(isLength) &&
    new Set(leads.map(({ value }) => value)).size === all.length;
  if (!leads.every(isLength)) {
    const cause = hasCards ? "the red car is X, as on the game's cards" : "the numbers count up";
    ledger.remark(
      `a number before the cells is not read as the optimal length, since ${cause}; ` +
        'state lengths in a CSV file, as "optimal_length"',
    );
  } else if (lone.length > 0) {
    ledger.remark(
      "a number before the cells is read as the optimal length; if it is an id, delete it, or " +
        'use a CSV file with the columns "id" and "board"',
    );
  }
  for (const { lead, ...puzzle } of all) {
    if (lead && isLength(lead)) puzzle.optimalLength = lead.value;
    else if (lead && areIds) puzzle.id = String(lead.value);
    yield puzzle;
  }
}
