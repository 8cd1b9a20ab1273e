import { compareIds, plural, printable } from "../input/words.ts";
import { familyName } from "../puzzles/move_costs.ts";
import { countsMoves, judgedCost, type Row } from "./rows.ts";
import type { RunFile } from "./run_file.ts";

/** Finds the rows that must not go unnoticed. */
export class Faults {
  readonly #claims: Map<string, RunFile["strategies"][number]>;
  readonly #found = new Map<string, { count: number; id: string; example: string }>();

  constructor(strategies: RunFile["strategies"]) {
    this.#claims = new Map(strategies.map((claim) => [claim.spec, claim]));
  }

  add(row: Row): void {
    const { strategy, status, detail, cost, optimal_cost } = row;
    const claim = this.#claims.get(strategy);
    if (status === "invalid") this.#note(`${strategy} gave an invalid answer`, row, detail);
    if (status === "error") this.#note(`${strategy} failed`, row, detail);
    const amount = (): string => countsMoves(row) ? `${cost} moves` : `a cost of ${cost}`;
    if (
      judgedCost(row)! > optimal_cost! &&
      (claim?.optimalFor?.includes(familyName(row)) ?? claim?.optimal)
    ) {
      const [worse, suffices] = countsMoves(row) ? ["longer", "suffice"] : ["costlier", "suffices"];
      const kind = `NOT OPTIMAL: ${strategy} is declared optimal but returned a ${worse} path`;
      const doubt = /^[^=]*\.\w+$/.test(row.dataset) ? "; if the file says so, check it too" : "";
      this.#note(kind, row, `${amount()} where ${optimal_cost} ${suffices}${doubt}`);
    }
    const beaten = /wrong_(optimal_(length|cost))=/.exec(detail)?.[1];
    if (beaten) this.#note(`${row.dataset} states an ${beaten} that was beaten`, row, amount());
  }

  /** The example is the least by name, so that it does not depend on the order of the rows. */
  #note(kind: string, { instance, dataset }: Row, cause: string): void {
    const own = { count: 0, id: instance, example: `${instance} of ${dataset}: ${cause}` };
    const known = this.#found.get(kind) ?? own;
    const isLess = (compareIds(own.id, known.id) || compareIds(own.example, known.example)) < 0;
    this.#found.set(kind, { ...(isLess ? own : known), count: known.count + 1 });
  }

  /** One for each kind of fault and strategy. */
  get messages(): string[] {
    return [...this.#found].map(([kind, { count, example }]) =>
      printable(`${kind} in ${plural(count, "run")}, such as instance ${example}`)
    ).sort();
  }
}
