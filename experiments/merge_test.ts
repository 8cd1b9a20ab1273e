import { assertEquals, assertMatch } from "@std/assert";
import { cpSync } from "node:fs";
import { sandbox } from "../cli/testing.ts";
import { changedMaps, storedMap } from "../records/map_files.ts";
import { formatRow, RESULTS_HEADER } from "../records/rows.ts";
import { projectPath } from "../runner/installation.ts";
import { mergeParts } from "./merge.ts";

const MAP = "maze-55e62b819d3e.map";

/** Two copies of a stored run, in the folders a and b. */
function twoRuns() {
  const box = sandbox();
  for (const name of "ab") {
    cpSync(projectPath("experiments/testdata/format2"), box.path(name), { recursive: true });
  }
  const merge = (parts, out) => {
    Deno.mkdirSync(box.path(out), { recursive: true });
    return mergeParts([...parts].map(box.path), box.path(out));
  };
  return Object.assign(box, { merge });
}

Deno.test("merging prefers an answer to a failure, whichever part comes first", () => {
  using box = twoRuns();
  const [row] = box.rows("a");
  const pairs = [["solved", "timeout"], ["error", "solved"], ["unsolvable", "gave_up"], [
    "invalid",
    "unsolvable",
  ]];
  for (const [at, name] of [..."ab"].entries()) {
    const rows = pairs.map((pair, id) =>
      formatRow({ ...row, instance: `p${id}`, status: pair[at] })
    );
    box.write(`${name}/results.csv`, RESULTS_HEADER + rows.join(""));
  }
  for (const order of ["ab", "ba"]) {
    assertEquals(box.merge(order, order).rows, 4);
    assertEquals(box.rows(order).map(({ instance, status }) => `${instance} ${status}`).sort(), [
      "p0 solved",
      "p1 solved",
      "p2 unsolvable",
      "p3 unsolvable",
    ]);
  }
});

Deno.test("an edited map is neither used nor copied, and an intact copy replaces it", () => {
  using box = twoRuns();
  const intact = storedMap(box.path("a"), MAP);
  assertMatch(intact, /^type octile\n/);
  box.write(`a/maps/${MAP}`, `${intact.replaceAll("\n", "\r\n")}\r\n`);
  box.write(`b/maps/${MAP}`, intact.replace("@", "."));
  assertEquals([..."ab"].map((name) => storedMap(box.path(name), MAP)), [intact, undefined]);
  for (
    const [parts, out, expected] of [["ab", "ab", intact], ["ba", "ba", intact], ["b", "only"], [
      "ab",
      "a",
      intact,
    ]]
  ) {
    const { warnings } = box.merge(parts, out);
    assertEquals([storedMap(box.path(out), MAP), changedMaps(box.path(out))], [expected, []]);
    assertMatch(warnings.join("\n"), /^.*b.maps.maze-55e62b819d3e.map has been changed[^\n]*$/);
  }
  assertEquals([box.merge("ba", "b").warnings, storedMap(box.path("b"), MAP)], [[], intact]);
});
