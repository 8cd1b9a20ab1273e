// The solver page's script. It solves nothing itself.
import type { Explanation } from "../inspect/explain.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import type { Instance } from "../puzzles/instance.ts";
import { byId, fill } from "../reports/browser/dom.ts";
import { action } from "./action.ts";
import type { Menu } from "./api.ts";
import { ask, solveRequest } from "./client.ts";
import { explanationView, treeView } from "./insight.ts";
import type { Lane } from "./lane.ts";
import { PuzzleForm } from "./puzzle_form.ts";
import { Race } from "./race.ts";
import { StrategyForm } from "./strategy_form.ts";

const menu: Menu = await (await fetch("/api/registry")).json();
const strategies = new StrategyForm(menu);
const puzzles = new PuzzleForm(menu, (puzzle) => {
  strategies.offer(puzzle);
  clearResults();
});
/** Aborted when the results leave the page. */
let results = new AbortController();

function clearResults(): void {
  results.abort();
  results = new AbortController();
  // The page keeps its scroll, so that the board stays under a pointer that is drawing on it.
  document.body.style.minHeight = `${scrollY + innerHeight}px`;
  for (const id of ["results", "explanation", "tree"]) fill(id, []);
}

function showTree(instance: Instance, { strategy, playback, result }: Lane): void {
  fill("tree", treeView(strategy!, playback!, drawingOf(instance), result?.solution ?? ""));
  const frame = byId("tree").querySelector(".scroll");
  frame?.scrollTo((frame.scrollWidth - frame.clientWidth) / 2, 0); // The root is in the middle.
}

async function solve(specs: readonly (string | undefined)[]): Promise<void> {
  const instance = await puzzles.instance();
  clearResults();
  const { signal } = results;
  const race = new Race(instance, specs, signal);
  fill("results", [race.element]);
  byId("results").focus({ preventScroll: true });
  byId("results").scrollIntoView();
  await race.run();
  const explanation = await ask<Explanation>("explain", solveRequest(instance), signal);
  fill("explanation", explanationView(explanation));
  const traced = race.lanes.find(({ playback }) => playback);
  if (traced) showTree(instance, traced);
}

byId("solve").onsubmit = action(() => solve([strategies.spec]));
byId("race").onclick = action(() => solve(strategies.entrants));
byId("enter").onclick = action(() => strategies.enter());
await action(() => puzzles.generate())();
