import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { decodeLines } from "./text.ts";

Deno.test("lines are the same wherever the chunks are cut", () => {
  const text = "naïve €\r\nb\r\r\nc\rd\n\ne\r";
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
    for (let cut = 4; cut < bytes.length; cut++) {
      assertEquals([...decodeLines([bytes.subarray(0, cut), bytes.subarray(cut)])], [
        "naïve €",
        "b",
        "c",
        "d",
        "",
        "e",
        "",
      ]);
    }
  }
});

Deno.test("what is not UTF-8 is Windows-1252", () => {
  assertEquals([...decodeLines([Uint8Array.of(0x80, 0x20, 0xe9)])], ["€ é"]);
  assertEquals([...decodeLines([Uint8Array.of(0xeb, 0x20, 0xc3, 0xa9)])], ["ë é"], "a stray byte");
});
