import { assertEquals } from "@std/assert";
import stringWidth from "string-width";
import { alignLeft, alignRight, widthOf } from "./width.ts";

Deno.test("text is aligned by the columns that a terminal gives it", () => {
  assertEquals(["astar", "搜索", "e\u0301", "≥1", ""].map(widthOf), [5, 4, 1, 2, 0]);
  assertEquals(alignLeft("搜索", 5), "搜索 ");
  assertEquals(alignRight("e\u0301", 3), "  e\u0301");
  assertEquals([alignLeft("long", 2), alignRight("long", 2)], ["long", "long"]);
});

Deno.test("the short cut for common characters agrees with the library", () => {
  const characters = Array.from({ length: 0x2600 }, (_, code) => String.fromCharCode(code))
    .filter((one) => one < "\u0300" || one >= "\u2000");
  assertEquals(characters.map(widthOf), characters.map((one) => stringWidth(one)));
});
