// Why a puzzle is solvable or not, and what each heuristic makes of it.
import type { Argument } from "../puzzles/family.ts";
import type { Instance } from "../puzzles/instance.ts";
import { openCase } from "../runner/row.ts";
import { failureOf, type Runner } from "../runner/runner.ts";
import { chooseHeuristic, whyUnsuitable } from "../solvers/choice.ts";
import { heuristicsFor } from "../solvers/registry.ts";
import { zero } from "../solvers/search/zero.ts";

export interface Explanation extends Argument {
  /** A value, or why there is none. */
  heuristics: Record<string, number | string>;
}

/** Heuristics with slow tables are left out, and so are those that know nothing of the family. */
export async function explain(instance: Instance, runner: Runner): Promise<Explanation> {
  const { registry } = runner.catalogue;
  const { solvers, solvers: { family }, puzzle } = openCase("", instance, registry);
  const heuristics: Explanation["heuristics"] = {};
  for (const heuristic of heuristicsFor(registry, family).filter((one) => one !== zero)) {
    const choice = chooseHeuristic(heuristic.name, registry, family.name);
    if (whyUnsuitable(choice, instance.size) || heuristic.heavy?.(instance.size)) continue;
    const said = await runner.ask({ solvers, heuristic: choice.heuristic }, instance, {
      kind: "estimate",
      heuristic: choice.spec,
    });
    heuristics[heuristic.name] = said.reply ?? failureOf(said);
  }
  return { ...family.explain(puzzle, instance), heuristics };
}
