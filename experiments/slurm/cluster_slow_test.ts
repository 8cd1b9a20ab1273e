// Against a real Slurm: .ci/with-slurm starts one.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { finish, lacks, sandbox, until, untimed } from "../../cli/testing.ts";
import { exists } from "../../input/files.ts";
import { projectPath } from "../../runner/installation.ts";
import { findProgram } from "../../runner/programs.ts";
import { liveShards, readSubmission } from "./submission.ts";

function slurm(program, ...args) {
  const { success, stdout } = new Deno.Command(program, { args }).outputSync();
  return success ? new TextDecoder().decode(stdout) : undefined;
}

// Only the private cluster that .ci/with-slurm names is used, never one that the machine belongs
// to.
const isPrivate = !lacks("sbatch") && Deno.env.has("SLURM_CONF") &&
  /^ClusterName=test$/m.test(Deno.readTextFileSync(Deno.env.get("SLURM_CONF")));
const ignore = !isPrivate && !Deno.env.get("PUZZLEBENCH_REQUIRE")?.includes("sbatch");

/** Waits on the first board of each shard for as long as the file `hold` exists. */
const holding = (box) =>
  `export default { name: "held", estimate: () => 0, prepare() {
  if (!Deno.env.has("SLURM_ARRAY_TASK_ID")) return;
  Deno.writeTextFileSync(${JSON.stringify(box.path("started"))}, "");
  while ([...Deno.readDirSync(${JSON.stringify(box.root)})].some(({ name }) => name === "hold")) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  }
} };`;
const FLAGS =
  "--plugin held.ts --strategy astar:pdb astar:held --dataset all,size=2x2 --no-report --timeout 30 --memory 200"
    .split(" ");

Deno.test("a Slurm run with a cancelled task is resubmitted, and ends with a local run's rows", {
  ignore,
}, async () => {
  using box = sandbox({ hold: "" });
  box.write("held.ts", holding(box));
  const out = `it's a "run" $HOME %j`;
  const env = { PUZZLEBENCH_CACHE: box.path("the cache") };
  const first = await box.run(
    [
      "compare",
      ...FLAGS,
      "--out",
      out,
      "--slurm",
      "--shards",
      "3",
      "--partition",
      "main",
      "--sbatch=--comment=a b",
      "--detach",
    ],
    0,
    { env },
  );
  assertMatch(first.err, /building the pattern database[^]*submitted 3 of 3 shards[^]*--resume/);
  const record = readSubmission(box.path(out));
  const [{ job }] = await liveShards(record);
  const shown = slurm("scontrol", "show", "job", `${job}_0`);
  for (const fact of ["Comment=a b", "TimeLimit=00:15:00", `MinMemoryNode=${record.megabytes}M`]) {
    assert(shown.includes(fact), fact);
  }

  await until(() => exists(box.path("started")), "a task to start");
  slurm("scancel", `${job}_0`);
  await until(
    async () => (await liveShards(record)).every(({ shard }) => shard !== 1),
    "the task to end",
  );
  const resumed = box.start(["bench", "--resume", "--out", out, "--no-report"], { env });
  await until(
    async () => (await liveShards(record)).some(({ shard }) => shard === 1),
    "its resubmission",
  );
  Deno.removeSync(box.path("hold"));
  assertMatch((await finish(resumed, 0)).err, /2 of 3 shards are still queued[^]*submitted 1 of 3/);

  await box.run(["compare", ...FLAGS, "--out", "local"]);
  assertEquals(untimed(box.rows(out)), untimed(box.rows("local")));
  assert(!box.read(`${out}/slurm/shard-2.log`).includes("building"));
});

Deno.test("Ctrl-C cancels the array", { ignore }, async () => {
  using box = sandbox({ hold: "" });
  box.write("held.ts", holding(box));
  const child = box.start(["compare", ...FLAGS, "--out", "run", "--slurm", "--shards", "4"]);
  await until(() => exists(box.path("started")), "a task to start");
  child.kill("SIGINT");
  assertMatch((await finish(child, 130)).err, /cancelled the job array/);
  await until(
    async () => (await liveShards(readSubmission(box.path("run")))).length === 0,
    "the tasks to end",
  );
  assert(box.rows("run").every(({ status }) => status === "solved"));
});

Deno.test("shards past MaxArraySize go into further arrays", { ignore }, async () => {
  using box = sandbox();
  const size = Number(/MaxArraySize\s*= (\d+)/.exec(slurm("scontrol", "show", "config"))[1]);
  await box.run(
    `compare --strategy greedy --dataset random,count=` +
      `${size + 2} --optimum-nodes 0 --out run --slurm --shards ` +
      `${size + 2} --sbatch=--hold --detach`,
  );
  const tasks = await liveShards(readSubmission(box.path("run")));
  const jobs = new Set(tasks.map(({ job }) => job));
  slurm("scancel", ...jobs);
  assertEquals([jobs.size, tasks.map(({ shard }) => shard).sort((a, b) => a - b)], [
    2,
    Array.from({ length: size + 2 }, (_, at) => at + 1),
  ]);
});

const SMALL =
  "compare --strategy greedy --dataset all,size=2x2 --optimum-nodes 0 --no-report --out run --slurm";

async function shownAndCancelled(box) {
  const [{ job }] = await liveShards(readSubmission(box.path("run")));
  const shown = slurm("scontrol", "show", "job", job);
  slurm("scancel", job);
  return shown;
}

Deno.test("the user's partition, time and throttle hold", { ignore }, async () => {
  using box = sandbox();
  const held = `${SMALL} --shards 3 --sbatch=--hold --detach`;
  const short = await box.run(`${held} --sbatch=--array=%2`, 0, {
    env: { SBATCH_PARTITION: "short" },
  });
  assertMatch(short.err, /the partition allows 5;/);
  assertMatch(
    await shownAndCancelled(box),
    /ArrayTaskThrottle=2[^]*TimeLimit=00:05:00[^]*Partition=short/,
  );
  const timed = await box.run(`${held} --resume`, 0, { env: { SBATCH_TIMELIMIT: "1-2" } });
  assertMatch(timed.err, /your time limit of 1-2 /);
  assertMatch(await shownAndCancelled(box), /TimeLimit=1-02:00:00/);
});

Deno.test(
  "an --array of the user's is overridden, and tasks read as the flags say",
  { ignore },
  async () => {
    using box = sandbox({
      "in/maze.txt": "S 0 1 0\n1 0 1 0\n0 0 0 G",
      "in/start.txt": "1 2 3/4 0 5/7 8 6",
      "goal.txt": "1 2 3\n0 4 5\n7 8 6",
    });
    const { err } = await box.run(
      "compare --strategy bfs --dataset in --wall 1 --goal goal.txt --out run --no-report " +
        "--slurm --shards 2 --sbatch=--array=1-5%2",
    );
    assertMatch(err, /warning: --shards, not --array, sets the size of the array/);
    assertEquals(box.rows("run").map(({ length }) => length).sort(), [1, 5]);
  },
);

Deno.test("a task finds Deno's cache without the environment, and a failed one's log is quoted", {
  ignore,
}, async () => {
  using box = sandbox({
    "fussy.ts":
      `if (Deno.env.get("SLURM_ARRAY_TASK_ID") === "1") throw new Error("no licence on this node");
      export default { name: "fussy", estimate: () => 0 };`,
  });
  const bare = `--sbatch=--export=HOME=${box.root},PATH=/usr/bin:/bin`;
  const { err } = await box.run(`${SMALL} --shards 2 --plugin fussy.ts ${bare}`, 1);
  assertMatch(
    err,
    /1 task did not finish.*\n +shard 2 ended as FAILED\n.*\n.*no licence on this node/,
  );
  assertEquals(box.rows("run").length, 6);
});

Deno.test(
  "when a later array is refused, the command says what runs, and resuming submits the rest",
  { ignore },
  async () => {
    using box = sandbox();
    // This cluster has no accounting, so stand-ins give it small arrays and a limit of one job.
    const full = box.path("full");
    const wrappers = {
      scontrol: `echo "MaxArraySize = 2"`,
      sbatch:
        `if [ -e ${full} ]; then echo "sbatch: error: QOSMaxSubmitJobPerUserLimit" >&2; exit 1; fi
      : >${full}; exec ${findProgram("sbatch")} "$@"`,
    };
    for (const [name, text] of Object.entries(wrappers)) {
      box.write(`bin/${name}`, `#!/bin/sh\n${text}\n`);
      Deno.chmodSync(box.path(`bin/${name}`), 0o755);
    }
    const env = { PATH: `${box.path("bin")}:${Deno.env.get("PATH")}` };
    const { err } = await box.run(`${SMALL} --shards 3`, 1, { env });
    assertMatch(
      err,
      /submitted 2 of 3 shards as job \d+[^]*1 shard could not be submitted.*QOSMaxSubmit[^]*--resume/,
    );
    await box.run("bench --resume --out run --no-report");
    assertEquals(box.rows("run").length, 12);
  },
);

Deno.test("shards on Slurm run a heuristic in Python, and read a user's levels", {
  ignore: ignore || lacks("python3"),
}, async () => {
  using box = sandbox({
    "h.py": "from puzzlebench import heuristic\n" +
      'heuristic(name="loose", puzzles="sokoban", admissible=True)(lambda level: level.count("$"))',
  });
  Deno.symlinkSync(findProgram("python3"), box.path("python3"));
  const [plugin, levels] = ["sokoban.ts", "levels.sok"].map((one) =>
    projectPath(`examples/${one}`)
  );
  const flags = "--heuristic loose --out run --no-report --memory 200 --slurm --shards 2".split(
    " ",
  );
  await box.run(["compare", "--plugin", plugin, "h.py", "--dataset", levels, ...flags], 0, {
    env: { PUZZLEBENCH_PYTHON: "./python3" },
  });
  assertEquals(
    box.rows("run").map(({ engine, length, status }) => `${engine} ${length ?? status}`),
    ["python 2", "python 18", "python 11", "python unsolvable"],
  );
  assertEquals(box.read("run/steps.jsonl").trim().split("\n").length, 3);
});
