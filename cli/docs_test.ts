// The manual's examples are run, and its links and names are held to the code.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { cpSync, readdirSync } from "node:fs";
import { posix } from "node:path";
import { readPuzzleFile } from "../datasets/files.ts";
import { fixtures } from "../datasets/fixtures.ts";
import { readPuzzles } from "../datasets/read.ts";
import { experiments } from "../experiments/built_in.ts";
import { exists } from "../input/files.ts";
import { renderReport, solve } from "../mod.ts";
import { FAMILIES, familyNamed, puzzleOf } from "../puzzles/families.ts";
import { plainName } from "../puzzles/move_costs.ts";
import { CHART_NAMES, TABLE_NAMES } from "../records/report_parts.ts";
import { COLUMNS, STATUSES } from "../records/rows.ts";
import { projectPath } from "../runner/installation.ts";
import { choose } from "../solvers/choice.ts";
import { builtIn } from "../solvers/registry.ts";
import { COMMANDS, loadCommand } from "./dispatch.ts";
import { Arguments } from "./flags.ts";
import { lacks, sandbox, slowTest } from "./testing.ts";

const read = (path) => Deno.readTextFileSync(projectPath(path)).replaceAll("\r\n", "\n");
const names = (entries) => entries.map(({ name }) => name);
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);
const filesIn = (folder) =>
  readdirSync(projectPath(folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);

const PAGES = [
  "README.md",
  ...filesIn("docs").filter((path) => path.endsWith(".md") && !path.startsWith("docs/example/")),
];
const FAMILY_PAGES = {
  tiles: "docs/puzzles/tiles.md",
  packing: "docs/puzzles/packing.md",
  pancake: "docs/puzzles/pancakes.md",
  "rush-hour": "docs/puzzles/rush-hour.md",
  grid: "docs/puzzles/grids.md",
};

const blocks = (page, kind) =>
  matches(read(page), new RegExp("^```" + kind + "\n([^]*?)^```", "gm"));
const prose = (page) => read(page).replace(/^```[^]*?^```/gm, "");
const codeSpans = (page) => matches(prose(page), /`([^`]+)`/g);
const anchors = (page) =>
  matches(prose(page), /^#+ (.*)/gm).map((heading) =>
    heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
  );

/** Each link's file, from the project's root, and its anchor. */
function links(page) {
  return matches(prose(page), /(?:\]\(|src=")(?!https:)([^)"]+)/g).map((link) => {
    const [file, anchor] = link.split("#");
    return { file: file ? posix.join(posix.dirname(page), file) : page, anchor };
  });
}

/** The words of each command in the page's shell blocks, from the command's name on. */
function commandLines(page) {
  return matches(blocks(page, "sh").join(""), /^deno task (.*)/gm).map((line) =>
    line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""))
  );
}

function assertNames(page, words) {
  const named = codeSpans(page).map((span) => span.split(/[, ]/)[0]);
  assertEquals(words.filter((word) => !named.includes(word)), [], `${page} must name these`);
}

/** The instances of each block of this kind. */
function examples(family, kind) {
  const texts = blocks(FAMILY_PAGES[family] ?? family, `text ${kind}`);
  assert(texts.length > 0, kind);
  return texts.map((text) => readPuzzles(text.trimEnd().split("\n"), { note() {} }));
}

const solverInput = (instance) => familyNamed(instance.puzzle).solverInput(puzzleOf(instance));

Deno.test("every link in the manual leads to a file and a heading, and the README links every page", () => {
  const broken = PAGES.flatMap((page) =>
    links(page)
      .filter(({ file, anchor }) =>
        !exists(projectPath(file)) || anchor && !anchors(file).includes(anchor)
      )
      .map(({ file, anchor = "" }) => `${page}: ${file}#${anchor}`)
  );
  assertEquals(broken, []);
  const listed = ["README.md", ...links("README.md").map(({ file }) => file)];
  assertEquals(PAGES.filter((page) => !listed.includes(page)), []);
});

Deno.test("every file of the project that the manual names exists", () => {
  const paths = PAGES.flatMap(codeSpans).filter((span) => /^[a-z.]+\/[a-z_/]+\.ts$/.test(span));
  assert(paths.length > 10);
  assertEquals(paths.filter((path) => !exists(projectPath(path))), []);
});

Deno.test("every page that the source names exists", () => {
  const folders = matches(prose("docs/architecture.md"), /^\| `(\w+)\/`/gm);
  const sources = [...folders, "bench"].flatMap(filesIn).filter((path) => path.endsWith(".ts"));
  const named = sources.flatMap((path) => matches(read(path), /\b(docs\/[\w/-]+\.md)/g));
  assert(sources.length > 150);
  assertEquals(named.filter((page) => !PAGES.includes(page)), []);
});

Deno.test("every flag in the manual exists", async () => {
  for (const [name, ...words] of PAGES.flatMap(commandLines)) {
    new Arguments(words, await loadCommand(name));
  }
  const commands = await Promise.all(names(COMMANDS).map(loadCommand));
  const ofOtherPrograms = ["allow-all", "trace-deopt", "clusters"];
  const known = [
    "help",
    ...ofOtherPrograms,
    ...commands.flatMap(({ flags }) => Object.keys(flags)),
  ];
  for (const page of PAGES) {
    const flags = matches(codeSpans(page).join("\n"), /^--([a-z-]+)/gm);
    assertEquals(flags.filter((flag) => !known.includes(flag)), [], page);
  }
});

Deno.test("every spec of a built-in strategy in the manual's text can be chosen", () => {
  const specs = PAGES.flatMap(codeSpans).filter((span) =>
    names(builtIn.strategies).includes(/^([a-z-]+)[:,]\S+$/.exec(span)?.[1]) && !span.endsWith("=N")
  );
  assert(specs.length > 10);
  for (const spec of specs) choose(spec, builtIn);
});

Deno.test("the manual names every column, status, table, chart, dataset, command and key", () => {
  const record = JSON.parse(read("experiments/testdata/format1/run.json"));
  const { properties } = JSON.parse(read("experiment.schema.json"));
  assertNames("docs/results.md", [...COLUMNS, ...STATUSES, ...Object.keys(record)]);
  assertNames("docs/reports.md", [...CHART_NAMES, ...TABLE_NAMES]);
  assertNames("docs/commands.md", names(COMMANDS));
  assertNames("docs/experiments.md", Object.keys(properties));
  for (const { name, make } of fixtures) {
    const [{ puzzle }] = make({}, { note() {} });
    assertNames(FAMILY_PAGES[plainName(puzzle)], [name]);
  }
});

Deno.test("a strategy, heuristic or generator is on its family's page, or among the general ones", () => {
  const general = new Set([...builtIn.strategies, ...builtIn.heuristics]);
  for (const { family, strategies = [], heuristics = [] } of builtIn.families) {
    const own = [...strategies, ...heuristics, ...family.generators];
    assertNames(FAMILY_PAGES[plainName(family.name)], names(own));
    for (const entry of own) general.delete(entry);
  }
  assertNames("docs/strategies.md", names([...general]));
});

Deno.test("every family has a page, with the same headings in the same order", () => {
  for (const { name } of FAMILIES) {
    assertEquals(matches(prose(FAMILY_PAGES[plainName(name)]), /^## (.*)/gm), [
      "Rules",
      "Files",
      "Datasets",
      "Strategies",
      "Heuristics",
      "In a plugin",
      "In an external solver",
    ], name);
  }
});

Deno.test("the examples of tile files read as the manual says", async () => {
  for (const [{ board }] of examples("tiles", "one-board")) {
    assertEquals(board, "1 2 3/4 0 5/7 8 6");
  }
  for (const pair of examples("tiles", "one-pair")) {
    assertEquals(pair.map(({ board, goal }) => [board, goal]), [[
      "1 2 3/4 0 5/7 8 6",
      "1 2 3/4 5 0/7 8 6",
    ]]);
  }
  const [[plain], [csv]] = ["tiles", "docs/files.md"].map((page) => examples(page, "two-boards"));
  assertEquals(plain, csv.map((instance) => ({ ...instance, optimalLength: undefined })));
  assertEquals((await solve(csv[0].board, { goal: csv[0].goal })).length, csv[0].optimalLength);
  const [small] = readPuzzles(["1 2 3/0 4 5"], { note() {} });
  assertEquals(solverInput(small).trim(), blocks(FAMILY_PAGES.tiles, "text input")[0].trim());
});

Deno.test("the examples of the other families' files read as the manual says", async () => {
  const [stacks] = examples("pancake", "pancakes");
  assertEquals(stacks.map(({ board }) => board), ["3 1 4 2", "3 1 4 2"]);
  const [course, oneLine] = examples("rush-hour", "rush-hour");
  assertEquals(course, oneLine);
  assertMatch(examples("rush-hour", "card")[0][0].board, / X right 3$/);
  assertEquals(examples("rush-hour", "fogleman")[0][0].optimalLength, 2);
  for (
    const [family, kind, length] of [
      ["packing", "packing", 3],
      ["rush-hour", "rush-hour", 3],
      ["rush-hour", "fogleman", 2],
      ["grid", "maze", 12],
    ]
  ) {
    assertEquals(
      (await solve(blocks(FAMILY_PAGES[family], `text ${kind}`)[0])).length,
      length,
      kind,
    );
  }

  const [map, scenario, input] = ["map", "scenario", "input"].map((kind) =>
    blocks(FAMILY_PAGES.grid, `text ${kind}`)[0]
  );
  using box = sandbox({ "yard.map": map, "yard.scen": scenario });
  const [route] = readPuzzleFile(box.path("yard.scen"), { note() {} });
  assertNames(FAMILY_PAGES.grid, [route.board.split(" ")[0]]);
  assertEquals(solverInput(route).trim(), input.trim());
  const ends = codeSpans(FAMILY_PAGES.grid).find((span) => /^[\d,]+ to /.test(span));
  assertEquals((await solve(map + ends)).cost, route.optimalCost);
});

Deno.test("the manual's plugins and its experiment file are those in examples/", () => {
  for (
    const [page, kind, file] of [
      ["writing/heuristic", "ts", "out_of_line.ts"],
      ["writing/heuristic", "python", "wrong_row.py"],
      ["writing/strategy", "ts", "hill_climb.ts"],
      ["writing/puzzle", "ts", "jugs.ts"],
      ["experiments", "json", "experiment.json"],
    ]
  ) assertEquals(blocks(`docs/${page}.md`, kind), [read(`examples/${file}`)]);
});

slowTest("the commands on the pages about writing your own code run", {
  ignore: lacks("python3"),
}, async () => {
  using box = sandbox();
  cpSync(projectPath("examples"), box.path("examples"), { recursive: true });
  for (const words of PAGES.filter((page) => page.includes("/writing/")).flatMap(commandLines)) {
    await box.run(words[0] === "compare" ? [...words, "--no-report"] : words);
  }
  const { out } = await box.run("bench examples/experiment.json --out run --no-report");
  assertMatch(out, /^54 rows/);
  await box.run("compare --resume --out run --no-report --strategy bfs");
  const nodes = (name) =>
    box.rows("run").filter(({ strategy }) => strategy === name).map(({ generated }) => generated);
  assertEquals(nodes("python-bfs"), nodes("bfs"));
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
  for (const words of commandLines(page)) printed += (await box.run(words)).out;
  assert(printed.includes(blocks(page, "text")[0].trim().replaceAll("\n", " ")), printed);
  assertMatch(printed, /\n3 +My heuristic +75\/75 +optimal/);
  for (const path of codeSpans(page).filter((span) => span.startsWith("results/"))) {
    assert(exists(box.path(path)), path);
  }
});
