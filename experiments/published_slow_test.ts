import { assertEquals } from "@std/assert";
import { learn } from "../runner/judge.ts";
import { openCase } from "../runner/row.ts";
import { builtIn } from "../solvers/registry.ts";
import { resolveSettings } from "./experiment_schema.ts";
import { makePlan } from "./plan.ts";
import { measureFigures, published } from "./published.ts";
import { inProcess } from "./testing.ts";

// In this process, for speed. .ci/check-published runs the command itself.
Deno.test("every published figure is reproduced", async () => {
  const plan = await makePlan(resolveSettings(published), {});
  const rerun = inProcess(builtIn);
  const rows = [];
  plan.forEachRun((_, dataset, index, choice) => {
    const known = openCase(dataset.name, dataset.instances.at(index), builtIn);
    if (dataset.name === "worked_examples.csv") learn(known, rerun(known, "bfs"));
    rows.push(rerun(known, plan.choices[choice].spec));
  });
  const figures = measureFigures(rows);
  assertEquals(figures.filter(({ expected, measured }) => expected !== measured), []);
  assertEquals(figures.length, 47);
});
