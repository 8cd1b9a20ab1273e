import { defineHeuristic, definePuzzle } from "puzzlebench";

// Each line is "road, A, B, LENGTH", "straight, A, B, DISTANCE" or "trip, FROM, TO".
const LINE =
  /^(?:(road|straight)\s*,\s*([^,]+?)\s*,\s*([^,]+?)\s*,\s*(\d+\.?\d*)|trip(\s*,[^,]+){2})$/;

type Distances = Record<string, Record<string, number>>;
type Trip = { town: string; goal: string; road: Distances; straight: Distances };

export const routes = definePuzzle({
  name: "routes",
  // A board must stand alone, so each trip takes the map with it.
  read(text) {
    const lines = text.split("\n").map((line) => line.replace(/#.*/, "").trim());
    const bad = lines.findIndex((line) => line && !LINE.test(line));
    if (bad >= 0) throw new Error(`line ${bad + 1}: write it like road, Arad, Zerind, 75`);
    const map = lines.filter((line) => line && !line.startsWith("trip"));
    return lines.filter((line) => line.startsWith("trip")).map((trip) => ({
      id: trip.split(/\s*,\s*/).slice(1).join(" to "),
      board: [trip, ...map].join("\n"),
    }));
  },
  parse(board): Trip {
    const [[, town, goal], ...rest] = board.split("\n").map((line) => line.split(/\s*,\s*/));
    const trip: Trip = { town, goal, road: {}, straight: {} };
    for (const [kind, a, b, length] of rest) {
      const table = kind === "road" ? trip.road : trip.straight;
      (table[a] ??= {})[b] = (table[b] ??= {})[a] = Number(length);
    }
    for (const end of [town, goal]) if (!trip.road[end]) throw new Error(`no road has ${end}`);
    return trip;
  },
  successors: (trip) =>
    Object.entries(trip.road[trip.town])
      .map(([town, cost]) => ({ move: town, cost, state: { ...trip, town } })),
  isGoal: ({ town, goal }) => town === goal,
  key: ({ town }) => town,
});

export const straightLine = defineHeuristic({
  name: "straight-line",
  summary: "The straight-line distance to the goal, or 0 where the file has none",
  puzzles: ["routes"],
  admissible: true,
  estimate: ({ town, goal, straight }: Trip) => straight[town]?.[goal] ?? 0,
});
