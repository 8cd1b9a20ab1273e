/** What a heuristic gives for a state from which no goal can be reached. */
export const DEAD_END = Infinity;

/** g + weight * h. Whatever the weight, it is `DEAD_END` just where h is. */
export function priorityOf(g: number, h: number, weight = 1): number {
  const f = g + weight * h;
  return f < Infinity ? f : h === DEAD_END ? DEAD_END : Number.MAX_VALUE;
}
