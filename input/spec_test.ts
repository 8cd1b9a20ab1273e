import { assertEquals, assertThrows } from "@std/assert";
import { InputError } from "./errors.ts";
import { parseSpec, sweptSpecs } from "./spec.ts";

Deno.test("a sweep gives a spec for each combination of its values", () => {
  assertEquals(sweptSpecs("astar:manhattan, weight=1, 1.5,order=UDLR,RDLU"), [
    "astar:manhattan,weight=1,order=UDLR",
    "astar:manhattan,weight=1,order=RDLU",
    "astar:manhattan,weight=1.5,order=UDLR",
    "astar:manhattan,weight=1.5,order=RDLU",
  ]);
  assertEquals(sweptSpecs("bfs"), ["bfs"]);
  for (const text of ["astar,1,2", "astar,weight=", "astar,weight=1,,2"]) {
    assertThrows(
      () => sweptSpecs(text),
      InputError,
      "is not of the form name[:heuristic],key=value,value",
    );
  }
});

Deno.test("a spec with several values for one option is refused, with the ways to mend it", () => {
  const cause = (text) =>
    assertThrows(() => parseSpec(text), InputError).message.split("key=value")[1];
  assertEquals(
    ["walk,steps=1,1.5,2", "astar,weight=1,5", "astar,undo", "astar,weight=1,"].map(cause),
    [
      "; to try several values of steps, give one spec for each",
      "; a decimal has a point, as in 1.5; to try several values of weight, give one spec for each",
      "",
      "",
    ],
  );
});
