import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { createHash } from "node:crypto";
import { puzzleOf } from "../puzzles/families.ts";
import { formatBoard } from "../puzzles/tiles/board.ts";
import { everyBoard, frame, prepared, run, tables } from "../solvers/testing.ts";
import { InstanceList } from "./instance_list.ts";
import { loadDataset } from "./load.ts";
import { readPuzzles } from "./read.ts";
import { datasetCsv, datasetText } from "./write.ts";

function load(spec, context = {}) {
  return [...loadDataset(spec, { tables, note() {}, ...context }).instances];
}

Deno.test("a seed gives the same dataset in every release", () => {
  const digest = (spec) =>
    createHash("sha256").update(load(spec).map(({ board }) => board).join()).digest("hex").slice(
      0,
      12,
    );
  const pinned = {
    "all,size=2x3": "e0df361bd1d4",
    "random,size=5x5,count=5,seed=9": "681b0425fca8",
    "walk,size=4x4,steps=30,count=5,seed=9": "d4d1f071c824",
    "depth,size=3x3,min=10,max=12,count=5,seed=9": "bdae405ec5ec",
    "depth,size=4x4,min=24,max=24,count=2,seed=9": "07cd77cc5d7c",
    "cut,size=5x6,pieces=7,count=5,seed=9": "45dd558c3237",
  };
  assertEquals(Object.fromEntries(Object.keys(pinned).map((spec) => [spec, digest(spec)])), pinned);
  const boards = (spec) => load(spec).map(({ board }) => board);
  assertEquals(boards("random100"), boards("random,size=4x4,count=100,seed=1"));
});

Deno.test("random is uniform over the solvable boards", () => {
  const counts = Map.groupBy(load("random,size=2x2,count=12000"), ({ board }) => board);
  assertEquals(
    new Set(counts.keys()),
    new Set(everyBoard(frame("2x2")).map(({ puzzle }) => formatBoard(puzzle.start, 2))),
  );
  const chiSquared = [...counts.values()].reduce(
    (sum, { length }) => sum + (length - 1000) ** 2 / 1000,
    0,
  );
  assert(chiSquared < 31.26, "the 0.1% point with 11 degrees of freedom");
});

Deno.test("depth gives different boards of exactly the length, or all that there are", () => {
  const notes = [];
  const small = load("depth,size=3x3,min=2,max=6,step=4,count=20", {
    goal: "snail",
    note: (text) => notes.push(text),
  });
  assertEquals(small.length, 8 + 20);
  assertMatch(notes[0], /8 at 2/);
  const large = load("depth,size=5x5,min=9,max=21,step=12,count=4");
  for (const instances of [small, large]) {
    assertEquals(new Set(instances.map(({ board }) => board)).size, instances.length);
    const { solve } = prepared("bidirectional", puzzleOf(instances[0]));
    for (const one of instances) assertEquals(run(solve, puzzleOf(one)).length, one.optimalLength);
  }
});

Deno.test("a written dataset reads back the same", () => {
  for (
    const spec of [
      "all,size=1x4",
      "all,size=4x1",
      "walk,size=2x3,count=3",
      "cut,count=1",
      "cut,count=3",
      "pyramids",
      "course-boards",
    ]
  ) {
    const instances = load(spec, {
      goal: "2 3 0/1 4 5".repeat(spec.startsWith("walk")) || "snail",
    });
    const read = (parts) => readPuzzles([...parts].join("").split(/\r?\n/), { note() {} });
    assertEquals([...new InstanceList(read(datasetCsv(new InstanceList(instances))))], instances);
    assertEquals(
      read(datasetText(new InstanceList(instances))).map(puzzleOf),
      instances.map(puzzleOf),
    );
  }
});

Deno.test("a spec that is wrong or past a limit is refused", () => {
  for (
    const [spec, message] of [
      ["all,size=4x4", "limit of 2 million"],
      ["random,count=2000001", "limit of 2 million"],
      ["random,size=33x2", "limit of 32x32"],
      ["cut,size=129x2", "limit of 128x128"],
      ["cut,pieces=27", "from 1 to 26"],
      ["depth,size=2x3,max=22", "needs more than 21 moves"],
      ["randm", "did you mean random?"],
      ["walk,step=3", "did you mean steps?"],
      ["./nowhere.csv", "no such file"],
    ]
  ) assertThrows(() => load(spec), Error, message);
});
