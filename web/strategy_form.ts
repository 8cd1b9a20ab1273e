// The fields that make a strategy's spec, filled from the registry.
import { byId, el } from "../reports/browser/dom.ts";
import type { Menu, MenuEntry } from "./api.ts";

export class StrategyForm {
  readonly #registry: Menu;
  readonly #strategy = byId<HTMLSelectElement>("strategy");
  readonly #heuristic = byId<HTMLSelectElement>("heuristic");
  readonly #options = byId<HTMLInputElement>("options");

  #puzzle = "";

  constructor(registry: Menu) {
    this.#registry = registry;
    this.#strategy.onchange = () => this.#reset();
    this.#heuristic.onchange = () => this.#describe();
  }

  /** Offers the strategies that solve this kind of puzzle. */
  offer(puzzle: string): void {
    const options = (entries: readonly MenuEntry[]): HTMLElement[] =>
      entries.filter(({ puzzles }) => puzzles.includes(puzzle)).map(({ name }) =>
        el("option", { value: name }, name)
      );
    this.#puzzle = puzzle;
    this.#strategy.replaceChildren(
      el("option", { value: "" }, "automatic"),
      ...options(this.#registry.strategies),
    );
    this.#heuristic.replaceChildren(...options(this.#registry.heuristics));
    this.#reset();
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
