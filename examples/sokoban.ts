import { defineHeuristic, definePuzzle } from "puzzlebench";

// A state is the level's picture. Each thing has two marks: off a goal, and on one.
const [FLOOR, PLAYER, BOX] = [" .", "@+", "$*"];
const cellsOf = (level: string, marks: RegExp) => [...level.matchAll(marks)].map((m) => m.index);
const put = (level: string, cell: number, marks: string) =>
  level.slice(0, cell) + marks[Number(".+*".includes(level[cell]))] + level.slice(cell + 1);

export const sokoban = definePuzzle({
  name: "sokoban",
  // A level is a run of lines that begin with a wall. The rest are titles and comments.
  read: (text) => text.match(/(^[ *_-]*#.*\n?)+/gm) ?? [],
  parse(board) {
    const [players, boxes, goals] = [/[@+]/g, /\$/g, /[.+]/g].map((m) => cellsOf(board, m).length);
    if (/[^#@+$*. \n_-]/.test(board)) throw new Error("a level has only # @ + $ * . - _");
    if (players !== 1 || boxes !== goals) throw new Error("it needs one @, and a . for each $");
    const rows = board.replace(/[_-]/g, " ").split("\n").map((row) => row.trimEnd());
    return rows.map((row) => row.padEnd(Math.max(...rows.map(({ length }) => length)))).join("\n");
  },
  *successors(level) {
    const [player, width] = [level.search(/[@+]/), level.indexOf("\n") + 1];
    for (const [move, step] of Object.entries({ u: -width, d: width, l: -1, r: 1 })) {
      const [next, beyond] = [player + step, player + 2 * step];
      const state = put(put(level, player, FLOOR), next, PLAYER);
      const isPush = BOX.includes(level[next]) && FLOOR.includes(level[beyond]);
      if (isPush) yield { move: move.toUpperCase(), state: put(state, beyond, BOX) };
      if (FLOOR.includes(level[next])) yield { move, state };
    }
  },
  isGoal: (level) => !level.includes("$"),
  key: (level) => level,
});

export const loose = defineHeuristic({
  name: "loose-boxes",
  summary: "The boxes that are off a goal; one in a corner is a dead end",
  puzzles: ["sokoban"],
  admissible: true,
  consistent: true,
  estimate(level: string) {
    const [boxes, steps] = [cellsOf(level, /\$/g), [1, level.indexOf("\n") + 1]];
    const isStuck = (box: number) =>
      steps.every((s) => [level[box - s], level[box + s]].includes("#"));
    return boxes.some(isStuck) ? Infinity : boxes.length;
  },
});
