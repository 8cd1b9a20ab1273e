// A family's moves may be priced in more than one way. Each way other than 1 a move is a family of
// its own, with a name such as `tiles:heavy`. Files have the two halves in two columns.

export const UNIT_COST = "unit";

/** A fraction that a dataset states may have only six digits, so costs within this share are equal. */
export const STATED_ROUNDING = 1e-5;

export interface FamilyColumns {
  puzzle: string;
  /** Empty for the family's plain form. */
  move_cost: string;
}

export function familyColumns(name: string): FamilyColumns {
  const [puzzle, move_cost = ""] = name.split(":");
  return { puzzle, move_cost };
}

export function familyName({ puzzle, move_cost }: { puzzle: string; move_cost?: string }): string {
  return move_cost && move_cost !== UNIT_COST ? `${puzzle}:${move_cost}` : puzzle;
}

/** The name of the family's plain form. */
export function plainName(name: string): string {
  return name.includes(":") ? familyColumns(name).puzzle : name;
}
