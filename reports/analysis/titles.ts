// A dataset in words.
import { plural } from "../../input/words.ts";
import type { Group } from "../results.ts";
import { extent } from "./statistics.ts";

export function instanceNoun({ puzzle }: Pick<Group, "puzzle">): string {
  return puzzle === "tiles" ? "board" : "puzzle";
}

/** Whether one solution can be better than another. */
export function hasQuality({ puzzle }: Pick<Group, "puzzle">): boolean {
  return puzzle !== "packing";
}

function puzzleName({ puzzle, sizes }: Group): string {
  const shapes = sizes.map((size) => /^(\d+)x(\d+)$/.exec(size)).filter((shape) => shape !== null);
  const areNamed = shapes.length === sizes.length && shapes.length <= 2;
  if (puzzle === "packing") return areNamed ? `${sizes.join(" and ")} packing` : "Packing";
  if (puzzle !== "tiles") return "Puzzles";
  if (!areNamed) return "Sliding tiles";
  return shapes.map(([size, rows, cols]) =>
    rows === cols ? `${+rows * +cols - 1}-puzzle` : `${size} sliding tiles`
  ).join(" and ");
}

/** Only where it is known for every instance that has a solution. */
function lengths({ instances, series }: Group): string[] {
  const optima = instances.filter((_, at) =>
    !series.some(({ runs }) => runs[at]?.status === "unsolvable")
  ).map(({ optimum }) => optimum);
  if (optima.length === 0 || !optima.every((optimum) => optimum !== undefined)) return [];
  const [low, high] = extent(optima);
  return [low === high ? plural(low, "move") : `${low} to ${high} moves`];
}

/** Such as "8-puzzle, 4 to 28 moves, 105 boards". */
export function titleOf(group: Group): string {
  const count = plural(group.instances.length, instanceNoun(group));
  return [puzzleName(group), ...lengths(group), count].join(", ");
}
