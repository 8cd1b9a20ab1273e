import { assertEquals } from "@std/assert";
import { withFields } from "./field_words.ts";

Deno.test("a message names the page's fields, and only those flags that have none", () => {
  for (
    const [message, expected] of [
      [
        "if these are pancakes, pass --puzzle pancake",
        'if these are pancakes, set "Read as" to pancake',
      ],
      [
        "--puzzle NAME says which, and --plugin FILE adds",
        '"Read as" says which, and --plugin FILE adds',
      ],
      ["say which with --wall 0 or --wall 1", "say which with Wall 0 or Wall 1"],
      ["solvable with --goal blank-first", "solvable with Goal blank-first"],
    ]
  ) assertEquals(withFields(message), expected);
});
