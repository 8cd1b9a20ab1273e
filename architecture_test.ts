// The rules of docs/architecture.md, held to the source.

import { assert, assertEquals } from "@std/assert";
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { DRAWINGS } from "./puzzles/drawings.ts";
import { FAMILIES } from "./puzzles/families.ts";
import { plainName } from "./puzzles/move_costs.ts";
import { projectPath } from "./runner/installation.ts";
import { builtIn } from "./solvers/registry.ts";

/** A folder may import only from those before it. */
const LAYERS = [
  "input",
  "puzzles",
  "records",
  "solvers",
  "datasets",
  "runner",
  "experiments",
  "inspect",
  "reports",
  "web",
  "cli",
];
const NEVER = {
  reports: ["solvers", "datasets", "runner", "experiments", "inspect"],
  solvers: ["records"],
};

const SOURCES = LAYERS.flatMap((folder) =>
  readdirSync(projectPath(folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !/_test\.ts$|testing\.ts$|testdata/.test(path))
).map((path) => sourceOf(path, Deno.readTextFileSync(projectPath(path))));

function sourceOf(path, text) {
  const imports = [...text.matchAll(/(?:from |import\(|^import )"(\.[^"]+\.ts)"/gm)]
    .map(([, to]) => posix.join(posix.dirname(path), to));
  return { path, text, imports };
}

/** At least one circle through each group of files that import each other. */
function circlesIn(sources) {
  const importsOf = new Map(sources.map(({ path, imports }) => [path, imports]));
  const [circles, seen] = [[], new Set()];
  function visit(path, trail) {
    if (trail.includes(path)) {
      circles.push([...trail.slice(trail.indexOf(path)), path].join(" -> "));
    } else if (!seen.has(path)) {
      seen.add(path);
      for (const next of importsOf.get(path) ?? []) visit(next, [...trail, path]);
    }
  }
  for (const { path } of sources) visit(path, []);
  return circles;
}

Deno.test("no files import each other in a circle", () => {
  assertEquals(circlesIn(SOURCES), []);
});

Deno.test("a circle is found, however its last import is written", () => {
  const circlesWith = (line) =>
    circlesIn([
      sourceOf("a/one.ts", 'import { two } from "./two.ts";\nimport "../b/three.ts";'),
      sourceOf("a/two.ts", 'import type { T } from "./t.ts";\nimport { x } from "../b/three.ts";'),
      sourceOf("b/three.ts", line.replace("FILE", '"../a/one.ts"')),
    ]);
  for (
    const line of [
      "import {\n  one,\n  type One,\n} from FILE;",
      "import defer * as one from FILE;",
      "export { one } from FILE;",
      "import type {\n  One,\n} from FILE;",
      "import FILE;",
      "await import(FILE);",
    ]
  ) assertEquals(circlesWith(line), ["a/one.ts -> a/two.ts -> b/three.ts -> a/one.ts"], line);
  assertEquals(circlesWith(""), []);
});

Deno.test("imports run one way between the folders", () => {
  const wrong = SOURCES.flatMap(({ path, imports }) =>
    imports.filter((target) => {
      const [from, to] = [path, target].map((one) => one.split("/")[0]);
      return !LAYERS.includes(to) || LAYERS.indexOf(to) > LAYERS.indexOf(from) ||
        NEVER[from]?.includes(to);
    }).map((target) => `${path} -> ${target}`)
  );
  assertEquals(wrong, []);
  assert(SOURCES.length > 150);
});

Deno.test("only a family's own folders and its registration know it", () => {
  const registration = ["puzzles/families.ts", "puzzles/drawings.ts", "solvers/registry.ts"];
  // The plugin API has the public types of a tile board.
  const exceptions = { tiles: ["solvers/plugins/api.ts"] };
  for (const name of FAMILIES.map(({ name }) => plainName(name))) {
    const isOwn = (path) => path.split("/")[1] === name.replace("-", "_");
    const knowing = SOURCES.filter(({ path, text, imports }) =>
      !isOwn(path) && (imports.some(isOwn) || text.includes(`"${name}"`))
    ).map(({ path }) => path);
    assertEquals(
      knowing.filter((path) => !registration.includes(path)).sort(),
      exceptions[name] ?? [],
      name,
    );
    assert(DRAWINGS.has(name) && builtIn.families.some(({ family }) => family.name === name), name);
  }
});

Deno.test("an exported type's name means one thing", () => {
  const names = SOURCES.flatMap(({ text }) =>
    [...text.matchAll(/^export (?:abstract )?(?:interface|type|class) (\w+)/gm)].map(([, name]) =>
      name
    )
  );
  assertEquals(names.filter((name, at) => names.indexOf(name) < at), []);
});
