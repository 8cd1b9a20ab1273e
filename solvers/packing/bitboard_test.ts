import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { slowTest } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { fixturePath } from "../../datasets/fixtures.ts";
import { puzzleOf } from "../../puzzles/families.ts";
import { cutBoard } from "../../puzzles/packing/cut.ts";
import { formatPacking, parsePacking } from "../../puzzles/packing/text.ts";
import { Random } from "../../puzzles/random.ts";
import { prepared, run } from "../testing.ts";

function count(strategy, puzzle) {
  const { solutions, detail } = run(prepared(`${strategy},count=true`, puzzle).solve, puzzle);
  return [solutions, detail.up_to_symmetry];
}

function assertAgreement(puzzle) {
  const counts = count("backtrack", puzzle);
  for (const strategy of ["backtrack", "bitboard", "dlx"]) {
    assertEquals(count(strategy, puzzle), counts, `${strategy} on ${formatPacking(puzzle)}`);
    assertEquals(
      run(prepared(strategy, puzzle).solve, puzzle).status,
      counts[0] > 0 ? "solved" : "unsolvable",
    );
  }
  return counts;
}

for (
  const line of Deno.readTextFileSync(fixturePath("solution_counts.csv")).trim().split("\n").slice(
    1,
  )
) {
  const [file, all, classes] = line.trim().split(",");
  (/pyramid|iqpro|kanoodle/.test(file) ? slowTest : Deno.test)(
    `${file} has its published number of solutions`,
    () => {
      const puzzle = puzzleOf(
        readPuzzleFile(
          fixturePath(`${file.includes("pyramid") ? "pyramids" : "classics"}/${file}`),
          {},
        )[0],
      );
      assertEquals(count("bitboard", puzzle), [BigInt(all), BigInt(classes)]);
      if (file === "pentomino_3x20.txt") assertEquals(count("dlx", puzzle), [8n, 2n]);
    },
  );
}

Deno.test("counts that can be worked out by hand", () => {
  // Three tilings of 2x3 by dominoes, each lettered in 3! ways; the half turn of |||, and so on,
  // fix some.
  assertEquals(assertAgreement(parsePacking("2 3 3/DEFAULT/AA/BB/CC")), [18n, 6n]);
  assertEquals(assertAgreement(parsePacking("2 2 1/DEFAULT/AA/AA")), [1n, 1n]);
  assertEquals(assertAgreement(parsePacking("2 2 2/DEFAULT/A/ A/B/ B")), [2n, 1n]);
  const singles = parsePacking(`2 13 26/DEFAULT/${[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].join("/")}`);
  assertEquals(count("bitboard", singles), [
    403291461126605635584000000n,
    403291461126605635584000000n / 4n,
  ]);
});

Deno.test("the three packers agree on random puzzles, with holes, loose pieces and pyramids", () => {
  const seen = { solvable: 0, unsolvable: 0 };
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom("cut", "scatter", "pyramid"), (seed, kind) => {
      const random = new Random(seed);
      const [rows, cols] = kind === "pyramid" ? [2, 7] : [2 + random.below(3), 2 + random.below(4)];
      let puzzle = cutBoard({ rows, cols }, 2 + random.below(Math.min(5, rows * cols - 2)), random);
      if (kind === "pyramid") {
        const lines = formatPacking(puzzle).split("/").slice(2);
        puzzle = parsePacking([`3 3 ${puzzle.pieces.length}`, "PYRAMID", ...lines].join("/"));
      } else if (kind === "scatter") {
        const owners = Array.from(
          { length: rows },
          () => Array.from({ length: cols }, () => random.below(5)),
        );
        const pieces = [..."ABCD"].map((letter, owner) => ({
          letter,
          squares: owners.flatMap((row, r) =>
            row.flatMap((one, c) => one === owner ? [[r, c]] : [])
          ),
        })).filter(({ squares }) => squares.length > 0);
        const mask = owners.map((row) => row.map((owner) => owner === 4 ? "." : "X").join(""));
        puzzle = {
          ...puzzle,
          mode: "CUSTOM",
          layers: [random.below(2) ? mask : random.sample(mask)],
          pieces,
        };
        fc.pre(pieces.length > 0);
      }
      seen[assertAgreement(puzzle)[0] > 0 ? "solvable" : "unsolvable"]++;
    }),
    { seed: 1, numRuns: 200 },
  );
  assert(seen.solvable > 50 && seen.unsolvable > 20);
});

slowTest("the packers agree on boards of many words, and the largest board is solved", () => {
  for (const [rows, cols, pieces] of [[9, 10, 6], [3, 40, 7], [17, 17, 5]]) {
    assertAgreement(cutBoard({ rows, cols }, pieces, new Random(1)));
  }
  const largest = cutBoard({ rows: 128, cols: 128 }, 4, new Random(1));
  assertEquals(run(prepared("bitboard", largest).solve, largest).status, "solved");
});
