// The files in datasets/testdata/brought, as people brought them, and what each must give.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { basename, join } from "node:path";
import { readPuzzleFile } from "../datasets/files.ts";
import { InputError } from "../input/errors.ts";
import { familyNamed, puzzleOf } from "../puzzles/families.ts";
import { projectPath } from "../runner/installation.ts";
import { prepared, run } from "../solvers/testing.ts";
import { Arguments } from "./flags.ts";
import { readContext } from "./shared_flags.ts";
import { command } from "./solve.ts";
import { sandbox, slowTest } from "./testing.ts";

const at = (name) => join(projectPath("datasets/testdata/brought"), name);

/** The file and its flags; the costs or the refusal; and what a note must say. */
const SAMPLES = [
  [["rush-line-x-is-red.txt"], [4], /X is read as the primary vehicle/],
  [["rush-crosswise-exit.txt"], ["unsolvable"]],
  [["rush-plain-grid.txt"], [4], /X is read as the primary vehicle/],
  [["rush-vehicle-list.csv"], /:1: lists of Rush Hour vehicles are not read; write .* six rows/],
  [["rush-fuel.txt"], /:1: unknown field "B4"; a Rush Hour line/],
  [["rush-columns-first.txt"], /:1: .*the rows and columns look swapped.*Rush Hour/],
  [["maze-free-edge-column.txt"], [4], /spaces before every row are read as free cells/],
  [["maze-a-to-b.txt"], [8]],
  [["maze-other-walls.txt"], [6], /passed over line 1/],
  [["maze-of-digits.txt"], /:1: in a maze of digits.*--wall 1$/m],
  [["maze-of-digits.txt", "--wall", "1"], [5]],
  [["pacman-ghost.lay"], [6], /ghosts \(G\) are read as free cells/],
  [["wet.map.scen"], [6.41421, 2, "unsolvable"]],
  [["tree.map.scen"], /:3: the start 1,1 is on a wall; pass --skip-invalid/],
  [["tree.map.scen", "--skip-invalid"], [4.41421], /skipped 1 of 2 routes; line 3: .* on a wall/],
  [["pancake-ids.txt", "--puzzle", "pancake"], [4, 5], /is read as an id/],
  [["pancake-ids.txt"], /pass --puzzle pancake/],
  [["pancake-count-line.txt", "--puzzle", "pancake"], [4]],
  [["tiles-width-first.txt"], /:1: .*the rows and columns look swapped/],
  [["tiles-table-with-results.txt"], [2, 3], /passed over the columns "dist", "expansions"/],
  [["start.txt", "--goal", at("goal.txt")], [1]],
  [["line-separator-id.json"], [1]],
];

const costOf = ({ cost, status }) => cost === undefined ? status : +cost.toFixed(5);

Deno.test("each file that people brought is read right, or refused for the right reason", () => {
  for (const [[file, ...flags], expected, note = /^$/] of SAMPLES) {
    const notes = [];
    const context = {
      ...readContext(new Arguments(flags, command)),
      note: (text) => notes.push(text),
    };
    const load = () => readPuzzleFile(at(file), { ...context, warning: context.note });
    if (expected instanceof RegExp) {
      assertMatch(assertThrows(load, InputError).message, expected);
      continue;
    }
    const costs = load().map((one) => {
      const puzzle = puzzleOf(one);
      return costOf(
        run(prepared("ucs", puzzle, one.puzzle).solve, puzzle, undefined, familyNamed(one.puzzle)),
      );
    });
    assertEquals(costs, expected, file);
    assertMatch(notes.join("\n").replace(/.*--pairs.*/, "").trim(), note, file);
  }
});

for (const [[file, ...flags], expected, note] of SAMPLES) {
  const title = [
    file,
    ...flags.map((word) => basename(word)),
  ].join(" ");
  slowTest(
    `solve, compare, report and resuming agree on ${title}`,
    async () => {
      using box = sandbox();
      const compare = [
        "compare",
        "--strategy",
        "astar",
        "--dataset",
        at(file),
        ...flags,
        "--out",
        "run",
      ];
      if (expected instanceof RegExp) {
        for (const words of [["solve", at(file), ...flags], compare]) {
          assertMatch((await box.run(words, 2)).err, expected);
        }
        return;
      }
      const { err } = await box.run(compare);
      if (note) assertMatch(err, note);
      assert(box.read("run/report.html").includes(file));
      await box.run("compare --resume --out run --strategy ucs --no-report");
      const rows = box.rows("run");
      assertEquals(rows.map(costOf), expected.flatMap((cost) => [cost, cost]));
      const solved = await box.run([
        "solve",
        at(file),
        ...flags,
        "--json",
        "--instance",
        rows[0].instance,
      ]);
      const { cost, status } = JSON.parse(solved.out);
      assertEquals(costOf({ cost: cost ?? undefined, status }), expected[0]);
      if (note) assertMatch(solved.err, note);
    },
  );
}
