import { assert, assertEquals, assertMatch } from "@std/assert";
import { projectPath } from "../runner/installation.ts";
import { OLDEST_DENO, versionFault } from "./deno_version.ts";

Deno.test("a Deno that is too old is told so in one line", () => {
  for (const old of ["1.46.3", "2.7.14", "2.8.0", "2.8.1+abc"]) {
    assertMatch(versionFault(old), /^puzzlebench needs Deno 2.8.2 [^\n]*$/);
  }
  for (const good of ["2.8.2", "2.8.2+abc", "2.8.10", "2.9.0", "2.10.1", "3.0.0+abc"]) {
    assertEquals(versionFault(good), undefined, good);
  }
});

Deno.test("the manual names the oldest Deno that the check allows", () => {
  const page = Deno.readTextFileSync(projectPath("docs/commands.md"));
  assert(page.includes(`You need Deno ${OLDEST_DENO} or newer`));
});
