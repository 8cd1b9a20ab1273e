import { assert, assertEquals, assertMatch } from "@std/assert";
import { lacks, processesIn, sandbox, until } from "../../cli/testing.ts";
import { projectPath } from "../installation.ts";

const BOARDS = "4 1 3/0 2 5\n1 2 3/4 0 5\n";
const isLinux = Deno.build.os === "linux";

Deno.test("a plugin that misbehaves gets an honest row, and harms no other run", async () => {
  using box = sandbox({ "b.txt": BOARDS });
  const expected = {
    "throws": ["error", /^a bug$/],
    "spins": ["timeout"],
    "swallows": ["node_limit"],
    "eats-arrays": ["memory_limit"],
    "eats-heap": ["memory_limit"],
    "exits": ["error", /status 3/],
    "wrong-path": ["invalid", /off the board/],
    "denies": ["invalid", /there is one/],
    "detours": ["solved"],
    "prints": ["solved"],
    "picky": ["solved"],
    "astar:nan": ["error", /nan returned NaN/],
    "idastar:sorts": ["solved"],
  };
  const flags =
    "--dataset b.txt --timeout 1.5 --memory 60 --max-nodes 5000 --jobs 2 --no-report --out run";
  const { out, err } = await box.run([
    "compare",
    "--strategy",
    ...Object.keys(expected),
    "--plugin",
    projectPath("experiments/testdata/unruly.ts"),
    ...flags.split(" "),
  ], 1);
  const rows = box.rows("run");
  const first = (name) => rows.find(({ strategy }) => strategy === name);
  for (const [name, [status, detail = /^/]] of Object.entries(expected)) {
    assertEquals(rows.filter(({ strategy }) => strategy === name).map((row) => row.status), [
      status,
      "solved",
    ], name);
    assertMatch(first(name).detail, detail);
  }
  assertEquals([first("spins").generated, first("spins").expanded, first("spins").duplicates], [
    3,
    1,
    undefined,
  ]);
  assertEquals(first("swallows").generated, 5000);
  assertEquals([first("detours").optimal, first("detours").optimal_length], [false, 4]);
  assertMatch(err, /NOT OPTIMAL: detours is declared optimal/);
  assertMatch(err, /prints printed: \{"type"/);
  assert(!out.includes("outcome"));
});

Deno.test("built-in searches stop at the time and memory limits, with their counters", async () => {
  using box = sandbox({
    "b.txt": "0 12 9 13/15 11 10 14/3 7 2 5/4 8 6 1\n1 2 3 4/5 6 7 8/9 10 11 12/13 14 0 15",
  });
  await box.run(
    "compare --strategy idastar iddfs --dataset b.txt --timeout 0.2 --optimum-nodes 0 --no-report --out time",
  );
  await box.run(
    "compare --strategy astar bfs --dataset b.txt --memory 40 --optimum-nodes 0 --no-report --out memory",
  );
  for (const [folder, status] of [["time", "timeout"], ["memory", "memory_limit"]]) {
    const rows = box.rows(folder);
    assertEquals(rows.map((row) => row.status), [status, status, "solved", "solved"]);
    for (const { generated, expanded } of rows.slice(0, 2)) {
      assert(generated > expanded && expanded > 1000);
    }
  }
});

Deno.test("--precise samples short runs, and changes no count", async () => {
  using box = sandbox({ "b.txt": BOARDS });
  await box.run(
    "compare --strategy bnb --dataset b.txt --precise --repeat 2 --no-report --out run",
  );
  assertEquals(box.rows("run").map(({ repeat, generated }) => [repeat, generated]), [
    [1, 8],
    [2, 8],
    [1, 4],
    [2, 4],
  ]);
  for (const { detail, time_ms } of box.rows("run")) {
    assert(/^samples=\d+$/.test(detail) && time_ms > 0);
  }
});

const PYTHON = {
  "from-file": [
    "import sys; print('debug'); print('Solution: u r d r' if '4 1 3' in open(sys.argv[1]).read() else '')",
    "{file}",
  ],
  "wrong": ["print('solution RRRR')"],
  "crashes": ["raise SystemExit('no module named numpy')"],
  "silent": ["pass"],
  "counts": ["import time; print('generated 99999', flush=True); time.sleep(60)"],
  "leaves-child": ["import subprocess; subprocess.Popen(['sleep', '60']); print('gave_up')"],
  "child-sleeps": ["import subprocess; subprocess.run(['sleep', '60'], start_new_session=True)"],
  "child-eats": ["import os, time\nif os.fork() == 0: x = b'x' * 200_000_000\ntime.sleep(60)"],
};

Deno.test("an external solver's whole process tree is held to the limits", {
  ignore: lacks("python3") || !isLinux,
}, async () => {
  const solvers = Object.entries(PYTHON).map(([name, words]) => ({
    name,
    command: ["python3", "-c", ...words],
  }));
  const limits = { timeout: 3, memory: 100, maxNodes: 1000 };
  using box = sandbox({
    "e.json": JSON.stringify({ solvers, datasets: ["b.txt"], limits }),
    "b.txt": BOARDS.split("\n")[0],
  });
  await box.run("bench e.json --out run --no-report --jobs 2", 1);
  const rows = box.rows("run");
  assertEquals(rows.map(({ status }) => status), [
    "solved",
    "invalid",
    "error",
    "error",
    "node_limit",
    "gave_up",
    "timeout",
    "memory_limit",
  ]);
  assertEquals([rows[0].solution, rows[0].optimal, rows[0].generated], ["URDR", true, undefined]);
  assertEquals(rows[2].detail, "exit status 1: no module named numpy");
  await until(() => processesIn(box).length === 0, "the processes to end");
});

Deno.test("killing the harness leaves no process, not even one that never yields", {
  ignore: !isLinux,
}, async () => {
  const spin = `export default { name: "spin", search({ start }) {
    if (start.tiles[0] !== 4 || start.tiles[1] !== 1 || start.tiles[3] !== 0) return;
    Deno.writeTextFileSync("spinning", "");
    for (;;);
  } };`;
  using box = sandbox({ "b.txt": BOARDS.split("\n")[0], "spin.ts": spin });
  const child = box.start([
    "compare",
    "--plugin",
    "spin.ts",
    "--strategy",
    "spin",
    "--solver",
    'nap=["sh","-c",": >napping; sleep 60"]',
    "--dataset",
    "b.txt",
    "--jobs",
    "2",
  ]);
  await until(
    () =>
      ["spinning", "napping"].every((name) =>
        [...Deno.readDirSync(box.root)].some((entry) => entry.name === name)
      ),
    "both solvers",
  );
  child.kill("SIGKILL");
  await child.output();
  await until(() => processesIn(box).length === 0, "the processes to end");
  assertEquals(box.rows(`results/${[...Deno.readDirSync(box.path("results"))][0].name}`), []);
});
