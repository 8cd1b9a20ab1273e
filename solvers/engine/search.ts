import type { Family } from "../../puzzles/family.ts";
import type { StateSpace } from "../../puzzles/state_space.ts";
import type { Meter } from "../meter.ts";
import type { Estimator } from "./estimator.ts";
import type { SearchTools, Tie, TreeOptions } from "./contracts.ts";
import { OpenList } from "./open_list.ts";
import { SearchTree } from "./search_tree.ts";
import { Walker } from "./walker.ts";

/** What all the runs of one set-up share. */
export interface SearchRules<P> {
  family: Family<P>;
  spaceOf(puzzle: P): StateSpace<P>;
  heuristic?: Estimator;
  /** The same heuristic, for the way back to a puzzle's start. */
  toStart(puzzle: P): Estimator | undefined;
  count(name: string, amount?: number): void;
}

/** One run of a strategy on one puzzle. Its root is counted already. */
export class Search<P = unknown> implements SearchTools {
  /** `seed` is the text that the run's random numbers follow from. */
  constructor(
    readonly puzzle: P,
    readonly meter: Meter,
    readonly rules: SearchRules<P>,
    readonly seed: string,
  ) {
    meter.generate();
    meter.stored(1);
  }

  /** A new one, at the start. */
  space(): StateSpace<P> {
    return this.rules.spaceOf(this.puzzle);
  }

  /** A new one, at the goal, which counts as one more root. */
  backwardSpace(forward: StateSpace<P>): StateSpace<P> {
    const { name, searchesBackward } = this.rules.family;
    if (!searchesBackward) throw new Error(`${name} cannot be searched from its goal`);
    this.meter.generate();
    return forward.backward!();
  }

  walker(): Walker {
    return new Walker(this.space(), this.rules, this.meter);
  }

  tree(options: TreeOptions = {}): SearchTree {
    return new SearchTree(this.space(), this.rules, this.meter, options);
  }

  backwardTree(forward: SearchTree, options: TreeOptions = {}): SearchTree {
    const rules = { family: this.rules.family, heuristic: this.rules.toStart(this.puzzle) };
    const space = this.backwardSpace(forward.space as StateSpace<P>);
    return new SearchTree(space, rules, this.meter, options, forward);
  }

  openList(tie: Tie): OpenList {
    return new OpenList(tie);
  }
}
