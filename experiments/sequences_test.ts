// Whatever is done to a run's folder, it can be merged and resumed, and ends as an unbroken run does.
import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { resolve } from "node:path";
import fc from "fast-check";
import { sandbox, untimed } from "../cli/testing.ts";
import { partsOf } from "../formats/run_folder.ts";
import { InputError, renderReport, runExperiment } from "../mod.ts";
import { lockFolder } from "./lock.ts";
import { mergeParts } from "./merge.ts";
import { runHere } from "./run.ts";

const LIMITS = [3, 7, 99];

function experimentIn(box, maxNodes) {
  return {
    strategies: ["flaky"],
    plugins: [box.path("flaky.ts")],
    datasets: ["all,size=2x2"],
    limits: { maxNodes },
  };
}

/** A search that fails on a quarter of the boards while the file `broken` exists. */
function flakySandbox() {
  const box = sandbox({ broken: "" });
  box.write(
    "flaky.ts",
    `import { existsSync } from "node:fs";
    export default { name: "flaky", search(space) {
      if (space.start.tiles[0] === 2 && existsSync(${
      JSON.stringify(box.path("broken"))
    })) throw new Error("broken");
      const queue = [space.start];
      for (const node of queue) {
        if (space.isGoal(node)) return node;
        queue.push(...space.successors(node));
      }
    } };`,
  );
  return box;
}

function merge(out) {
  using _lock = lockFolder(out);
  return mergeParts(partsOf(out), out);
}

/** With `rows`, the run is stopped once it has made that many. */
async function run(experiment, request, rows = Infinity) {
  const stop = new AbortController();
  const listener = { progress: () => rows-- <= 0 && stop.abort() };
  await runHere(experiment, { ...request, resume: true, listener, signal: stop.signal })
    .catch((error) => stop.signal.aborted || Promise.reject(error));
}

const step = fc.record({
  action: fc.constantFrom("resume", "resume", "retry", "raise", "raise", "merge"),
  shard: fc.constantFrom(undefined, { index: 1, count: 1 }, { index: 1, count: 2 }, {
    index: 2,
    count: 2,
  }),
  rows: fc.constantFrom(Infinity, Infinity, 0, 1, 3),
});

Deno.test("any sequence of run, stop, shard, retry, resume and merge ends as one unbroken run", async () => {
  using whole = flakySandbox();
  Deno.removeSync(whole.path("broken"));
  for (const limit of LIMITS) {
    await runExperiment(experimentIn(whole, limit), { out: whole.path(`${limit}`) });
  }
  const stopped = (limit) =>
    whole.rows(`${limit}`).filter(({ status }) => status === "node_limit").length;
  assert(stopped(3) > stopped(7) && stopped(7) > stopped(99));

  const property = fc.asyncProperty(
    step,
    fc.array(step, { minLength: 2, maxLength: 5 }),
    async (first, steps) => {
      using box = flakySandbox();
      const out = box.path("run");
      let level = 0;
      await run(experimentIn(box, LIMITS[0]), { out, shard: first.shard }, first.rows || 1);
      for (const { action, shard, rows } of steps) {
        // A shard knows nothing of the others, so a new one must be told the experiment.
        const knows = [out, `${out}/shards/${shard?.index}-of-${shard?.count}`].map((path) =>
          resolve(path)
        );
        if (action === "merge") merge(out);
        else if (shard && !partsOf(out).some((part) => knows.includes(resolve(part)))) {
          await run(experimentIn(box, LIMITS[0]), { out, shard }, rows || 1);
        } else if (action === "raise") {
          level = Math.min(level + 1, LIMITS.length - 1);
          await run(
            { limits: { maxNodes: LIMITS[level] } },
            { out, shard, retry: ["node_limit"] },
            rows,
          );
        } else await run({}, { out, shard, retry: action === "retry" ? ["error"] : [] }, rows);
      }
      Deno.removeSync(box.path("broken"));
      await run({}, { out, retry: ["error"] });
      assertEquals(untimed(box.rows("run")), untimed(whole.rows(`${LIMITS[level]}`)));
    },
  );
  await fc.assert(property, {
    seed: 1,
    numRuns: Number(Deno.env.get("PUZZLEBENCH_SEQUENCES") ?? 5),
    endOnFailure: true,
  });
});

Deno.test("a row that a shard has made again replaces the old one, even if the shard was stopped", async () => {
  using box = flakySandbox();
  const [out, shard] = [box.path("run"), { index: 1, count: 1 }];
  await runExperiment(experimentIn(box, 7), { out });
  const count = (status) => box.rows("run").filter((row) => row.status === status).length;
  assertEquals(count("error"), 3);
  Deno.removeSync(box.path("broken"));
  await run({}, { out, shard, retry: ["error"] }, 0);
  await run({}, { out, shard });
  assertEquals((await renderReport(out)).warnings, []);
  merge(out);
  assertEquals(count("error"), 0);

  const before = count("node_limit");
  await run({ limits: { maxNodes: 99 } }, {
    out,
    shard: { index: 1, count: 2 },
    retry: ["node_limit"],
  });
  const { rows, outdated } = merge(out);
  assert(rows === 12 && outdated === count("node_limit") && outdated > 0 && outdated < before);
  await run({}, { out });
  assertEquals(count("solved"), 12);
});

Deno.test("resuming refuses a lower limit, or another way of measuring", async () => {
  using box = sandbox();
  const limits = { timeout: 5, memory: 500, maxNodes: 50 };
  const options = { out: box.path("run"), resume: true };
  await runExperiment({ strategies: ["bfs"], datasets: ["all,size=1x2"], limits }, options);
  const retry = ["timeout", "memory_limit", "node_limit"];
  for (
    const [change, message] of [
      [{ limits: { timeout: 4 } }, "--timeout was 5 and is now 4"],
      [{ limits: { memory: 499 } }, "--memory was 500 and is now 499"],
      [{ limits: { maxNodes: 49 } }, "--max-nodes was 50 and is now 49"],
      [{ precise: true }, "--precise was false and is now true"],
      [{ optimumNodes: 1 }, "--optimum-nodes was"],
    ]
  ) await assertRejects(() => runExperiment(change, { ...options, retry }), InputError, message);
});

Deno.test("rows of another version of the built-in strategies are announced, recorded and reported", async () => {
  using box = sandbox();
  const warnings = [];
  const options = {
    out: box.path("run"),
    resume: true,
    listener: { warning: (text) => warnings.push(text) },
  };
  await runExperiment({ strategies: ["bfs"], datasets: ["all,size=1x2"] }, options);
  await runExperiment({ strategies: ["greedy"] }, options);
  assertEquals(warnings, []);
  box.write(
    "run/run.json",
    box.read("run/run.json").replace(/(?<="solverCode": ")\w{8}/, "00000000"),
  );
  await runExperiment({ strategies: ["astar"] }, options);
  assertMatch(warnings.join(), /code of the built-in strategies has changed.*checksum 00000000/);
  assertMatch(
    (await renderReport(options.out)).warnings.join(),
    /code of the built-in strategies changed/,
  );
});

Deno.test("a dataset's optimum that a solution beats is dropped, and is a fault", async () => {
  using box = sandbox({ "b.csv": "board,optimal_length\n1 2 3/4 5 6/0 7 8,4" });
  const { faults } = await runExperiment({ strategies: ["bfs"], datasets: [box.path("b.csv")] }, {
    out: box.path("run"),
  });
  const [{ optimal, optimal_length, detail }] = box.rows("run");
  assertEquals([optimal, optimal_length, detail], [undefined, undefined, "wrong_optimal_length=4"]);
  assertMatch(faults.join(), /states an optimal_length that was beaten/);
});
