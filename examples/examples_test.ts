import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { lacks, sandbox, slowTest, untimed } from "../cli/testing.ts";
import { pluginInProcess } from "../puzzles/user/testing.ts";
import { openPage } from "../reports/testing.ts";
import { projectPath } from "../runner/installation.ts";
import * as routes from "./routes.ts";
import * as sokoban from "./sokoban.ts";

const example = (name) => projectPath(`examples/${name}`);
const textOf = (name) => Deno.readTextFileSync(example(name)).replaceAll("\r", "");

Deno.test("Arad to Bucharest costs 418 by A*, and 450 by greedy search", () => {
  const { read, solve } = pluginInProcess(routes);
  const [{ id, board }] = read(textOf("romania.txt"));
  const found = ["astar", "best-first"].map((spec) => solve(spec, board));
  assertEquals([id, ...found.map(({ cost, solution }) => `${cost}: ${solution}`)], [
    "Arad to Bucharest",
    "418: Sibiu, Rimnicu Vilcea, Pitesti, Bucharest",
    "450: Sibiu, Fagaras, Bucharest",
  ]);
  assertThrows(
    () => read("road, A, B, 1\nroad, B, C\ntrip, A, B"),
    Error,
    "f:2: routes cannot read",
  );
  assertThrows(() => read("road, A, B, 1\n\ntrip, A, C"), Error, 'f:3: routes cannot read "trip');
});

Deno.test("Sokoban's corners are pruned, and no solution is lost by that", () => {
  const { read, solve } = pluginInProcess(sokoban);
  const levels = read(textOf("levels.sok")).map(({ board }) => board);
  // By a breadth-first search that shares no code with the example.
  assertEquals(levels.map((board) => solve("astar", board).length), [2, 18, 11, undefined]);
  const dashed = "Title: 2\n" + levels[1].replaceAll(" ", "-");
  assertEquals(read(dashed).map(({ board }) => solve("astar", board).length), [18]);
  const { status, generated, expanded } = solve("astar", levels[3]);
  assertEquals([status, generated, expanded], ["unsolvable", 1, 0]);
  assert(solve("astar", levels[1]).generated < solve("astar:zero", levels[1]).generated / 2);
});

slowTest("steepest ascent solves 14% of 8-queens boards, and 94% with sideways moves", async () => {
  using box = sandbox();
  const words = "compare --strategy steepest steepest,sideways=100 --dataset queens,count=2000 " +
    "--optimum-nodes 0 --jobs 2 --no-report --out run --plugin";
  await box.run([...words.split(" "), example("queens.ts")]);
  const rows = Map.groupBy(box.rows("run"), ({ strategy }) => strategy).values().toArray();
  const shares = rows.map((own) => own.filter(({ status }) => status === "solved").length / 20);
  assert(Math.abs(shares[0] - 14) <= 2 && Math.abs(shares[1] - 94) <= 2, String(shares));
});

slowTest("generated boards serve generate, audit, solve and list", async () => {
  using box = sandbox();
  const run = (words, status) =>
    box.run([...words.split(" "), "--plugin", example("queens.ts")], status);
  await run("generate queens,size=4,count=3,seed=5 --optimal --out q.csv");
  assertMatch(box.read("q.csv"), /^1,,2 4 3 3,,1,1,queens$/m);
  assertMatch(
    (await run("audit attacks --size 4 --count 2")).out,
    /all 512 states[^]*admissible +no/,
  );
  const { out } = await run("solve --random 4 --seed 5 --puzzle queens");
  assertMatch(out, /^Start \(queens\)\n([Q.]{4}\n){4}\n[^]*Solved in/);
  assertMatch((await run("list datasets")).out, /queens .*\n +size=8/);
  assertMatch((await run("generate walk,count=1 --puzzle queens")).err, /applies to nothing/);
  assertMatch((await box.run("audit zero --puzzle pancake --size 4")).out, /all 24 solvable/);
});

slowTest(
  "levels survive folders, shards, resuming and a report without the plugin",
  async (test) => {
    const crlf = textOf("levels.sok").replaceAll("\n", "\r\n");
    using box = sandbox({
      "sokoban.ts": textOf("sokoban.ts"),
      "levels/all.sok": new Uint8Array(
        Uint16Array.from(`\ufeff${crlf}`, (c) => c.charCodeAt(0)).buffer,
      ),
      "levels/bad.sok": "; no player\n\n####\n#$.#\n####\n",
    });
    const compare = (flags, status) =>
      box.run(`compare --plugin sokoban.ts --dataset levels --strategy astar ${flags}`, status);
    assertMatch(
      (await compare("--out whole", 2)).err,
      /bad\.sok:3: sokoban cannot read "####\/#\$/,
    );
    await compare("bfs --skip-invalid --no-report --out whole");
    for (const shard of ["1/2", "2/2"]) await compare(`--skip-invalid --shard ${shard} --out run`);
    await box.run("merge run");
    await box.run("compare --resume --strategy bfs --no-report --out run");
    assertEquals(untimed(box.rows("run")), untimed(box.rows("whole")));
    const { instance, board, solution } = box.rows("run")[2];
    assertEquals([instance, board.split("\n")[0]], ["all.sok:2", "  ####"]);
    const { out } = await box.run("solve levels/all.sok --instance 1 --plugin sokoban.ts --trace");
    assertMatch(out, /take {2}f = .* the start\n######\n#@ \$\.#\n/);
    assertMatch(out, /1: r +2: R\n/);

    Deno.removeSync(box.path("sokoban.ts"));
    await box.run("report run");
    await test.step({
      name: "the report draws every step",
      ignore: lacks("chromium"),
      async fn() {
        await using opened = await openPage(`file://${box.path("run/report.html")}`);
        const { page } = opened;
        await page.evaluate(() =>
          document.querySelectorAll("details").forEach((one) => one.open = true)
        );
        await page.getByLabel("Replay astar:loose-boxes on all.sok:2").click();
        await page.keyboard.press("End");
        const last = await page.locator("#replay .lines").innerText();
        assertEquals([last.split("\n").length, last.match(/[$*]/g), solution.length > 0], [6, [
          "*",
          "*",
        ], true]);
        assertEquals(opened.problems, []);
      },
    });
  },
);
