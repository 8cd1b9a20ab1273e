import { assertEquals } from "@std/assert";
import { disproved, judge, learn, openCase } from "../runner/judge.ts";
import { Meter } from "../solvers/meter.ts";
import { prepared, run } from "../solvers/testing.ts";
import { resolveSettings } from "./experiment.ts";
import { makePlan } from "./plan.ts";
import { measureFigures, published } from "./published.ts";

// In this process, for speed. .ci/check-published runs the command itself.
Deno.test("every published figure is reproduced", async () => {
  const plan = await makePlan(resolveSettings(published), {});
  const ready = new Map();
  const meter = new Meter();
  const rows = [];
  plan.forEachRun((_, dataset, index, choiceIndex) => {
    const known = openCase(dataset.name, dataset.instances.at(index));
    const { puzzle, instance } = known;
    const choice = plan.choices[choiceIndex];
    const attempt = (spec) => {
      const key = `${spec} ${instance.size} ${instance.goal}`;
      const { solve, estimator } = ready.get(key) ??
        ready.set(key, prepared(spec, puzzle)).get(key);
      meter.reset();
      const answer = run(solve, puzzle, meter);
      const detail = Object.entries(answer.detail ?? {}).map((pair) => pair.join("=")).join(" ");
      return { ...answer, detail, initial_h: estimator?.estimate(new Uint16Array(puzzle.start)) };
    };
    if (dataset.name === "worked_examples.csv") learn(known, attempt("bfs"));
    const outcome = known.disproof ? disproved(known, choice) : attempt(choice.spec);
    rows.push(judge(known, choice.spec, 1, outcome, ""));
  });
  const figures = measureFigures(rows);
  assertEquals(figures.filter(({ expected, measured }) => expected !== measured), []);
  assertEquals(figures.length, 47);
});
