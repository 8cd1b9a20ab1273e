// The entry point of a solver process. It serves one strategy until its input ends.
import { pathToFileURL } from "node:url";
import { messageOf } from "../../puzzles/input_error.ts";
import { type Choice, choose } from "../../solvers/choice.ts";
import { exactStrategy } from "../../solvers/exact.ts";
import { type Definition, definitionsIn, extend } from "../../solvers/plugins/entries.ts";
import { builtIn } from "../../solvers/registry.ts";
import { Control, IDLE, killGroup, newSharedState } from "./control.ts";
import { runExternal } from "./external.ts";
import { type Briefing, linesOf, type Outcome, type Task } from "./protocol.ts";
import { enterSetup, Searcher } from "./searcher.ts";
import { descendants, killAll } from "./tree.ts";

/** Printing costs the harness time, which other runs would pay for. */
const MAX_PRINTS = 200;

function limitPrinting(): void {
  let prints = 0;
  for (const method of ["log", "info", "debug", "warn", "error"] as const) {
    const print = console[method];
    console[method] = (...values: unknown[]) => prints++ < MAX_PRINTS && print(...values);
  }
}

async function startWatchdog(token: string): Promise<Control> {
  const state = newSharedState(token);
  const watchdog = new Worker(new URL("./watchdog.ts", import.meta.url), { type: "module" });
  watchdog.postMessage(state);
  await new Promise((resolve) => watchdog.onmessage = resolve);
  return new Control(state);
}

function choiceOf({ spec, exactNodes }: Briefing, definitions: Definition[]): Choice {
  if (exactNodes === undefined) return choose(spec!, extend(builtIn, definitions));
  return { spec: "exact", strategy: exactStrategy(exactNodes), options: {}, optimal: true };
}

async function serve(briefing: Briefing, batches: AsyncIterable<string>): Promise<void> {
  const control = await startWatchdog(briefing.token);
  const finish = (outcome: Outcome, last: boolean): void =>
    control.send({ type: "outcome", outcome, last });
  const definitions: Definition[] = [];
  limitPrinting();
  control.busy = true;
  enterSetup(control, briefing);
  try {
    for (const path of briefing.plugins) {
      definitions.push(...definitionsIn(await import(pathToFileURL(path).href), path));
    }
  } catch (error) {
    return finish({ status: "error", detail: messageOf(error) }, true);
  }
  control.enter(IDLE);
  control.send({ type: "ready", definitions });

  const { external, limits } = briefing;
  let searcher: Searcher | undefined;
  for await (const batch of batches) {
    control.busy = !external;
    for (const task of JSON.parse(batch) as Task[]) {
      if (!external) searcher ??= new Searcher(control, briefing, choiceOf(briefing, definitions));
      const outcome = await (searcher?.run(task) ?? runExternal(external!, task, limits));
      finish(outcome, searcher?.isBloated ?? false);
      if (searcher?.isBloated) return;
    }
    control.busy = false;
  }
}

let briefing: Briefing | undefined;

/** The input is read ahead: it ends when the harness does, and then nothing may outlive it. */
const input = new ReadableStream<string>({
  start(controller) {
    (async () => {
      for await (const lines of linesOf(Deno.stdin.readable)) {
        for (const line of lines) controller.enqueue(line);
      }
      if (briefing?.external) killAll(descendants());
      killGroup();
    })();
  },
})[Symbol.asyncIterator]();

await serve(briefing = JSON.parse((await input.next()).value!) as Briefing, input);
killGroup();
