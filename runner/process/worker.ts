// The entry point of a solver process. It serves one strategy until its input ends.
import { messageOf } from "../../input/errors.ts";
import { mapNameIn, MAPS } from "../../puzzles/maps.ts";
import { type Definition, extend } from "../../solvers/plugins/definitions.ts";
import { builtIn, familiesOf, type Registry } from "../../solvers/registry.ts";
import { Control, IDLE, killGroup, newSharedState, type SharedState } from "./control.ts";
import type { Supervisor } from "./external.ts";
import defer * as supervising from "./external.ts";
import defer * as loading from "./loading.ts";
import { type Batch, type Briefing, linesOf, type Outcome } from "./protocol.ts";
import type { Inspector } from "./questions.ts";
import defer * as questions from "./questions.ts";
import { Searcher } from "./searcher.ts";
import { enterSetup } from "./setup.ts";

/** It loads while the process waits for its briefing. */
const watchdog = new Worker(new URL("./watchdog.ts", import.meta.url), { type: "module" });

async function startWatchdog(state: SharedState): Promise<Control> {
  watchdog.postMessage(state);
  await new Promise((resolve) => watchdog.onmessage = resolve);
  return new Control(state);
}

let supervisor: Supervisor | undefined;

async function serve(briefing: Briefing, batches: AsyncIterable<string>): Promise<void> {
  const state = newSharedState(briefing);
  const control = await startWatchdog(state);
  const finish = (outcome: Outcome, last: boolean): void =>
    control.send({ type: "outcome", outcome, last });
  const definitions: Definition[] = [];
  if (briefing.plugins.length > 0) loading.limitPrinting();
  control.busy = true;
  enterSetup(control, briefing);
  try {
    for (const path of briefing.plugins) definitions.push(...await loading.loadPlugin(path, state));
  } catch (error) {
    return finish({ status: "error", detail: messageOf(error) }, true);
  }
  control.enter(IDLE);
  control.busy = false;
  control.send({ type: "ready", definitions });

  const { external, limits, spec } = briefing;
  const begin = (registry: Registry): Searcher | Inspector | Supervisor =>
    external
      ? supervisor = new supervising.Supervisor(external, limits, familiesOf(registry))
      : spec
      ? new Searcher(control, briefing, registry)
      : new questions.Inspector(control, briefing, registry, definitions);
  let runner: Searcher | Inspector | Supervisor | undefined;
  for await (const batch of batches) {
    runner ??= begin(extend(builtIn, definitions));
    control.busy = !external;
    const { tasks, mayHold } = JSON.parse(batch) as Batch;
    for (const task of tasks) {
      if (task.map) MAPS.set(mapNameIn(task.board)!, task.map);
      const outcome = await runner.run(task);
      const isBloated = runner instanceof Searcher && runner.isBloated;
      if (mayHold && !isBloated && task !== tasks.at(-1)) {
        control.hold({ type: "outcome", outcome });
      } else finish(outcome, isBloated);
      if (isBloated) return;
    }
    control.busy = false;
  }
}

/** The input is read ahead: it ends when the harness does, and then nothing may outlive it. */
const input = new ReadableStream<string>({
  start(controller) {
    (async () => {
      for await (const lines of linesOf(Deno.stdin.readable)) {
        for (const line of lines) controller.enqueue(line);
      }
      supervisor?.killAll();
      killGroup();
    })();
  },
})[Symbol.asyncIterator]();

await serve(JSON.parse((await input.next()).value!) as Briefing, input);
killGroup();
