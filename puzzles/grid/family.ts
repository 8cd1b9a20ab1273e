import type { Family } from "../family.ts";
import { formatSize } from "../size.ts";
import { formatExpanded } from "./drawing.ts";
import { mazeGenerator, obstacleGenerator } from "./generators.ts";
import { formatCell, openRows, parseRoute, type Route } from "./map.ts";
import { routesToOtherGoals, routesToSameGoal } from "./practice.ts";
import { GRID_TEXT } from "./reader.ts";
import { replaySteps } from "./replay.ts";
import { gridRules, GridSpace, STEP_NAMES } from "./space.ts";

function separation({ map: { regions }, start, goal }: Route): string | undefined {
  if (regions[start] === regions[goal]) return undefined;
  return regions[start]
    ? "walls part the start from the goal"
    : "a route cannot go between land and water";
}

/** All but the name, the cost and the generators, for a grid with these moves. */
function gridWith(
  moves: readonly string[],
  noun: string,
): Omit<Family<Route>, "name" | "summary" | "unitCosts" | "generators"> {
  const ways = moves.length === 4 ? "four ways" : "eight ways";
  return {
    words: {
      step: "move",
      instance: "route",
      title: (sizes) =>
        sizes.length <= 2 && sizes.every(Boolean)
          ? `${sizes.join(" and ")} ${noun}`
          : `Several ${noun}s`,
      heading: ({ size, board }) =>
        `From ${board.replace(/^\S+ /, "")} (${size} ${noun}; moves go ${ways})`,
    },
    hasPaths: true,
    searchesBackward: true,
    decidesSolvability: true,
    parse: parseRoute,
    sizeOf: ({ map }) => formatSize(map),
    setupKey: ({ map, goal }) => `${map.name} ${goal}`,
    setupsDiffer: true,
    spaces({ map }, order) {
      const rules = gridRules(map, order ? [...order] : moves);
      return (route) => new GridSpace(route, rules);
    },
    joinMoves: (names) => names.join(" "),
    replay: (route, solution) => replaySteps(route, solution, moves.length === 8),
    disproof: separation,
    explain: (route) => ({
      argument: [
        separation(route)
          ? "Filling the free cells around the start does not reach the goal, so it is unsolvable."
          : "Filling the free cells around the start reaches the goal, so it is solvable.",
      ],
    }),
    practice: routesToSameGoal,
    widerPractice: routesToOtherGoals,
    watched(route) {
      const expanded = new Uint8Array(route.map.regions.length);
      return { puzzle: { ...route, expanded }, expandedStates: () => formatExpanded(expanded) };
    },
    solverInput: ({ map, start, goal }) =>
      [
        `${map.rows} ${map.cols} ${moves.length}`,
        [start, goal].map((cell) => formatCell(map, cell).replace(",", " ")).join(" "),
        ...openRows(map),
      ].join("\n"),
    solverAnswer: (_, text) =>
      /^[UDLR\s,]*$/i.test(text)
        ? text.toUpperCase().match(moves.length === 4 ? /\w/g : /\w+/g)?.join(" ") ?? ""
        : undefined,
    text: GRID_TEXT,
  };
}

export const grid: Family<Route> = {
  ...gridWith(STEP_NAMES.slice(0, 4), "maze"),
  name: "grid",
  summary: "A way through a maze, with four-way moves",
  unitCosts: true,
  fixedParity: true,
  moveOrder: "ULRD",
  generators: [mazeGenerator],
};

export const octileGrid: Family<Route> = {
  ...gridWith(STEP_NAMES, "map"),
  name: "grid:octile",
  summary: "A way across a Moving AI map, with eight-way moves; a diagonal costs √2",
  unitCosts: false,
  generators: [obstacleGenerator],
};
