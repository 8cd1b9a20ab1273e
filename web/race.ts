// Strategies side by side: their timed runs first, and then their searches, played in step.
import { grouped } from "../input/words.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import type { Instance } from "../puzzles/instance.ts";
import { button, el } from "../reports/browser/dom.ts";
import { Transport } from "../reports/browser/transport.ts";
import { Lane } from "./lane.ts";
import { partAround } from "./map_part.ts";
import type { ShownMap } from "./map_search_view.ts";
import { enginesText } from "./search_words.ts";

/** In nodes expanded a second. */
const SPEEDS = [1, 3, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000];
/** At first, the longest search plays in at most this time; but boards no faster than can be read. */
const [SECONDS, BOARDS_A_SECOND] = [15, 3];

type View = "Search" | "Solution";

export class Race {
  readonly element: HTMLElement;
  readonly lanes: readonly Lane[];
  readonly #signal: AbortSignal;
  readonly #tabs = (["Search", "Solution"] as const).map((view) =>
    button(view, () => this.#choose(view))
  );
  readonly #bar = el("div", { className: "bar" });
  readonly #engines = el("p", { className: "muted note engines", hidden: true });
  readonly #instance: Instance;
  #transport: Transport | undefined;

  /** `signal` says that the race has left the page. */
  constructor(instance: Instance, specs: readonly (string | undefined)[], signal: AbortSignal) {
    this.#signal = signal;
    this.#instance = instance;
    this.lanes = specs.map((spec) => new Lane(instance, spec));
    this.#bar.append(
      el("div", { className: "tabs", role: "group", ariaLabel: "Show" }, ...this.#tabs),
    );
    const lanes = el("div", { id: "lanes" }, ...this.lanes.map(({ element }) => element));
    this.element = el("div", {}, this.#bar, this.#engines, lanes);
    this.element.dataset.lanes = String(specs.length);
    this.#choose("Search");
    signal.addEventListener("abort", () => this.#pause());
    document.addEventListener("keydown", (event) => this.#handleKey(event), { signal });
  }

  /** The traced runs come last, so that they take no time from the timed ones. */
  async run(): Promise<void> {
    await this.#inEveryLane(async (lane, signal) => {
      await lane.run(signal);
      this.#markEngines();
    });
    await this.#inEveryLane((lane, signal) => lane.record(signal));
    this.#offerPlayback();
  }

  /** Offers a button that cancels this work alone. */
  async #inEveryLane(work: (lane: Lane, signal: AbortSignal) => Promise<void>): Promise<void> {
    const own = new AbortController();
    const cancel = this.#bar.appendChild(button("Cancel", () => own.abort()));
    const signal = AbortSignal.any([own.signal, this.#signal]);
    await Promise.all(this.lanes.map((lane) => work(lane, signal)));
    cancel.remove();
    this.#signal.throwIfAborted();
  }

  #markEngines(): void {
    const text = enginesText(this.lanes.flatMap(({ engine }) => engine ?? []));
    if (text === undefined) return;
    Object.assign(this.#engines, { textContent: text, hidden: false });
    for (const lane of this.lanes) lane.showFigures(true);
  }

  #offerPlayback(): void {
    const recordings = this.lanes.flatMap(({ playback }) => playback?.recording ?? []);
    if (recordings.length === 0) return this.#choose("Solution");
    const [steps, map] = [
      Math.max(...recordings.map(({ expanded }) => expanded)),
      this.#shownMap(),
    ];
    // At the pace of a search that never ends, the others would be over in a blink.
    const paced = Math.max(0, ...recordings.map((one) => one.isFull ? 0 : one.expanded)) || steps;
    for (const lane of this.lanes) lane.present(map, this.#signal);
    const fastest = map ? SPEEDS.at(-1) : BOARDS_A_SECOND;
    const speed = SPEEDS.find((one) => paced <= one * SECONDS || one === fastest)!;
    const transport = this.#transport = new Transport("Nodes expanded", steps, speed, (step) => {
      for (const lane of this.lanes) lane.show(step);
      return `${grouped(step)} of ${grouped(steps)} expanded`;
    });
    const speeds = el(
      "select",
      { ariaLabel: "Speed", onchange: () => transport.speed = +speeds.value },
      ...SPEEDS.map((one) =>
        el("option", { value: String(one), selected: one === speed }, `${grouped(one)} a second`)
      ),
    );
    transport.element.append(speeds);
    transport.element.classList.add("search");
    this.#bar.append(transport.element);
    transport.seek(0);
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (this.#isShown("Search") && !isCalm) transport.play();
  }

  /** Every lane shows the same part of it. */
  #shownMap(): ShownMap | undefined {
    const map = drawingOf(this.#instance).cellMap?.(this.#instance);
    if (!map) return undefined;
    const events = this.lanes.flatMap(({ playback }) => playback?.events ?? []);
    const states = new Set(events.filter(({ kind }) => kind !== "bound").map(({ board }) => board));
    return { map, part: partAround(map, states.values().map((state) => map.cellOf(state))) };
  }

  #isShown(view: View): boolean {
    return this.element.dataset.view === view;
  }

  #choose(view: View): void {
    this.#pause();
    this.element.dataset.view = view;
    for (const tab of this.#tabs) tab.ariaPressed = String(tab.textContent === view);
  }

  #pause(): void {
    this.#transport?.pause();
    for (const { player } of this.lanes) player?.transport.pause();
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    if (this.#isShown("Search")) this.#transport?.handleKey(event);
    else for (const { player } of this.lanes) player?.transport.handleKey(event);
  }
}
