// Runs a strategy with a trace, for the page to play.
import { drawingOf } from "../puzzles/drawings.ts";
import type { Instance } from "../puzzles/instance.ts";
import type { Outcome } from "../runner/process/protocol.ts";
import { openCase } from "../runner/row.ts";
import { failureOf, type Runner } from "../runner/runner.ts";
import type { Choice } from "../solvers/choice.ts";
import { MAX_EVENTS } from "../solvers/recording.ts";
import type { Recorded } from "./api.ts";

const PARTIAL = "Its counts leave out part of its work, so fewer nodes do not make it the winner.";
const UNTOLD = "A plugin that keeps its own nodes does not tell h, or which children it drops. " +
  "So every child counts as open until it is expanded.";

export async function recordSearch(
  instance: Instance,
  choice: Choice,
  runner: Runner,
  nodes = Infinity,
): Promise<Recorded> {
  const { origin, partialCounts } = choice.strategy;
  const { disproof } = openCase("", instance, runner.catalogue.registry);
  // On a map one can watch a search fill its region and fail. Elsewhere a search for what does not
  // exist shows little, and tables and strategies may count on there being a solution.
  const isPointless = disproof !== undefined && !drawingOf(instance).cellMap;
  if (isPointless || origin === "external") return { notes: [] };
  // A traced search is halted sooner. This stops one that turns out to have no trace.
  const maxNodes = Math.min(nodes, runner.limits.maxNodes ?? Infinity, 2 * MAX_EVENTS);
  let outcome!: Outcome;
  await runner.search(choice, [instance], { trace: "recording", maxNodes }, (one) => outcome = one);
  const { recording, status } = outcome;
  if (!recording) return { notes: [`The traced run failed: ${failureOf(outcome)}.`] };
  if (recording.events.length === 0) return { notes: [] };
  const isUntold = origin !== undefined && recording.memory === undefined;
  const notes = [...partialCounts ? [PARTIAL] : [], ...isUntold ? [UNTOLD] : []];
  return { recording, status, notes };
}
