import { assertEquals } from "@std/assert";
import { familyNamed } from "../../puzzles/families.ts";
import { familiesOf } from "../../solvers/registry.ts";
import { withPlugin } from "../../solvers/testing.ts";
import { readAnswer } from "./answer_words.ts";

const own = { name: "own", parse: String, successors: () => [], isGoal: () => true, key: String };
const families = familiesOf(withPlugin({ own }));

Deno.test("an answer may be in words, or a Python list", () => {
  for (
    const [name, text, expected] of [
      ["tiles", "Up Right Down", "URD"],
      ["tiles", "UP,right , Left", "URL"],
      ["tiles", "['Up', 'Left', 'Left']", "ULL"],
      ["tiles", '("u", "L",)', "UL"],
      ["tiles", "[Up, Down]", "UD"],
      ["tiles", "up -> left->down", "ULD"],
      ["tiles", "UpLeftDown", "ULD"],
      ["tiles", "[]", ""],
      ["tiles", "u r d", "URD"],
      ["tiles", "Up Rihgt", undefined],
      ["tiles", "found right away", undefined],
      ["tiles", "upper", undefined],
      ["tiles", "['Up', 'Left'", undefined],
      ["tiles", "[1, 2]", undefined],
      ["grid", "['South', 'West', 'north', 'EAST']", "D L U R"],
      ["grid:octile", "Up Left up-left DownRight north_east", "U L UL DR UR"],
      ["grid:octile", "['down left', 'UR']", "DL UR"],
      ["pancake", "[2, 3, 10]", "2 3 10"],
      ["rush-hour", "['AU1', 'br2']", "AU1 BR2"],
      ["own", `['fill 2', "a, b", 'it\\'s', 'Up']`, `fill 2, "a, b", it's, Up`],
      ["own", "Up, Left", "Up, Left"],
      ["own", "[1], [2]", "[1], [2]"],
      ["own", "[]", ""],
    ]
  ) assertEquals(readAnswer(familyNamed(name, families), undefined, text), expected, text);
});
