import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { sandbox } from "../cli/testing.ts";
import { InputError, renderReport, runExperiment } from "../mod.ts";
import { experimentIn, flakySandbox, merge, runUntil } from "./testing.ts";

Deno.test("a row that a shard has made again replaces the old one, even if the shard was stopped", async () => {
  using box = flakySandbox();
  const [out, shard] = [box.path("run"), { index: 1, count: 1 }];
  await runExperiment(experimentIn(box, 7), { out });
  const count = (status) => box.rows("run").filter((row) => row.status === status).length;
  assertEquals(count("error"), 3);
  Deno.removeSync(box.path("broken"));
  await runUntil({}, { out, shard, retry: ["error"] }, 0);
  await runUntil({}, { out, shard });
  assertEquals((await renderReport(out)).warnings, []);
  merge(out);
  assertEquals(count("error"), 0);

  const before = count("node_limit");
  await runUntil({ limits: { maxNodes: 99 } }, {
    out,
    shard: { index: 1, count: 2 },
    retry: ["node_limit"],
  });
  const { rows, outdated } = merge(out);
  assert(rows === 12 && outdated === count("node_limit") && outdated > 0 && outdated < before);
  await runUntil({}, { out });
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
