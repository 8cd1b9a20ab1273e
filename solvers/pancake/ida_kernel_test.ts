import { assert } from "@std/assert";
import { howMany } from "../../cli/testing.ts";
import { pancake } from "../../puzzles/pancake/family.ts";
import { sortedStack } from "../../puzzles/pancake/stack.ts";
import { Random } from "../../puzzles/random.ts";
import { assertLikePlain, someWeights } from "../engine/testing.ts";

const stackOf = (size, random) => pancake.parse(random.sample(sortedStack(size)).join(" "), "");

Deno.test("the pancake kernel gives the plain engine's answers and counts, for any weight", () => {
  const random = new Random(4);
  for (const size of [2, 3, 5, 9, 24]) {
    for (const weight of someWeights(random, howMany(6, 99))) {
      const stacks = Array.from({ length: howMany(3, 20) }, () => stackOf(size, random));
      assertLikePlain(`idastar,weight=${weight}`, stacks, 1 + random.below(5000), "pancake");
    }
  }
});

Deno.test("the pancake kernel follows a path of any length", () => {
  const random = new Random(5);
  const stacks = Array.from({ length: 4 }, () => stackOf(9, random));
  const found = assertLikePlain("idastar,weight=20000", stacks, 200_000, "pancake");
  assert(found.some(({ max_depth }) => max_depth >= 20_000));
});
