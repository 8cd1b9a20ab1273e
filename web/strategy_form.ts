// The fields that make a strategy's spec, filled from the registry, and the entrants of a race.
import { plainName } from "../puzzles/move_costs.ts";
import { button, byId, fill, option } from "../reports/browser/dom.ts";
import type { Menu, MenuEntry } from "./api.ts";
import { carriedSpec } from "./carried_spec.ts";

const MAX_ENTRANTS = 4;

export class StrategyForm {
  readonly #registry: Menu;
  readonly #strategy = byId<HTMLSelectElement>("strategy");
  readonly #heuristic = byId<HTMLSelectElement>("heuristic");
  readonly #options = byId<HTMLInputElement>("options");
  readonly #entrants = new Set<string | undefined>();
  #puzzle = "";

  constructor(registry: Menu) {
    this.#registry = registry;
    this.#strategy.onchange = () => this.#reset();
    this.#heuristic.onchange = () => this.#describe();
  }

  /** Offers the strategies that solve this kind of puzzle. A change of moves keeps the choices. */
  offer(puzzle: string): void {
    if (puzzle === this.#puzzle) return;
    const options = (entries: readonly MenuEntry[]): HTMLElement[] =>
      entries.filter(({ puzzles }) => puzzles.includes(puzzle)).map(({ name }) => option(name));
    const [old, chosen] = [this.#puzzle, this.#strategy.value];
    const isAlike = plainName(old) === plainName(puzzle);
    const kept = (isAlike ? this.entrants : []).flatMap((spec) =>
      spec === undefined ? [spec] : carriedSpec(spec, this.#registry, old, puzzle) ?? []
    );
    this.#puzzle = puzzle;
    this.#strategy.replaceChildren(
      option("", "automatic"),
      ...options(this.#registry.strategies),
    );
    this.#heuristic.replaceChildren(...options(this.#registry.heuristics));
    if (isAlike && carriedSpec(chosen, this.#registry, old, puzzle)) this.#strategy.value = chosen;
    this.#reset();
    this.#entrants.clear();
    for (const spec of kept) this.#entrants.add(spec);
    this.#showEntrants();
  }

  get entrants(): (string | undefined)[] {
    return [...this.#entrants];
  }

  /** Adds the chosen strategy to the race. */
  enter(): void {
    if (this.#entrants.size === MAX_ENTRANTS && !this.#entrants.has(this.spec)) {
      throw new Error(`A race has at most ${MAX_ENTRANTS} strategies.`);
    }
    this.#entrants.add(this.spec);
    this.#showEntrants();
  }

  /** Nothing, for the automatic choice. */
  get spec(): string | undefined {
    if (!this.#strategy.value) return undefined;
    const heuristic = this.#heuristic.disabled ? "" : `:${this.#heuristic.value}`;
    return [this.#strategy.value + heuristic, this.#options.value.trim()].filter(Boolean).join(",");
  }

  get #chosen(): Menu["strategies"][number] | undefined {
    return this.#registry.strategies.find(({ name }) => name === this.#strategy.value);
  }

  #showEntrants(): void {
    const entry = (spec: string | undefined): HTMLElement => {
      const remove = button(`${spec ?? "automatic"} ×`, () => {
        this.#entrants.delete(spec);
        this.#showEntrants();
        byId("enter").focus();
      });
      remove.ariaLabel = `Remove ${spec ?? "automatic"}`;
      return remove;
    };
    fill("entrants", this.entrants.map(entry));
    byId("race").hidden = this.#entrants.size < 2;
  }

  #reset(): void {
    this.#heuristic.value = this.#chosen?.heuristics[this.#puzzle] ?? "";
    this.#heuristic.disabled = !this.#heuristic.value;
    this.#options.value = "";
    this.#describe();
  }

  #describe(): void {
    const parts = [
      this.#chosen,
      this.#registry.heuristics.find(({ name, puzzles }) =>
        name === this.#heuristic.value && puzzles.includes(this.#puzzle)
      ),
    ];
    this.#options.placeholder = parts.flatMap((part) => part?.options ?? []).join(",");
    this.#options.disabled = !this.#options.placeholder;
    byId("summary").textContent =
      parts.flatMap((part) => part?.summary ? `${part.summary}.` : []).join(" ") ||
      "Picks a strategy that answers promptly, an optimal one where it can.";
  }
}
