import { assertEquals, assertMatch, assertRejects } from "@std/assert";
import { sandbox, slowTest } from "../cli/testing.ts";
import { InputError } from "../input/errors.ts";
import { readExperimentFile } from "./experiment_file.ts";
import { SCHEMA_FILE, schemaText } from "./schema.ts";

Deno.test("a fault in an experiment file is named by its key or line", async () => {
  for (
    const [text, message] of [
      ['{"strategys": []}', 'e.json: unknown key "strategys"; did you mean strategies?'],
      ['{"limits": {"timeout": "5"}}', "e.json: limits.timeout: expected number"],
      ['{"limits": {"max_nodes": 5}}', "did you mean maxNodes?"],
      [
        '{"strategies": ["bfs", {"name": "astar", "weight": 2}]}',
        'strategies[1]: unknown key "weight"',
      ],
      [
        '{"strategies": [{"name": "astar", "options": {"weight": [1, -1]}}]}',
        "strategies[0]: astar,weight=-1: weight: expected a number",
      ],
      ['{"strategies": [7]}', "strategies[0]: expected a spec"],
      ['{"solvers": [{"name": "s"}]}', "solvers[0].command: expected array; it is missing"],
      ['{"datasets": ["all", "boards.csv"]}', "datasets[1]: "],
      ['{"strategies": ["bfs"]}', "datasets: name at least one"],
      ['{\n"repeat": 2\n"name": "x"}', "e.json:3: not valid JSON"],
      ['{\n"name": x,\n"repeat": 2}', "e.json:2: not valid JSON"],
      ['{"repeat": 2,\n"repeat": 3}', 'e.json:2: the key "repeat" is given twice'],
    ]
  ) {
    using box = sandbox({ "e.json": text });
    await assertRejects(() => readExperimentFile(box.path("e.json")), InputError, message);
  }
});

slowTest("sweeps expand, paths are the file's, and --dry-run writes nothing", async () => {
  const body = `{ // swept
    "strategies": [{ "name": "astar", "heuristic": ["misplaced", "manhattan"], "options": { "weight": [1, 2] } }],
    "datasets": ["b.txt", { "name": "random", "options": { "count": 5, "seed": [1, 2] } },],
    "limits": { "timeout": 2 },
  }`;
  using box = sandbox({
    "in/e.json": body,
    "in/e.ts":
      `import type { Experiment } from "puzzlebench";\nexport default ${body} satisfies Experiment;`,
    "in/b.txt": "1 2/3 0",
  });
  for (const file of ["in/e.json", "in/e.ts"]) {
    assertMatch(
      (await box.run(`bench ${file} --dry-run --jobs 2`)).out,
      /seed=2 +astar:manhattan,weight=2 +5\n\n44 runs.*\nWorst-case time: 44 s with 2 jobs/,
    );
  }
  assertEquals([...Deno.readDirSync(box.root)].map(({ name }) => name), ["in"]);
});

Deno.test("experiment.schema.json is what `deno task schema` writes", () => {
  assertEquals(Deno.readTextFileSync(SCHEMA_FILE), schemaText());
});
