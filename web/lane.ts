// One strategy at work on the page: live counts, then the verdict, the search and the answer.
import { messageOf } from "../input/errors.ts";
import { grouped } from "../input/words.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import type { Instance } from "../puzzles/family.ts";
import { button, definitions, el } from "../reports/browser/dom.ts";
import { type Player, playerOf } from "../reports/browser/player.ts";
import { answerSvg } from "../reports/pictures/svg.ts";
import type { Finished, Recorded, Update } from "./api.ts";
import { solveRequest, updates } from "./client.ts";
import { savePicture } from "./download.ts";
import { MapSearchView, type ShownMap } from "./map_search_view.ts";
import { NodeSearchView } from "./node_search_view.ts";
import { Playback } from "./playback.ts";
import { countsIn, short, shortfall, whyNoPlayback } from "./search_words.ts";

const STOPPED = ["timeout", "memory_limit", "node_limit"];

export class Lane {
  readonly element: HTMLElement;
  result: Finished | undefined;
  player: Player | undefined;
  playback: Playback | undefined;
  readonly #title = el("h3");
  readonly #status = el("p", { className: "status", role: "status" }, "Solving...");
  readonly #figures = el("div", { className: "figures" });
  readonly #search = el("div", { className: "search" });
  readonly #notes = el("div", { className: "search" });
  readonly #counts = el("p", { className: "counts" });
  readonly #instance: Instance;
  readonly #strategy: string | undefined;
  #view: MapSearchView | NodeSearchView | undefined;
  #step = -1;
  /** Whether the playback is the whole of the timed run. */
  #isWhole = false;

  constructor(instance: Instance, strategy: string | undefined) {
    this.#instance = instance;
    this.#strategy = strategy;
    this.#title.textContent = strategy ?? "automatic";
    const head = el("div", {}, this.#title, this.#status, this.#figures, this.#notes);
    this.element = el("section", { className: "card lane" }, head);
  }

  /** The timed run. If it is cancelled or refused, the lane says so. */
  async run(signal: AbortSignal): Promise<void> {
    const request = solveRequest(this.#instance, this.#strategy);
    try {
      for await (const update of updates<Update>("solve", request, signal)) {
        if ("verdict" in update) return this.#finish(update);
        const text = "label" in update
          ? `Building the ${update.label}: ${Math.round(100 * update.share)}%`
          : "Solving...";
        if (text !== this.#status.textContent) this.#status.textContent = text;
        if (!("generated" in update)) continue;
        const { generated, expanded } = update;
        this.#figures.replaceChildren(
          definitions([["Generated", grouped(generated)], ["Expanded", grouped(expanded)]]),
        );
      }
    } catch (error) {
      this.#status.textContent = signal.aborted ? "Cancelled." : messageOf(error);
    }
  }

  /** Has the strategy run again with a trace, which would have slowed the timed run. */
  async record(signal: AbortSignal): Promise<void> {
    if (!this.result) return;
    const { strategy, status, figures } = this.result;
    // So that it stops where a limit stopped the timed run.
    const maxNodes = STOPPED.includes(status) && countsIn(figures).generated || undefined;
    const request = { ...solveRequest(this.#instance, strategy), maxNodes };
    this.#search.replaceChildren(note("Tracing the search..."));
    try {
      for await (const update of updates<Recorded>("search", request, signal)) {
        if ("notes" in update) return this.#keep(update, this.result);
      }
    } catch (error) {
      this.#search.replaceChildren(note(`The search was not traced: ${messageOf(error)}`));
    }
  }

  /** Makes the search ready to be shown: on this map, if the puzzle has one. */
  present(map: ShownMap | undefined, signal: AbortSignal): void {
    const { playback, result } = this;
    if (!playback) return;
    const solution = this.#isWhole && result?.status === "solved" ? result.solution : undefined;
    this.#view = map
      ? new MapSearchView(map, playback, solution, signal)
      : new NodeSearchView(drawingOf(this.#instance), playback);
    this.#search.replaceChildren(this.#counts, this.#view.element);
  }

  /** Shows the search after this many nodes expanded, or at its end. */
  show(step: number): void {
    const { playback } = this;
    if (!playback || Math.min(step, playback.steps) === this.#step) return;
    const moment = playback.at(step);
    const isEnd = (this.#step = moment.step) === playback.steps;
    const counts = [
      ["expanded", grouped(moment.step)],
      ["generated", grouped(moment.generated)],
      ...this.#view!.show(moment),
    ].map(([label, count]) => `${count} ${label}`);
    if (moment.bound !== undefined) counts.push(`bound ${short(moment.bound)}`);
    const end = playback.recording.isFull ? "end of trace" : "finished";
    const parts = counts.flatMap((text, at) => [at > 0 ? ", " : "", el("span", {}, text)]);
    this.#counts.replaceChildren(...parts, " ", isEnd ? el("mark", {}, end) : "");
  }

  #finish(result: Finished): void {
    const { solution, states, expandedStates } = this.result = result;
    const answer = { ...this.#instance, solution, states, expandedStates };
    this.#title.textContent = result.strategy;
    this.#status.textContent = result.verdict;
    this.#figures.replaceChildren(definitions(result.figures));
    this.#search.append(note("The search is traced once every timed run has ended."));
    const body = this.element.appendChild(el("div", {}, this.#search));
    if (result.status !== "solved") return;
    const buttons = (["png", "svg"] as const).map((type) =>
      button(`Save ${type.toUpperCase()}`, () => savePicture(answerSvg(answer), type))
    );
    this.player = playerOf(answer);
    const controls = el("div", { className: "controls" }, ...buttons);
    body.append(
      el("div", { className: "solution" }, this.player.element, controls),
      drawingOf(answer).onlyEnd
        ? ""
        : el("p", { className: "moves", tabIndex: 0 }, `Solution: ${solution || "no moves"}`),
    );
  }

  #keep({ recording, notes }: Recorded, { strategy, figures }: Finished): void {
    const counts = countsIn(figures);
    if (!recording) {
      this.#search.className = "untraced";
      return this.#search.replaceChildren(note(notes[0] ?? whyNoPlayback(strategy, counts)));
    }
    const lack = shortfall(recording, counts);
    this.playback = new Playback(recording);
    this.#isWhole = lack === undefined;
    this.#notes.replaceChildren(...[...lack ? [lack] : [], ...notes].map(note));
  }
}

function note(text: string): HTMLElement {
  return el("p", { className: "muted note" }, text);
}
