import { assertEquals, assertMatch } from "@std/assert";
import { sandbox } from "../cli/testing.ts";

// One run shows both: a node too few spoils only Korf's figure, which idastar_test.ts has in full.
Deno.test("the published figures are reproduced, and a mismatch is exit status 1", async () => {
  using box = sandbox();
  const { out } = await box.run("bench published --out run --no-report --max-nodes 276361932", 1);
  assertMatch(out, /46 of 47 published figures reproduced/);
  assertEquals(out.match(/^MISMATCH.*/gm).map((line) => line.split(/ {2,}/).slice(1)), [[
    "276361933",
    "276361932",
  ]]);
});
