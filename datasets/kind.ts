// Which kind of puzzle a text is, where it does not say.
import { HEADER_LINES } from "../input/csv.ts";
import { LineError } from "../input/errors.ts";
import { FAMILIES } from "../puzzles/families.ts";
import type { Family } from "../puzzles/family.ts";
import { plainName } from "../puzzles/move_costs.ts";
import type { ReadContext } from "./dataset.ts";

export const WAYS_ON =
  "--puzzle NAME says which kind a file is, and --plugin FILE adds a kind of your own";

function plainFamilies(families = FAMILIES): Family[] {
  return families.filter(({ name }) => name === plainName(name));
}

/**
 * The family that is beyond doubt: one that recognises its own format, or else the one that
 * `--puzzle` names. A plugin's boards may look like anything, so there the flag comes first.
 */
export function certainKind(
  lines: readonly string[],
  flagged: Family | undefined,
  context: ReadContext,
): Family | undefined {
  if (flagged?.text.isFreeForm) return flagged;
  const top = lines.slice(0, 4 * HEADER_LINES);
  const shown = (context.families ?? FAMILIES).find(({ name, text }) =>
    name === plainName(name) && text.recognises?.(top)
  );
  return shown && shown.text !== flagged?.text ? shown : flagged;
}

/** The family that the text looks most like, if it looks like any. */
export function likeliestKind(lines: readonly string[], context: ReadContext): Family | undefined {
  let best: { family?: Family; likeness: number } = { likeness: 0 };
  for (const family of plainFamilies(context.families)) {
    const likeness = family.text.likeness?.(lines, context) ?? 0;
    if (likeness > best.likeness) best = { family, likeness };
  }
  return best.family;
}

/** For a text that looks like no family's. */
export function unknownKind(lines: readonly string[]): LineError {
  const line = 1 + lines.findIndex((text) => text.trim());
  if (line === 0) return new LineError(1, "this is empty");
  const names = plainFamilies().map(({ name }) => name).join(", ");
  return new LineError(
    line,
    `this looks like no kind of puzzle that is built in (${names}); ${WAYS_ON}`,
  );
}
