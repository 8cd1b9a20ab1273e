// For tests that stop, retry and merge runs.
import { sandbox } from "../cli/testing.ts";
import { lockFolder } from "../records/lock.ts";
import { partsOf } from "../records/run_folder.ts";
import { disproved, rowOf } from "../runner/row.ts";
import { choose } from "../solvers/choice.ts";
import { Meter } from "../solvers/meter.ts";
import { prepared } from "../solvers/testing.ts";
import { mergeParts } from "./merge.ts";
import { runHere } from "./run.ts";

export function experimentIn(box, maxNodes) {
  return {
    strategies: ["flaky"],
    plugins: [box.path("flaky.ts")],
    datasets: ["all,size=2x2"],
    limits: { maxNodes },
  };
}

/** A search that fails on a quarter of the boards while the file `broken` exists. */
export function flakySandbox() {
  const box = sandbox({ broken: "" });
  const broken = JSON.stringify(box.path("broken"));
  box.write(
    "flaky.ts",
    `import { existsSync } from "node:fs";
    export default { name: "flaky", search(space) {
      if (space.start.tiles[0] === 2 && existsSync(${broken})) throw new Error("broken");
      const queue = [space.start];
      for (const node of queue) {
        if (space.isGoal(node)) return node;
        queue.push(...space.successors(node));
      }
    } };`,
  );
  return box;
}

export function merge(out) {
  using _lock = lockFolder(out);
  return mergeParts(partsOf(out), out);
}

/** With `rows`, the run is stopped once it has made that many. */
export async function runUntil(experiment, request, rows = Infinity) {
  const stop = new AbortController();
  const listener = { progress: () => rows-- <= 0 && stop.abort() };
  await runHere(experiment, { ...request, resume: true, listener, signal: stop.signal })
    .catch((error) => stop.signal.aborted || Promise.reject(error));
}

/** Makes rows as a run would, but in this process, for speed. */
export function inProcess(registry, maxNodes) {
  const ready = new Map();
  const meter = new Meter();
  return (known, spec) => {
    const { puzzle, instance, solvers: { family } } = known;
    const key = `${spec} ${family.name} ${family.setupKey(puzzle)}`;
    const choice = ready.getOrInsertComputed(
      `${spec} ${family.name}`,
      () => choose(spec, registry, family.name),
    );
    if (known.disproof) return rowOf(known, choice, 1, disproved(known, choice), "");
    const { solve, startValue } = ready.getOrInsertComputed(
      `${key}.`,
      () => prepared(spec, puzzle, instance.puzzle, registry),
    );
    let answer = { status: "node_limit" };
    meter.reset(maxNodes);
    try {
      answer = solve(puzzle, meter);
    } catch (error) {
      if (!meter.halted) throw error;
    }
    const { solution, solutions, detail = {} } = answer;
    return rowOf(known, choice, 1, {
      ...answer,
      ...Object.fromEntries(Object.entries(meter.counts).filter(([, count]) => count >= 0)),
      solutions: solutions?.toString(),
      detail: Object.entries(detail).map((pair) => pair.join("=")).join(" "),
      initial_h: startValue(puzzle),
      replay: solution === undefined ? undefined : family.replay(puzzle, solution),
    }, "");
  };
}
