import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  finish,
  IS_LINUX,
  isAlive,
  processesIn,
  sandbox,
  sleep,
  until,
} from "../../cli/testing.ts";
import { exists } from "../../input/files.ts";
import { projectPath } from "../installation.ts";

const BOARDS = "4 1 3/0 2 5\n1 2 3/4 0 5\n";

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
    projectPath("runner/testdata/unruly.ts"),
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
  // The limit and the grace, which the watchdog measures by its own clock.
  assert(
    first("spins").time_ms >= 1500 && first("spins").time_ms < 3500,
    `${first("spins").time_ms} ms`,
  );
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

Deno.test("more strategies and jobs than Windows has threads for pipes all end", async () => {
  using box = sandbox({ "b.txt": BOARDS });
  const many = Math.min(20, 4 * navigator.hardwareConcurrency + 2);
  const strategies = Array.from({ length: many }, (_, at) => `greedy,steps=${100 + at}`).join(" ");
  const { out } = await box.run(
    `compare --strategy ${strategies} --dataset b.txt --jobs ${many} --optimum-nodes 0 --no-report --out run`,
  );
  assertMatch(out, new RegExp(`^${2 * many} rows`));
});

/** On the first board it writes its process id, and then works for `work`. */
const worker = (work) =>
  `export default { name: "worker", search(space) {
    if (space.start.tiles.join() !== "4,1,3,0,2,5") return;
    Deno.writeTextFileSync("worker.new", String(Deno.pid));
    Deno.renameSync("worker.new", "worker");
    ${work}
  } };`;
const WORKER = "compare --plugin w.ts --strategy worker --dataset b.txt --no-report --out run";

async function started(box, name) {
  await until(() => exists(box.path(name)), name);
  return Number(box.read(name));
}

Deno.test("killing the harness leaves no process, not even one that never yields", async () => {
  using box = sandbox({
    "b.txt": BOARDS.split("\n")[0],
    "w.ts": worker("for (;;);"),
    "nap.js":
      `Deno.writeTextFileSync("nap.new", String(Deno.pid)); Deno.renameSync("nap.new", "nap"); for (;;);`,
  });
  const nap = JSON.stringify([Deno.execPath(), "run", "-A", "nap.js"]);
  const child = box.start([...WORKER.split(" "), "--solver", `nap=${nap}`, "--jobs", "2"]);
  const pids = [await started(box, "worker"), await started(box, "nap")];
  child.kill("SIGKILL");
  await child.output();
  await until(() => !pids.some(isAlive), "the solvers to end");
  if (IS_LINUX) await until(() => processesIn(box).length === 0, "the processes to end");
  assertEquals(box.rows("run"), []);
});

Deno.test("the limits hold while the harness is stopped and its pipe is full", {
  ignore: !IS_LINUX,
}, async () => {
  const flood = "for (;;) Deno.stdout.writeSync(new Uint8Array(1 << 16).fill(10));";
  using box = sandbox({ "b.txt": BOARDS.split("\n")[0], "w.ts": worker(flood) });
  const child = box.start(`${WORKER} --timeout 1`);
  const pid = await started(box, "worker");
  child.kill("SIGSTOP");
  await until(() => !isAlive(pid), "the watchdog").finally(() => child.kill("SIGCONT"));
  await finish(child, 0);
  assertEquals(box.rows("run")[0].status, "timeout");
});

Deno.test(
  "time in which all the processes were frozen counts for nothing",
  { ignore: !IS_LINUX },
  async () => {
    const naps =
      "for (let n = 0; n < 8; n++) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);";
    using box = sandbox({
      "b.txt": BOARDS.split("\n")[0],
      "w.ts": worker(`${naps} return "URDR";`),
      "nap.sh": "echo $$ >nap; sleep 0.3; sleep 0.3; echo solution URDR",
    });
    for (
      const [name, words] of [["worker", WORKER], [
        "nap",
        "compare --solver nap=sh\tnap.sh --dataset b.txt --no-report --out naps",
      ]]
    ) {
      const child = box.start(`${words} --timeout 2`);
      await started(box, name);
      const pids = processesIn(box);
      const signal = (name) => pids.filter(isAlive).forEach((pid) => Deno.kill(pid, name));
      signal("SIGSTOP");
      await sleep(2500);
      signal("SIGCONT");
      assertMatch((await finish(child, 0)).out, /1 solved/);
    }
  },
);

Deno.test("a plugin's and an experiment file's own packages leave the lock file alone", async () => {
  // The package is in the cache already, under another specifier.
  const imported = 'import "npm:mitata@^1.0.30";';
  using box = sandbox({
    "p.ts": `${imported} export default { name: "p", estimate: () => 0 };`,
    "e.ts":
      `${imported} export default { plugins: ["p.ts"], strategies: ["astar:p"], datasets: ["all,size=1x2"] };`,
  });
  const before = Deno.readTextFileSync(projectPath("deno.lock"));
  assertMatch((await box.run("bench e.ts --no-report")).out, /2 solved/);
  assert(Deno.readTextFileSync(projectPath("deno.lock")) === before);
});
