// Each folder testdata/formatN is a run of the first release with that format. Never regenerate one.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { parse } from "@std/csv";
import { cpSync } from "node:fs";
import { sandbox, slowTest, untimed } from "../cli/testing.ts";
import { familyName } from "../puzzles/move_costs.ts";
import { RESULTS_HEADER } from "../records/rows.ts";
import { FORMAT_VERSION, readRunFile } from "../records/run_file.ts";
import { composeReport } from "../reports/document.ts";
import { pageMaps, pageRuns } from "../reports/html/page_runs.ts";
import { loadResults } from "../reports/results.ts";
import { findSources } from "../reports/sources.ts";
import { projectPath } from "../runner/installation.ts";
import { mergeParts } from "./merge.ts";
import { runHere } from "./run.ts";

const stored = (format) => projectPath(`experiments/testdata/format${format}`);
const storedText = (format) => Deno.readTextFileSync(`${stored(format)}/results.csv`);

/** A copy of the stored run, with only the rows whose numbers `keeps` takes. */
function copy(box, format, name, keeps = () => true) {
  cpSync(stored(format), box.path(name), { recursive: true });
  const [header, ...rows] = storedText(format).split(/(?<=\n)/);
  box.write(`${name}/results.csv`, header + rows.filter((_, at) => keeps(at)).join(""));
  return box.path(name);
}

/** The folder is of today's format, and has every stored cell as it was. */
function assertWhole(box, name, format) {
  const [then, text] = [parse(storedText(format)), box.read(`${name}/results.csv`)];
  assert(text.startsWith(RESULTS_HEADER));
  const now = parse(text);
  assertEquals(now.map((row) => row.slice(0, then[0].length)).sort(), then.toSorted());
  assertEquals(JSON.parse(box.read(`${name}/run.json`)).format, FORMAT_VERSION);
  assertEquals(box.rows(name).some(({ peak_open }) => peak_open !== undefined), format >= 3);
}

for (let format = 1; format <= FORMAT_VERSION; format++) {
  Deno.test(`a run folder of format ${format} merges and resumes, whole`, async () => {
    using box = sandbox();
    const halves = [0, 1].map((half) => copy(box, format, `half${half}`, (at) => at % 2 === half));
    Deno.mkdirSync(box.path("merged"));
    mergeParts(halves, box.path("merged"));
    assertWhole(box, "merged", format);
    const { rows, runs } = await runHere({}, { out: copy(box, format, "run"), resume: true });
    assertEquals([rows, runs], Array(2).fill(parse(storedText(format)).length - 1));
    assertWhole(box, "run", format);
  });

  slowTest(
    `an unfinished run of format ${format} ends with the rows that it would have`,
    async () => {
      using box = sandbox();
      copy(box, format, "whole");
      await runHere({}, { out: copy(box, format, "run", (at) => at % 3 > 0), resume: true });
      // The bitboard that wrote format 1 had another peak_stored.
      const later =
        { 1: { max_depth: 0, peak_open: 0, peak_stored: 0 }, 2: { peak_open: 0 } }[format];
      const [now, then] = ["run", "whole"].map((name) =>
        untimed(box.rows(name)).map((row) => ({ ...row, ...later, host: "" }))
      );
      assertEquals(now, then);
    },
  );
}

Deno.test("the runs of formats 2 and 3 open with every family, and with their maps", () => {
  for (const format of [2, 3]) {
    using box = sandbox({ "run/results.csv": storedText(format) });
    const rows = box.rows("run");
    assertEquals(new Set(rows.map(familyName)).size, 7);
    const { sections, folders } = composeReport(loadResults(findSources([stored(format)])));
    const runs = pageRuns(sections);
    assertEquals([runs.length, Object.keys(pageMaps(runs, folders)).length], [rows.length, 3]);
    assert(sections.some(({ title }) => title.startsWith("8-puzzle with heavy tiles")));
  }
});

Deno.test("a newer format is refused", () => {
  using box = sandbox({ "run.json": JSON.stringify({ format: FORMAT_VERSION + 1 }) });
  assertThrows(() => readRunFile(box.path("run.json")), Error, "upgrade puzzlebench");
});
