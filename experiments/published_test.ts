import { assert, assertEquals } from "@std/assert";
import { sandbox } from "../cli/testing.ts";

Deno.test("every published figure is reproduced, and a mismatch is exit status 1", async () => {
  using box = sandbox();
  const { out } = await box.run("bench published --out run --no-report --jobs 2");
  assert(out.includes("47 of 47 published figures reproduced"));
  box.write("run/results.csv", box.read("run/results.csv").replace("cases=587", "cases=588"));
  const changed = await box.run("bench published --out run --no-report --resume", 1);
  assertEquals(changed.out.match(/^MISMATCH +square backtrack/gm).length, 1);
});
