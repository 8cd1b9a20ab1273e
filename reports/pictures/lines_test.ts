import { assert, assertEquals } from "@std/assert";
import { answerSvg } from "./svg.ts";
import { answerText, PLAIN } from "./text.ts";

const answer = (states, solution) => ({ puzzle: "mine", board: "b", solution, states });

Deno.test("pictures of several lines stand side by side, whatever their heights", () => {
  const text = answerText(answer([" #\n#@", "A\nB\nC\x07", "end"], "up, out"), 80, PLAIN);
  assertEquals(text.split("\n"), [
    "Start     1: up     2: out",
    " #        A         end",
    "#@        B",
    "          C",
  ]);
});

Deno.test("a strip leaves out the steps that have no picture, and says so", () => {
  const text = answerText(answer(["a", "", "", "d"], "x, y, z"), 80, PLAIN);
  assertEquals(text, "Start    3: z\na        d\n\n(2 of the 4 boards along the way)");
});

Deno.test("in a saved picture each character is in its row and column, and stays text", () => {
  const svg = answerSvg(answer([" <\n&e\u0301"], ""));
  const placed = [...svg.matchAll(/<text x="(\d+)" y="(\d+)" font-size="13">([^<]*)</g)]
    .map(([, x, y, text]) => [text, x / 13, y / 16]).filter(([text]) => text !== "Start");
  assertEquals(placed.slice(2), [["e\u0301", 2, 2]]);
  assertEquals(placed.slice(0, 2).map(([, ...place]) => place), [[2, 1], [1, 2]]);
  assert(placed.slice(0, 2).every(([text]) => /^&.+;$/.test(text)));
  assert(svg.includes('width="39" height="40"'));
});
