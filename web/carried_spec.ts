import type { Menu } from "./api.ts";

/**
 * A strategy's spec, for the same puzzle with other moves. A heuristic that was the default, or that
 * does not apply any more, becomes the new default. Nothing, if the strategy does not apply.
 */
export function carriedSpec(
  spec: string,
  { strategies, heuristics }: Menu,
  from: string,
  to: string,
): string | undefined {
  const [, name, old, options] = /^([^:,]*):?([^,]*)(.*)$/.exec(spec)!;
  const strategy = strategies.find((one) => one.name === name && one.puzzles.includes(to));
  if (!strategy) return undefined;
  const applies = heuristics.some((one) => one.name === old && one.puzzles.includes(to));
  const heuristic = applies && old !== strategy.heuristics[from] ? old : strategy.heuristics[to];
  return (heuristic ? `${name}:${heuristic}` : name) + options;
}
