// The rule for a name that is both built in and a user's, in every place where it applies.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { sandbox } from "../cli/testing.ts";
import {
  builtInDataset,
  datasetMakers,
  isPath,
  loadDataset,
  singleSpec,
} from "../datasets/load.ts";
import { experiments, withBuiltInNames } from "../experiments/built_in.ts";
import { conflicts } from "../experiments/resume.ts";
import { familyNamed } from "../puzzles/families.ts";
import { pluginInProcess } from "../puzzles/user/testing.ts";
import { codeChecksums, nameNotes, pluginsOf } from "../runner/catalogue.ts";
import { choose } from "../solvers/choice.ts";
import { exactSolver } from "../solvers/exact.ts";
import { definitionsIn } from "../solvers/plugins/definitions.ts";
import { builtIn, familiesOf, solversOf } from "../solvers/registry.ts";
import { isFor } from "../solvers/strategy.ts";
import { tables, withPlugin } from "../solvers/testing.ts";
import { InputError } from "./errors.ts";
import { fileNote, fileWins } from "./names.ts";

const strategy = (name, more) => ({ name, puzzles: "all", search() {}, ...more });
const heuristic = (name, more) => ({ name, estimate: () => 99, ...more });
const puzzle = (name, more) => ({
  name,
  parse: Number,
  successors: (n) => [{ move: "down", state: n - 1 }],
  isGoal: (n) => n === 0,
  key: (n) => n,
  ...more,
});
const namesOf = (entries) => [...new Set(entries.map(({ name }) => name))];
const isUsers = ({ strategy, heuristic, parts }) =>
  [strategy, heuristic, ...parts.map((part) => part.heuristic)].some((entry) => entry?.origin);

/** It takes every name that there is to take. */
const GRABBING = {
  strategies: namesOf(builtIn.strategies).map((name) => strategy(name)),
  heuristics: namesOf(builtIn.heuristics).map((name) => heuristic(name, { puzzles: "all" })),
  puzzles: datasetMakers.map(({ name }) => puzzle(name, { generate: () => "3" })),
};
const grabbed = withPlugin(GRABBING);
const SMALL = {
  "tiles": ["2 3 5/1 0 4", "blank-last"],
  "pancake": ["3 1 4 2", ""],
};

Deno.test("a name means the user's entry, with a note, and builtin.NAME the built-in one", () => {
  for (const entry of builtIn.strategies) {
    const [own, other] = [entry.name, `builtin.${entry.name}`].map((name) => choose(name, grabbed));
    assertEquals([own.spec, own.strategy.origin], [entry.name, "plugin"]);
    assert(other.strategy === entry && !isUsers(other), other.spec);
    assertEquals(choose(other.spec, grabbed).spec, other.spec);
  }
  for (const entry of builtIn.heuristics.filter(({ partNames }) => !partNames)) {
    const { name } = familiesOf(builtIn).find((family) => isFor(entry, family));
    const origins = [entry.name, `builtin.${entry.name}`].map((typed) =>
      choose(`builtin.astar:${typed}`, grabbed, name).heuristic.origin
    );
    assertEquals(origins, ["plugin", undefined]);
  }
  const { parts } = choose("builtin.astar:builtin.max,of=pdb+builtin.pdb", grabbed);
  assertEquals(parts.map(({ heuristic }) => heuristic.origin), ["plugin", undefined]);
  assertEquals(
    nameNotes(withPlugin({ all: [strategy("dfs"), heuristic("zero"), heuristic("x")] })),
    [
      "dfs means your strategy here; the built-in strategy is builtin.dfs",
      "on tiles, zero means your heuristic here; the built-in heuristic is builtin.zero",
    ],
  );
});

Deno.test("a heuristic takes a name only in its own families", () => {
  const registry = withPlugin({
    all: [heuristic("gap"), heuristic("manhattan", { puzzles: ["grid"] })],
  });
  const originOf = (spec, family) => choose(spec, registry, family).heuristic.origin;
  assertEquals(["tiles", "pancake"].map((one) => originOf("astar:gap", one)), [
    "plugin",
    undefined,
  ]);
  assertEquals(
    ["tiles", "grid", "grid:octile"].map((one) => originOf("astar:manhattan", one)),
    [undefined, "plugin", "plugin"],
  );
  assertEquals(
    ["tiles", "pancake", "grid"].map((one) => choose("astar", registry, one).spec),
    ["astar:manhattan", "astar:gap", "astar:manhattan"],
  );
  assertEquals(nameNotes(registry).length, 1);
});

Deno.test("two of the user's cannot share a name, and none can have a puzzle's or the prefix", () => {
  for (
    const [all, message] of [
      [[strategy("dfs"), strategy("dfs")], "already a strategy dfs, from plugin.ts"],
      [[strategy("mine"), strategy("mine")], "already a strategy mine"],
      [[heuristic("zero"), heuristic("zero", { puzzles: "all" })], "already a heuristic zero"],
      [
        [heuristic("euclidean", { puzzles: ["grid"] }), heuristic("euclidean", { puzzles: "all" })],
        "already a heuristic euclidean",
      ],
      [[puzzle("mine"), puzzle("Mine")], "already a puzzle mine"],
      [[puzzle("grid")], "already a puzzle grid"],
      [[strategy("builtin.astar")], "marks the built-in ones"],
    ]
  ) assertThrows(() => withPlugin({ all }), InputError, message);
});

Deno.test("a default heuristic's name means the user's too, but not for builtin.NAME", () => {
  for (const family of familiesOf(builtIn).filter(({ hasPaths }) => hasPaths)) {
    for (const { name } of builtIn.strategies.filter((one) => one.heuristic)) {
      const choice = choose(`builtin.${name}`, grabbed, family.name);
      assert(choice.heuristic === choose(name, builtIn, family.name).heuristic, choice.spec);
      assert(!isUsers(choose(choice.spec, grabbed, family.name)), choice.spec);
    }
  }
  const registry = withPlugin({
    heuristics: [heuristic("gap", { puzzles: ["pancake"] }), heuristic("misplaced")],
    strategies: [
      strategy("bnb", { heuristic: true }),
      strategy("named", { heuristic: "misplaced" }),
      strategy("exact", { heuristic: "builtin.misplaced" }),
    ],
  });
  const specs = [["bnb", "pancake"], ["bnb", "tiles"], ["named", "tiles"], ["exact", "tiles"], [
    "astar",
    "pancake",
  ]]
    .map(([name, family]) => choose(name, registry, family).spec);
  assertEquals(specs, [
    "bnb:gap",
    "bnb:manhattan",
    "named:misplaced",
    "exact:builtin.misplaced",
    "astar:gap",
  ]);
});

Deno.test("the exact solver uses no entry of the user's", () => {
  for (const [name, text] of Object.entries(SMALL)) {
    const { family } = solversOf(grabbed, name);
    const example = family.parse(...text);
    const [own, plain] = [grabbed, builtIn].map((one) =>
      exactSolver(one, 1e6, tables)(family, example)
    );
    assertEquals([own, own.status], [plain, "solved"]);
  }
});

Deno.test("a built-in experiment keeps its own datasets, and the strategies that it describes", () => {
  const context = { families: familiesOf(grabbed), tables, note() {} };
  for (const { experiment } of experiments) {
    assertEquals(withBuiltInNames(experiment, builtIn).strategies, experiment.strategies);
    const { strategies, datasets } = withBuiltInNames(experiment, grabbed);
    const users = strategies.filter((spec) => isUsers(choose(spec, grabbed)));
    const bare = experiment.strategies.filter((spec) => /^[\w-]+$/.test(spec));
    assertEquals(users, experiment.name === "everything" ? bare : []);
    const heuristicsOnly = withPlugin({ all: GRABBING.heuristics });
    for (const spec of withBuiltInNames(experiment, heuristicsOnly).strategies) {
      assert(experiment.name === "everything" || !isUsers(choose(spec, heuristicsOnly)), spec);
    }
    for (const entry of datasets) {
      const { name = entry, only = [] } = entry;
      assert(isPath(name) || name.startsWith("builtin."), name);
      assert(only.every((spec) => strategies.includes(spec)), name);
    }
  }
  const spec = builtInDataset("stacks,count=1", context.families);
  const { name, instances } = loadDataset(spec, context);
  assertEquals([name, instances.at(0).puzzle], [
    "builtin.stacks,size=10,count=1,seed=1",
    "pancake",
  ]);
});

Deno.test("an option that both parts declare is the user's, and the built-in one keeps its default", () => {
  const option = (...keys) => ({
    options: Object.fromEntries(keys.map((key) => [key, { default: 7 }])),
  });
  const registry = withPlugin({
    heuristics: [heuristic("scaled", { admissible: true, ...option("weight", "count", "engine") })],
    strategies: [strategy("mine", { heuristic: true, ...option("partition", "weight") })],
  });
  for (const algorithm of ["astar", "idastar"]) {
    const { spec, options, heuristicOptions, optimal } = choose(
      `${algorithm}:scaled,weight=3,engine=2`,
      registry,
    );
    assertEquals(spec, `${algorithm}:scaled,weight=3,engine=2`);
    assertEquals([options.weight, heuristicOptions.weight, heuristicOptions.engine, optimal], [
      1,
      3,
      2,
      true,
    ]);
  }
  assertEquals(choose("idastar:scaled,count=2", registry).options.count, false);
  const { options, heuristicOptions } = choose("mine:pdb,partition=3", registry);
  assertEquals([options.partition, heuristicOptions.partition], [3, "auto"]);
  assertThrows(
    () => choose("mine:scaled", registry),
    InputError,
    "both parts have an option weight",
  );
  assertEquals(nameNotes(registry).map((note) => /(\w+)=/.exec(note)[1]), [
    "partition",
    "weight",
    "count",
    "engine",
  ]);
});

Deno.test("a run records whose entry it used, and cannot go on with the other's", () => {
  const exports = { all: [strategy("bfs"), heuristic("misplaced"), heuristic("mine")] };
  const catalogue = {
    registry: withPlugin(exports),
    definitions: definitionsIn(exports, "plugin.ts", "checksum"),
    solvers: [],
  };
  const recordOf = (registry, ...specs) => ({
    experiment: { limits: {} },
    datasets: [],
    strategies: specs.map((spec) => ({ spec })),
    code: codeChecksums(catalogue, specs.map((spec) => choose(spec, registry))),
  });
  assertEquals(pluginsOf(catalogue, choose("builtin.bfs", catalogue.registry)), []);
  const { code } = recordOf(catalogue.registry, "bfs", "astar:mine", "astar:builtin.misplaced");
  assertEquals(code.map(({ name, hidesBuiltIn }) => [name, hidesBuiltIn]), [
    ["strategy bfs", true],
    ["heuristic mine", undefined],
  ]);
  for (const spec of ["bfs", "astar:misplaced", "astar:max,of=manhattan+misplaced"]) {
    const [before, after] = [builtIn, catalogue.registry].map((one) => recordOf(one, spec));
    assert(conflicts(before, after)[0].includes("was the built-in one, and is now yours"), spec);
    assertEquals(conflicts(after, after), []);
    assertEquals(
      conflicts(recordOf(builtIn, "dfs"), recordOf(catalogue.registry, "dfs", spec)),
      [],
    );
  }
});

Deno.test("a heuristic that shares a name but no family does not keep a run from going on", () => {
  const earlier = {
    experiment: { limits: {} },
    datasets: [],
    strategies: [{ spec: "astar:gap" }],
    code: [],
  };
  assertEquals(conflicts(earlier, { ...earlier, code: [{ name: "heuristic gap" }] }), []);
});

Deno.test("a user's generator takes a built-in one's name, with a note", () => {
  const { context, notes } = pluginInProcess({ own: puzzle("maze", { generate: () => "3" }) });
  const kindOf = (spec, own = context) => loadDataset(spec, own).instances.at(0).puzzle;
  const single = singleSpec(familyNamed("grid").generators[0], "5x5", 1, context.families);
  assertEquals(["maze,count=1", "stacks,count=1", single].map((spec) => kindOf(spec)), [
    "maze",
    "pancake",
    "grid",
  ]);
  assertEquals(notes, ["maze means your generator here; the built-in dataset is builtin.maze"]);
  const { context: without } = pluginInProcess({ own: puzzle("maze") });
  assertThrows(() => loadDataset("mazr", without), InputError, "did you mean maze?");
  assertEquals(kindOf("maze,count=1", without), "grid");
});

Deno.test("a file takes a name, but for those that released commands rely on", () => {
  using box = sandbox(Object.fromEntries(datasetMakers.map(({ name }) => [`${name}/a.txt`, ""])));
  assertEquals(
    namesOf(datasetMakers).filter((name) => !isPath(name, box.root)).sort().join(" "),
    "all classics course-boards course-packings cut depth pyramids random random100 walk",
  );
  assertEquals(
    ["maze", "maze,count=1", "builtin.maze", "./random"].map((spec) => isPath(spec, box.root)),
    [true, false, false, true],
  );
  assertEquals(isPath("maze", box.path("maze")), false);
  assertEquals(namesOf(experiments).filter((name) => !fileWins("experiment", name)), [
    "default",
    "everything",
    "published",
  ]);
  assertEquals(["textbook", "default"].map((name) => fileNote("experiment", name)), [
    "textbook means your file here; the built-in experiment is builtin.textbook",
    "default means the built-in experiment; your file is ./default",
  ]);
});
