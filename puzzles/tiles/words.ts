// What is said of tile puzzles.
import type { Argument, Words } from "../family.ts";
import type { Instance } from "../instance.ts";
import type { TilePuzzle } from "./board.ts";
import { DEFAULT_GOAL, parseTilePuzzle } from "./goals.ts";
import { isCorridor, isSolvable, kurang, reachableGoals } from "./solvability.ts";

export const TILE_WORDS: Words = {
  step: "move",
  instance: "board",
  title(sizes) {
    const shapes = sizes.map((size) => /^(\d+)x(\d+)$/.exec(size));
    if (shapes.length > 2 || !shapes.every((shape) => shape !== null)) return "Sliding tiles";
    return shapes.map(([size, rows, cols]) =>
      rows === cols ? `${+rows * +cols - 1}-puzzle` : `${size} sliding tiles`
    ).join(" and ");
  },
  heading: ({ size, goal }) => `Start (${size}, goal ${goal})`,
};

export function parityArgument(
  puzzle: TilePuzzle,
  { goal }: Instance,
): Argument & { kurang: number[]; x?: number; sum?: number } {
  if (isCorridor(puzzle)) {
    const order = (tiles: readonly number[]): string => tiles.filter(Boolean).join(" ");
    const argument = [
      `Tiles in one line cannot pass each other. They stand as ` +
      `${order(puzzle.start)}, and the goal has ${order(puzzle.goal)}.`,
    ];
    return { kurang: [], argument };
  }
  const { counts, x, sum } = kurang(puzzle);
  const cells = counts.length;
  const isTaught = goal === DEFAULT_GOAL && (puzzle.rows + puzzle.cols) % 2 === 0;
  const argument = [
    goal === DEFAULT_GOAL
      ? `Kurang(i) is the number of smaller tiles after tile i, with the blank as ${cells}.`
      : `Kurang(i) is the number of tiles after tile i that the goal has before it, ` +
        `with the blank as ${cells}.`,
    isTaught
      ? `X = ${x}, since the blank's row plus column is ${x ? "odd" : "even"}.`
      : `X = ${x}, since the blank is an ` +
        `${x ? "odd" : "even"} number of moves from its place in the goal.`,
    `Sum of Kurang(i) + X = ${sum - x} + ${x} = ${sum}, which is ` +
    `${sum % 2 ? "odd: unsolvable" : "even: solvable"}. ` +
    "No move changes its parity, and it is 0 at the goal.",
  ];
  const table = [{ title: "i", values: counts.map((_, at) => at + 1) }, {
    title: "Kurang(i)",
    values: counts,
  }];
  return { kurang: counts, x, sum, argument, table };
}

/** How many boards `describeTileGoals` looks at. */
const EXAMINED = 10_000;
const NAMED_GOALS = 3;

/** Which goal is in use; and, where boards cannot reach it, which goal they could. */
export function describeTileGoals(instances: Iterable<Instance>): string | undefined {
  const seen = new Set<string>();
  const examined: Instance[] = [];
  for (const instance of instances) {
    if (seen.size <= NAMED_GOALS) seen.add(instance.goal);
    if (examined.length < EXAMINED) examined.push(instance);
  }
  const goals = [...seen];
  if (goals.length === 0) return undefined;
  const inUse = goals.length > NAMED_GOALS ? "each with its own goal" : `goal ${goals.join(", ")}`;
  const stuck = examined.map(({ board, goal }) => parseTilePuzzle(board, goal)).flatMap((puzzle) =>
    !isSolvable(puzzle) ? [reachableGoals(puzzle)] : []
  );
  if (stuck.length === 0) return inUse;
  const flags = stuck[0].filter((name) => stuck.every((names) => names.includes(name)));
  const of = examined.length === EXAMINED ? `the first ${EXAMINED}` : examined.length;
  const hint = flags.length
    ? `, but solvable with ${flags.map((name) => `--goal ${name}`).join(" or ")}`
    : "";
  return `${inUse}; ${stuck.length} of ${of} boards are unsolvable for it${hint}`;
}
