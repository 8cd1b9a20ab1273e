/** One puzzle as text: what datasets hold and what result rows repeat. */
export interface Instance {
  id: string;
  /** The name of its family. */
  puzzle: string;
  /** In the family's own words; empty where it has no sizes. */
  size: string;
  board: string;
  /** A goal's name or a board; empty where the family has no choice of goals. */
  goal: string;
  optimalLength?: number;
  /** Only where moves differ in cost. */
  optimalCost?: number;
}
