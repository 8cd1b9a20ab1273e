import { assertEquals, assertMatch } from "@std/assert";
import { versionFault } from "./deno_version.ts";

Deno.test("a Deno that is too old is told so in one line", () => {
  for (const old of ["1.46.3", "2.7.14"]) {
    assertMatch(versionFault(old), /^puzzlebench needs Deno 2.8 [^\n]*$/);
  }
  assertEquals(["2.8.0", "2.10.1", "3.0.0+abc"].map(versionFault), [
    undefined,
    undefined,
    undefined,
  ]);
});
