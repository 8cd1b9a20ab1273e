import { assert, assertEquals, assertMatch } from "@std/assert";
import { parse } from "@std/csv";
import { finish, IS_WINDOWS, processesIn, sandbox, until, untimed } from "../cli/testing.ts";
import { exists } from "../input/files.ts";
import { Random } from "../puzzles/random.ts";
import { denoRun, projectPath } from "../runner/installation.ts";

const FLAGS =
  "--strategy bfs greedy --dataset walk,size=3x3,steps=16,count=250 cut,count=4 --strategy bitboard --no-report";

function lineCount(box, folder) {
  return exists(box.path(`${folder}/results.csv`))
    ? box.read(`${folder}/results.csv`).split("\n").length - 2
    : 0;
}

Deno.test("a run that is killed at many points ends with the rows of an unbroken one", async () => {
  using box = sandbox();
  await box.run(`compare ${FLAGS} --out whole`);
  const random = new Random(1);
  let cutShort = 0;
  for (let kill = 0; kill < 8; kill++) {
    const target = lineCount(box, "broken") + 1 + random.below(40);
    const child = box.start(`compare ${FLAGS} --out broken --resume --jobs ${1 + random.below(2)}`);
    let ended = false;
    const output = child.output().then(() => ended = true);
    // Some kills fall in the start-up, when the folder is being made or rewritten.
    if (kill % 3 === 0) {
      await new Promise((resolve) => setTimeout(resolve, 100 + random.below(500)));
    } else await until(() => ended || lineCount(box, "broken") >= target, "more rows");
    if (!ended) child.kill("SIGKILL");
    await output;
    const rows = lineCount(box, "broken");
    cutShort += rows > 0 && rows < 504;
    if (rows > 0 && kill % 2) {
      box.write(
        "broken/results.csv",
        box.read("broken/results.csv").slice(0, -2 - random.below(60)),
      );
    }
  }
  assert(cutShort >= 4);
  await box.run("bench --resume --out broken --no-report");
  assertEquals(untimed(box.rows("broken")), untimed(box.rows("whole")));
  if (Deno.build.os === "linux") {
    await until(() => processesIn(box).length === 0, "the processes to end");
  }
});

Deno.test("Ctrl-C keeps the rows and prints the command that resumes; the folder has one writer", {
  ignore: IS_WINDOWS,
}, async () => {
  using box = sandbox();
  const words = [
    "compare",
    "--strategy",
    "iddfs",
    "--dataset",
    "course-boards",
    "--out",
    "it's here",
  ];
  const child = box.start(words);
  await until(() => lineCount(box, "it's here") >= 7, "the easy boards");
  assertMatch((await box.run([...words, "--resume"], 2)).err, /another command is writing/);
  child.kill("SIGINT");
  assertMatch((await finish(child, 130)).err, /puzzlebench bench --resume --out '.*it'\\''s here'/);
  assertEquals(box.rows("it's here").length, 7);
  assertMatch((await box.run(words, 2)).err, /already holds results/);
  assertMatch((await box.run(["report", "it's here"])).out, /partial: 7 of 12 runs/);
});

Deno.test(
  "a disk that fills stops the run, and loses nothing",
  { ignore: IS_WINDOWS },
  async () => {
    using box = sandbox();
    const words = "compare --strategy greedy --dataset all,size=2x3 --no-report --out run".split(
      " ",
    );
    // A limit on file size makes a write fail part of the way, as a full disk does.
    const args = [
      "-c",
      'trap "" XFSZ; ulimit -f 40; exec "$@"',
      "sh",
      Deno.execPath(),
      ...denoRun("cli/main.ts"),
      ...words,
    ];
    const limited = new Deno.Command("sh", {
      args,
      cwd: box.root,
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    assertMatch((await finish(limited, 1)).err, /stopped: file too large[^]*--resume/);
    const kept = box.rows("run");
    assert(kept.length > 50 && kept.length < 360);
    await box.run([...words, "--resume"]);
    assertEquals([box.rows("run").length, box.rows("run").slice(0, 50)], [360, kept.slice(0, 50)]);
  },
);

Deno.test("resuming adds and retries, and names what has changed", async () => {
  const plugin = (value) => ({
    "h.ts": 'export { default } from "./inner.ts";',
    "inner.ts": `export default { name: "h", estimate: () => ${value} };`,
  });
  using box = sandbox({ "b.txt": "1 2 3/4 5 6/7 0 8\n8 6 7/2 5 4/3 0 1", ...plugin(0) });
  const resume = (flags, status) => box.run(`compare --out run --no-report ${flags}`, status);
  await resume("--plugin h.ts --heuristic h --dataset b.txt --max-nodes 100");
  const [solved, stopped] = box.rows("run");
  assertEquals([solved.status, stopped.status], ["solved", "node_limit"]);

  await resume("--resume --dataset all,size=2x2 ./b.txt --strategy reduce astar:h");
  assertEquals([box.rows("run").length, box.rows("run")[0], box.rows("run")[2]], [
    28,
    solved,
    stopped,
  ]);

  assertMatch(
    (await resume("--resume --max-nodes 1000000 --timeout 5", 2)).err,
    /--timeout was 60 and is now 5\n.*add --retry node_limit/,
  );
  assertMatch(
    (await resume("--resume --goal snail", 2)).err,
    /dataset b.txt has changed \(--goal was not set and is now snail/,
  );
  box.write("inner.ts", plugin(1)["inner.ts"]);
  assertMatch((await resume("--resume", 2)).err, /the heuristic h \(.*h\.ts\) has changed/);
  box.write("inner.ts", plugin(0)["inner.ts"]);

  await resume("--retry timeout,node_limit --max-nodes 1000000");
  assertEquals([box.rows("run")[0], box.rows("run")[2].length, box.rows("run").length], [
    solved,
    31,
    28,
  ]);
  assertEquals(JSON.parse(box.read("run/run.json")).earlierLimits, [{
    timeout: 60,
    memory: 2048,
    maxNodes: 100,
  }]);
});

Deno.test("shards merge into the rows of a whole run, and only with their own kind", async () => {
  using box = sandbox();
  const run = (flags, host = "a") =>
    box.run(`compare --strategy astar --dataset all,size=2x2 --no-report ${flags}`, 0, {
      env: { PUZZLEBENCH_HOST: host },
    });
  await Promise.all([
    run("--out whole"),
    run("--out one --shard 1/3"),
    run("--out one --shard 2/3"),
    run("--out two --shard 3/3", "b"),
    run("--out odd --shard 3/3 --timeout 9"),
  ]);
  assertMatch(
    (await box.run("merge one odd --out no --no-report", 2)).err,
    /not parts of one experiment: --timeout/,
  );
  assertMatch((await box.run("merge one --no-report", 1)).out, /8 of 12 rows/);
  await box.run("merge one two --out all --no-report");
  const comparable = (folder) =>
    untimed(box.rows(folder)).map((row) => ({ ...row, host: "" })).sort((a, b) =>
      a.instance - b.instance
    );
  assertEquals(comparable("all"), comparable("whole"));
  assertEquals(box.rows("all").filter(({ host }) => host === "b").map(({ instance }) => instance), [
    "3",
    "6",
    "9",
    "12",
  ]);
});

Deno.test("a run folder of format 1 opens whole, and a newer format is refused", async () => {
  const stored = (name) =>
    Deno.readTextFileSync(projectPath(`experiments/testdata/format1/${name}`));
  using box = sandbox({
    "run/results.csv": stored("results.csv"),
    "run/run.json": stored("run.json"),
  });
  await box.run("report run --dataset course-packings --out packings");
  const [then, now] = [stored("packings_summary.csv"), box.read("packings/summary.csv")].map((
    text,
  ) => parse(text));
  // That release took a proof for a failure, and left stopped runs out of the means.
  const corrected = /^(coverage|common_instances|geomean_|median_|branching_factor)/;
  const kept = (rows) =>
    rows.map((row) => then[0].map((name, at) => corrected.test(name) || row[at]));
  assertEquals([now[0].slice(0, then[0].length), kept(now)], [then[0], kept(then)]);
  assertEquals(now.map((row) => row[then[0].indexOf("coverage")]), ["coverage", "0.33333333", "1"]);
  assertMatch((await box.run("bench --resume --out run --no-report")).out, /^30 rows/);
  const [old, resumed] = [stored("results.csv"), box.read("run/results.csv")].map((text) =>
    parse(text)
  );
  assertEquals(resumed.map((row) => row.slice(0, old[0].length)), old);
  const added = (strategy, instance) =>
    resumed.find((row) => row[1] === instance && row[6] === strategy).slice(old[0].length);
  assertEquals(added("astar:manhattan", "A4"), ["10", "10", "", "compiled", "", ""]);
  assertEquals(added("greedy", "A3"), ["3", "3", "", "plain", "", ""]);
  assertEquals(JSON.parse(box.read("run/run.json")).format, 3);
  box.write("run/run.json", '{ "format": 99 }');
  for (const words of ["report run", "bench --resume --out run", "diff run run", "merge run"]) {
    assertMatch((await box.run(words, 2)).err, /format version 99.*upgrade/);
  }
});

Deno.test("shards agree on their shares whatever the order of their flags", async () => {
  using box = sandbox();
  const run = (datasets, shard) =>
    box.run(`compare --strategy bfs --dataset ${datasets} --out run --shard ${shard}`);
  await run("all,size=1x3 all,size=1x5", "1/2");
  await run("all,size=1x5 all,size=1x3", "2/2");
  assertMatch((await box.run("merge run --no-report")).out, /^8 of 8 rows/);
});
