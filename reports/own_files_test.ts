import { assertEquals, assertMatch } from "@std/assert";
import { sandbox, slowTest } from "../cli/testing.ts";
import { writeOwnFiles } from "./own_files.ts";
import { renderReport } from "./report.ts";
import { filesIn, resultsCsv, series } from "./testing.ts";

function written(box, files) {
  const { kept } = writeOwnFiles(
    box.root,
    new Map(Object.entries(files)),
    (name) => name.startsWith("paper/"),
  );
  const names = Object.keys(filesIn(box.root)).filter((name) => name[0] !== ".");
  return [Object.fromEntries(names.map((name) => [name, box.read(name)])), kept.length];
}

Deno.test("a report replaces and deletes only its own files, and only while they are unedited", () => {
  using box = sandbox({ "report.md": "my thesis", "charts/cactus-paper.vl.json": "mine" });
  const first = [
    "report.md",
    "tables/a.tex",
    "tables/b.tex",
    "tables/c.tex",
    "tables/d.tex",
    "paper/e.pdf",
  ];
  written(box, Object.fromEntries(first.map((name) => [name, "1\n"])));
  box.write("tables/a.tex", "edited");
  box.write("tables/b.tex", "1\r\n");
  box.write("tables/c.tex", "edited");
  for (let again = 0; again < 2; again++) {
    assertEquals(written(box, { "report.md": "2", "tables/a.tex": "2", "tables/b.tex": "2" }), [{
      "report.md": "my thesis",
      "charts/cactus-paper.vl.json": "mine",
      "tables/a.tex": "edited",
      "tables/b.tex": "2",
      "tables/c.tex": "edited",
      "paper/e.pdf": "1\n",
    }, 2]);
  }
  Deno.removeSync(box.path("tables/a.tex"));
  assertEquals(written(box, { "tables/a.tex": "3" })[0]["tables/a.tex"], "3");
});

Deno.test("a record cannot make a report delete what lies outside its folder", () => {
  using box = sandbox({ "precious.txt": "1" });
  const folder = box.path("run");
  writeOwnFiles(folder, new Map([["a.md", "1"]]), () => false);
  box.write(
    "run/.report-files.json",
    box.read("run/.report-files.json").replace("a.md", "../precious.txt"),
  );
  writeOwnFiles(folder, new Map(), () => false);
  assertEquals(box.read("precious.txt"), "1");
});

slowTest(
  "a folder whose report kept no record regenerates, and nothing in it is lost",
  async () => {
    const mine = {
      "charts/cactus-paper.vl.json": "mine",
      "tables/effort-edited.tex": "mine",
      "ranking.csv": "mine",
    };
    const earlier = {
      "report.md": "# puzzlebench report: old",
      "tables/effort.tex": "perhaps edited",
    };
    using box = sandbox({ "results.csv": resultsCsv(series("a", 2)), ...mine, ...earlier });
    const { warnings } = await renderReport(box.root);
    assertMatch(warnings.join("\n"), /^Not updated.*ranking\.csv.*\n.*moved to .*earlier-report/);
    assertMatch(box.read("tables/effort.tex"), /\\label\{tab:effort\}/);
    for (const [name, text] of Object.entries(mine)) assertEquals(box.read(name), text);
    for (const [name, text] of Object.entries(earlier)) {
      assertEquals(box.read(`earlier-report/${name}`), text);
    }
  },
);
