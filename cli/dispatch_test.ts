import { assert, assertEquals, assertMatch } from "@std/assert";
import { projectPath, VERSION } from "../runner/installation.ts";
import { builtIn } from "../solvers/registry.ts";
import { COMMANDS, loadCommand } from "./dispatch.ts";
import { Arguments, helpText } from "./flags.ts";
import { finish, sandbox, slowTest } from "./testing.ts";

Deno.test("every command has help, and its examples are well formed", async () => {
  for (const { name, summary } of COMMANDS) {
    const command = await loadCommand(name);
    assert(helpText(name, summary, command).includes(`\n  ${name} ${command.examples.at(-1)}`));
    for (const example of command.examples) {
      new Arguments(example.match(/"[^"]*"|'[^']*'|\S+/g) ?? [], command);
    }
  }
});

slowTest("bad usage is one message and exit status 2, and leaves nothing behind", async () => {
  using box = sandbox({
    "b.txt": "1 2\n3 3",
    "broken.ts": "export default {",
    "empty.ts": "export {}",
    "bfs.ts": 'export default { name: "bfs", search() {} }',
    "twin.ts": 'export default { name: "bfs", search() {} }',
  });
  for (
    const [words, message] of [
      ["bnech", "did you mean bench?"],
      ["bench defualt", "did you mean default?"],
      ["bench --timout 3", "did you mean --timeout?"],
      ["bench --timeout -1", "--timeout: expected a number"],
      ["bench --out --resume", "--out needs a value"],
      ["bench --jobs 1 --jobs 2", "--jobs is given twice"],
      ["bench --shards 2", "--shards goes with --slurm"],
      ["bench --resume --out nowhere", "no run to resume"],
      ["compare --strategy bfs", "name at least one dataset"],
      ["compare --strategy bfs --dataset b.txt", "b.txt:2: tile 3 appears twice"],
      ["compare --strategy bfs dlx --dataset all,size=2x2", "dlx applies to none of the instances"],
      ["compare --heuristic pdb-663 --dataset all,size=2x2", "pdb-663 needs a 4x4 board"],
      ["list --plugin broken.ts", "broken.ts"],
      ["list --plugin empty.ts", "exports nothing"],
      ["list --plugin bfs.ts --plugin twin.ts", "there is already a strategy bfs"],
      ["generate all --out b.txt", "pass --force"],
      ["generate random,size=32x32,count=2000000", "past the limit of 1,024 MB"],
      ["report b.txt", "these are not results"],
    ]
  ) {
    const { out, err } = await box.run(words, 2);
    assert(
      out === "" && err.includes(message) && !/^\s+at .*:\d+:\d+\)/m.test(err),
      `${words}: ${err}`,
    );
  }
  assertEquals([...Deno.readDirSync(box.root)].length, 5);
});

slowTest("a task takes relative paths from its caller", async () => {
  using box = sandbox();
  const { INIT_CWD: _, ...env } = Deno.env.toObject();
  const task = (words) => {
    const args = ["task", "--quiet", "--config", projectPath("deno.json"), ...words.split(" ")];
    return finish(
      new Deno.Command(Deno.execPath(), {
        args,
        cwd: box.root,
        env,
        clearEnv: true,
        stdin: "null",
        stdout: "piped",
        stderr: "piped",
      }).spawn(),
      0,
    );
  };
  await task("generate walk,size=2x2,steps=3,count=1 --optimal --out b.csv");
  assertMatch(box.read("b.csv"), /blank-last,3\r\n$/);
  await task("compare --strategy bfs --dataset b.csv --shard 1/1 --out run");
  assertMatch((await task("merge run")).out, /bfs solved 1 of 1 board/);
  for (
    const words of [
      "report run",
      "diff run run",
      "solve b.csv",
      "audit misplaced --size 2x2",
      "serve --help",
    ]
  ) await task(words);
  const { out } = await task(`list --plugin ${projectPath("examples/hill_climb.ts")}`);
  for (const { name } of [...builtIn.strategies, ...builtIn.heuristics, { name: "hill-climb" }]) {
    assert(out.includes(`\n  ${name} `), name);
  }
});

Deno.test("the npm package has the version of the Deno one", () => {
  assertEquals(JSON.parse(Deno.readTextFileSync(projectPath("package.json"))).version, VERSION);
});
