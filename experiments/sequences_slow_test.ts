// Whatever is done to a run's folder, it can be merged and resumed, and ends as an unbroken run does.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { resolve } from "node:path";
import { untimed } from "../cli/testing.ts";
import { runExperiment } from "../mod.ts";
import { partsOf } from "../records/run_folder.ts";
import { experimentIn, flakySandbox, merge, runUntil } from "./testing.ts";

const LIMITS = [3, 7, 99];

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
      await runUntil(experimentIn(box, LIMITS[0]), { out, shard: first.shard }, first.rows || 1);
      for (const { action, shard, rows } of steps) {
        // A shard knows nothing of the others, so a new one must be told the experiment.
        const knows = [out, `${out}/shards/${shard?.index}-of-${shard?.count}`].map((path) =>
          resolve(path)
        );
        if (action === "merge") merge(out);
        else if (shard && !partsOf(out).some((part) => knows.includes(resolve(part)))) {
          await runUntil(experimentIn(box, LIMITS[0]), { out, shard }, rows || 1);
        } else if (action === "raise") {
          level = Math.min(level + 1, LIMITS.length - 1);
          await runUntil(
            { limits: { maxNodes: LIMITS[level] } },
            { out, shard, retry: ["node_limit"] },
            rows,
          );
        } else await runUntil({}, { out, shard, retry: action === "retry" ? ["error"] : [] }, rows);
      }
      Deno.removeSync(box.path("broken"));
      await runUntil({}, { out, retry: ["error"] });
      assertEquals(untimed(box.rows("run")), untimed(whole.rows(`${LIMITS[level]}`)));
    },
  );
  await fc.assert(property, {
    seed: 1,
    numRuns: 20,
    endOnFailure: true,
  });
});
