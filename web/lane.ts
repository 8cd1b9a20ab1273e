// One strategy at work on the page: live counts, then the verdict, the search and the answer.
import { messageOf } from "../input/errors.ts";
import { grouped } from "../input/words.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import type { Instance } from "../puzzles/instance.ts";
import { button, definitions, el } from "../reports/browser/dom.ts";
import { type Player, playerOf } from "../reports/browser/player.ts";
import { answerSvg } from "../reports/pictures/svg.ts";
import type { EngineMark, Finished, Recorded, Update } from "./api.ts";
import { solveRequest, updates } from "./client.ts";
import { savePicture } from "./download.ts";
import { withFields } from "./field_words.ts";
import { MapSearchView, type ShownMap } from "./map_search_view.ts";
import { NodeSearchView } from "./node_search_view.ts";
import { Playback } from "./playback.ts";
import { differences, endText, short, whyNoPlayback } from "./search_words.ts";

const STOPPED = ["timeout", "memory_limit", "node_limit"];
const WAITING = "The search is traced once every timed run has ended. Cancel ends them now.";

export class Lane {
  readonly element: HTMLElement;
  result: Finished | undefined;
  player: Player | undefined;
  playback: Playback | undefined;
  readonly #title = el("h3");
  readonly #status = el("p", { className: "status", role: "status" }, "Solving...");
  readonly #figures = el("div", { className: "figures" });
  readonly #search = el("div", { className: "search" });
  readonly #body = el("div", {}, this.#search);
  readonly #notes = el("div", { className: "search" });
  readonly #counts = el("p", { className: "counts" });
  readonly #instance: Instance;
  readonly #strategy: string | undefined;
  #view: MapSearchView | NodeSearchView | undefined;
  #step = -1;
  /** Whether the playback is the whole of the timed run. */
  #isWhole = false;
  /** Whether the timed run was cancelled in mid-search, rather than while it built its tables. */
  #wasInterrupted = false;
  #end = "";

  constructor(instance: Instance, strategy: string | undefined) {
    this.#instance = instance;
    this.#strategy = strategy;
    this.#title.textContent = strategy ?? "automatic";
    const head = el("div", {}, this.#title, this.#status, this.#figures, this.#notes);
    this.element = el("section", { className: "card lane" }, head, this.#body);
  }

  /** The strategy's spec, once it is known. */
  get strategy(): string | undefined {
    return this.result?.strategy ?? this.#strategy;
  }

  get engine(): EngineMark | undefined {
    return this.result?.measures?.engine;
  }

  /** The timed run. If it is cancelled or refused, the lane says so. */
  async run(signal: AbortSignal): Promise<void> {
    const request = { ...solveRequest(this.#instance, this.#strategy), measures: true };
    let isSearching = false;
    try {
      for await (const update of updates<Update>("solve", request, signal)) {
        if ("verdict" in update) return this.#finish(update);
        const text = "label" in update
          ? `Building the ${update.label}: ${Math.round(100 * update.share)}%`
          : "Solving...";
        if (text !== this.#status.textContent) this.#status.textContent = text;
        isSearching = "generated" in update;
        if (!("generated" in update)) continue;
        const { generated, expanded } = update;
        this.#figures.replaceChildren(
          definitions([["Generated", grouped(generated)], ["Expanded", grouped(expanded)]]),
        );
      }
    } catch (error) {
      this.#status.textContent = signal.aborted ? "Cancelled." : messageOf(error);
      this.#wasInterrupted = signal.aborted && isSearching;
    }
  }

  /** With `isMarked`, the time has its engine's mark. */
  showFigures(isMarked: boolean): void {
    if (!this.result) return;
    const { figures, measures } = this.result;
    const mark = isMarked && this.engine?.mark || "";
    // Where nothing ran, counts and a time of 0 would only mislead.
    const shown = figures.filter(([label]) => !measures?.isDisproved || label === "Solutions");
    this.#figures.replaceChildren(
      definitions(shown.map(([label, text]) => [label, label === "Time" ? text + mark : text])),
    );
  }

  /** Has the strategy run again with a trace, which would have slowed the timed run. */
  async record(signal: AbortSignal): Promise<void> {
    const { strategy, result } = this;
    if (!strategy || !(result || this.#wasInterrupted)) return;
    // So that it stops where a limit stopped the timed run.
    const maxNodes = result && STOPPED.includes(result.status) && result.measures?.generated ||
      undefined;
    const request = { ...solveRequest(this.#instance, strategy), maxNodes };
    this.#search.replaceChildren(note("Tracing the search..."));
    try {
      for await (const update of updates<Recorded>("search", request, signal)) {
        if ("notes" in update) return this.#keep(update, strategy);
      }
    } catch (error) {
      const cause = signal.aborted ? "cancelled." : messageOf(error);
      this.#leaveUntraced(`The search was not traced: ${cause}`);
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
    const parts = counts.flatMap((text, at) => [at > 0 ? ", " : "", el("span", {}, text)]);
    this.#counts.replaceChildren(...parts, " ", isEnd ? el("mark", {}, this.#end) : "");
  }

  #finish(result: Finished): void {
    const { solution, states, expandedStates } = this.result = result;
    const answer = { ...this.#instance, solution, states, expandedStates };
    this.#title.textContent = result.strategy;
    this.#status.textContent = withFields(result.verdict);
    this.showFigures(false);
    this.#search.append(note(WAITING));
    if (result.status !== "solved") return;
    const buttons = (["png", "svg"] as const).map((type) =>
      button(`Save ${type.toUpperCase()}`, () => savePicture(answerSvg(answer), type))
    );
    this.player = playerOf(answer);
    const controls = el("div", { className: "controls" }, ...buttons);
    this.#body.append(
      el("div", { className: "solution" }, this.player.element, controls),
      drawingOf(answer).onlyEnd
        ? ""
        : el("p", { className: "moves", tabIndex: 0 }, `Solution: ${solution || "no moves"}`),
    );
  }

  #keep({ recording, status, notes }: Recorded, strategy: string): void {
    const timed = this.result?.measures;
    if (!recording) return this.#leaveUntraced(notes[0] ?? whyNoPlayback(strategy, timed));
    const unlike = differences(recording, timed);
    this.playback = new Playback(recording);
    this.#isWhole = unlike.length === 0;
    this.#end = endText(recording, status);
    this.#notes.replaceChildren(...[...unlike, ...notes].map(note));
  }

  /** The lane then shows its solution in both views. */
  #leaveUntraced(why: string): void {
    this.#search.className = "untraced";
    this.#search.replaceChildren(note(why));
  }
}

function note(text: string): HTMLElement {
  return el("p", { className: "muted note" }, text);
}
