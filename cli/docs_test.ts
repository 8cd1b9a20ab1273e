// The docs' examples are run, and their lists are held to the code's.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { dirname, join } from "node:path";
import { datasetMakers } from "../datasets/load.ts";
import { readPuzzles } from "../datasets/read.ts";
import { experiments } from "../experiments/built_in.ts";
import { exists } from "../input/files.ts";
import { renderReport, solve } from "../mod.ts";
import { CHART_NAMES, TABLE_NAMES } from "../records/report_parts.ts";
import { COLUMNS, STATUSES } from "../records/rows.ts";
import { projectPath } from "../runner/installation.ts";
import { builtIn } from "../solvers/registry.ts";
import { COMMANDS } from "./dispatch.ts";
import { Arguments } from "./flags.ts";
import { lacks, sandbox, slowTest } from "./testing.ts";

const read = (path) => Deno.readTextFileSync(projectPath(path)).replaceAll("\r\n", "\n");
const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(projectPath("docs"))].map(({ name }) => `docs/${name}`).filter((name) =>
    name.endsWith(".md")
  ),
];

function blocks(page, kind) {
  return [...read(page).matchAll(new RegExp("^```" + kind + "\n([^]*?)^```", "gm"))].map((
    [, text],
  ) => text);
}

Deno.test("the examples of puzzle files read as the page says", async () => {
  const puzzles = (kind) =>
    blocks("docs/formats.md", `text ${kind}`).map((text) =>
      readPuzzles(text.split("\n"), { note() {} })
    );
  assertEquals(
    puzzles("one-board").flat().map(({ board }) => board),
    Array(6).fill("1 2 3/4 0 5/7 8 6"),
  );
  assertEquals(
    puzzles("one-pair").flat().map(({ board, goal }) => [board, goal]),
    Array(3).fill(["1 2 3/4 0 5/7 8 6", "1 2 3/4 5 0/7 8 6"]),
  );
  const [plain, csv] = puzzles("two-boards");
  assertEquals(plain, csv.map((instance) => ({ ...instance, optimalLength: undefined })));
  assertEquals((await solve(csv[1].board, { goal: csv[1].goal })).length, csv[1].optimalLength);
  assertEquals((await solve(blocks("docs/formats.md", "text packing")[0])).status, "solved");
  assertEquals(
    puzzles("pancakes").flat().map(({ puzzle, board }) => [puzzle, board]),
    Array(2).fill(["pancake", "3 1 4 2"]),
  );
});

slowTest("the examples of extending are the files in examples/, and they run", {
  ignore: lacks("python3"),
}, async () => {
  const shown = [...blocks("docs/extending.md", "ts"), ...blocks("docs/extending.md", "json")];
  assertEquals(
    shown,
    ["out_of_line.ts", "hill_climb.ts", "jugs.ts", "experiment.json"].map((name) =>
      read(`examples/${name}`)
    ),
  );
  using box = sandbox();
  assertMatch(
    (await box.run([
      "bench",
      projectPath("examples/experiment.json"),
      "--out",
      "run",
      "--no-report",
    ])).out,
    /^54 rows/,
  );
  await box.run("compare --resume --out run --no-report --strategy bfs");
  const nodes = (name) =>
    box.rows("run").filter(({ strategy }) => strategy === name).map(({ generated }) => generated);
  assertEquals(nodes("python-bfs"), nodes("bfs"));
  await box.run([
    "audit",
    "out-of-line",
    "--size",
    "2x3",
    "--plugin",
    projectPath("examples/out_of_line.ts"),
  ]);
});

Deno.test("every command line in the docs has only flags that exist, and every link leads somewhere", async () => {
  for (const page of PAGES) {
    for (
      const [, name, rest] of blocks(page, "sh").join("").replaceAll("\\\n", "").matchAll(
        /deno task ([a-z]+)( [^#\n]*)/g,
      )
    ) {
      const { command } = await COMMANDS.find((one) => one.name === name).load();
      new Arguments(rest.match(/"[^"]*"|'[^']*'|\S+/g) ?? [], command);
    }
    for (const [, target] of read(page).matchAll(/\]\((?!https:)([^)#]+)/g)) {
      assert(exists(projectPath(join(dirname(page), target))), `${page}: ${target}`);
    }
  }
});

Deno.test("the docs name every column, status, strategy, heuristic, dataset and command", () => {
  const names = (entries) => entries.map(({ name }) => name);
  const record = JSON.parse(read("experiments/testdata/format1/run.json"));
  for (
    const [page, words] of [
      ["results", [...COLUMNS, ...STATUSES, ...Object.keys(record)]],
      ["reports", [...CHART_NAMES, ...TABLE_NAMES]],
      ["strategies", names([...builtIn.strategies, ...builtIn.heuristics])],
      ["commands", names([...datasetMakers, ...COMMANDS])],
    ]
  ) for (const word of words) assertMatch(read(`docs/${page}.md`), new RegExp(`\`${word}[\`, ]`));
});

slowTest("the example's results regenerate the README's table and chart", async () => {
  using box = sandbox();
  const { summary } = await renderReport(projectPath("docs/example"), { out: box.root });
  assert(summary.includes(blocks("README.md", "text")[0]));
  const [, chart] = /src="docs\/example\/([^"]+)"/.exec(read("README.md"));
  assert(
    box.read(chart).trim() === read(`docs/example/${chart}`).trim(),
    `${chart} is out of date`,
  );
  assertEquals([...Deno.readDirSync(box.path("charts"))].length, 3 * 12);
  const { strategies } = JSON.parse(read("docs/example/run.json")).experiment;
  assertEquals(strategies, experiments[0].experiment.strategies);
});

slowTest("the tutorial's commands run, and give what it says", async () => {
  const page = "docs/tutorial.md";
  using box = sandbox({ "wrong_row.ts": blocks(page, "ts")[0] });
  let printed = "";
  for (const line of blocks(page, "sh")) {
    const words = line.match(/"[^"]*"|\S+/g).slice(2).map((word) => word.replaceAll('"', ""));
    printed += (await box.run(words)).out;
  }
  assert(printed.includes(blocks(page, "text")[0].trim().replaceAll("\n", " ")), printed);
  assertMatch(printed, /\n3 +My heuristic +75\/75 +optimal/);
  for (const [, path] of read(page).matchAll(/`(results\/[^`]+)`/g)) {
    assert(exists(box.path(path)), path);
  }
});
