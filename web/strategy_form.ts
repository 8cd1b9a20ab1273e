// The fields that make a strategy's spec, filled from the registry.
import { byId, el } from "../reports/browser/dom.ts";
import type { Menu } from "./api.ts";

export class StrategyForm {
  readonly #registry: Menu;
  readonly #strategy = byId<HTMLSelectElement>("strategy");
  readonly #heuristic = byId<HTMLSelectElement>("heuristic");
  readonly #options = byId<HTMLInputElement>("options");

  constructor(registry: Menu) {
    this.#registry = registry;
    this.#heuristic.append(
      ...registry.heuristics.map(({ name }) => el("option", { value: name }, name)),
    );
    this.#strategy.onchange = () => this.#reset();
    this.#heuristic.onchange = () => this.#describe();
  }

  /** Offers the strategies that solve this kind of puzzle. */
  offer(puzzle: string): void {
    const fitting = this.#registry.strategies.filter(({ puzzles }) => puzzles.includes(puzzle));
    this.#strategy.replaceChildren(
      el("option", { value: "" }, "automatic"),
      ...fitting.map(({ name }) => el("option", { value: name }, name)),
    );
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
    this.#heuristic.disabled = !this.#chosen?.heuristic;
    this.#heuristic.value = this.#chosen?.heuristic ?? "";
    this.#options.value = "";
    this.#describe();
  }

  #describe(): void {
    const parts = [
      this.#chosen,
      this.#registry.heuristics.find(({ name }) => name === this.#heuristic.value),
    ];
    this.#options.placeholder = parts.flatMap((part) => part?.options ?? []).join(",");
    this.#options.disabled = !this.#options.placeholder;
    byId("summary").textContent =
      parts.flatMap((part) => part?.summary ? `${part.summary}.` : []).join(" ") ||
      "Picks a strategy that answers promptly, an optimal one where it can.";
  }
}
