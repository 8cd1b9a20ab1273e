// Steps through an answer. The report and the solver page both use it.
import { formatLayers } from "../../puzzles/packing/puzzle.ts";
import { parsePacking } from "../../puzzles/packing/text.ts";
import { parseBoard } from "../../puzzles/tiles/board.ts";
import { MOVE_NAMES, neighbour, reverse, slide } from "../../puzzles/tiles/moves.ts";
import { lettersOf, packingSvg, partlyLaid } from "../pictures.ts";
import { el } from "./dom.ts";
import { TileBoard } from "./tile_board.ts";

export interface Answer {
  puzzle: string;
  board: string;
  /** Empty where there is none: the player then shows the start. */
  solution: string;
}

interface Film {
  element: HTMLElement;
  steps: number;
  /** Shows a step, and says what it is. */
  show(step: number): string;
}

function tileFilm({ board, solution }: Answer): Film {
  const start = parseBoard(board);
  let { tiles } = start;
  let at = 0;
  const view = new TileBoard(start);
  const moveOf = (step: number): number => MOVE_NAMES.indexOf(solution[step - 1]);
  const target = (move: number): number => neighbour(start, tiles.indexOf(0), move);
  return {
    element: view.element,
    steps: solution.length,
    show(step) {
      while (at < step) tiles = slide(tiles, target(moveOf(++at)));
      while (at > step) tiles = slide(tiles, target(reverse(moveOf(at--))));
      view.show(tiles, step > 0 ? tiles[target(reverse(moveOf(step)))] : 0);
      return step > 0 ? `blank ${["up", "left", "right", "down"][moveOf(step)]}` : "start";
    },
  };
}

function packingFilm({ board, solution }: Answer): Film {
  const filled = solution || formatLayers(parsePacking(board).layers).replaceAll("X", "_");
  const letters = lettersOf(filled);
  const element = el("div", { className: "packing", role: "img" });
  return {
    element,
    steps: letters.length,
    show(step) {
      const shown = partlyLaid(filled, step);
      element.innerHTML = packingSvg(shown); // It escapes its text.
      element.ariaLabel = element.dataset.board = shown;
      return step > 0 ? `piece ${letters[step - 1]}` : "empty board";
    },
  };
}

export class Player {
  readonly element: HTMLElement;
  readonly #film: Film;
  readonly #previous = el(
    "button",
    { type: "button", onclick: () => this.#seek(this.#step - 1) },
    "Previous",
  );
  readonly #next = el(
    "button",
    { type: "button", onclick: () => this.#seek(this.#step + 1) },
    "Next",
  );
  readonly #play = el("button", { type: "button", onclick: () => this.#toggle() }, "Play");
  readonly #slider = el("input", {
    type: "range",
    min: "0",
    ariaLabel: "Step",
    oninput: () => this.#seek(this.#slider.valueAsNumber),
  });
  readonly #label = el("output", { className: "step" });
  #step = 0;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(answer: Answer) {
    const film = this.#film = answer.puzzle === "packing" ? packingFilm(answer) : tileFilm(answer);
    const controls = el(
      "div",
      { className: "controls" },
      this.#previous,
      this.#play,
      this.#next,
      this.#slider,
      this.#label,
    );
    this.#slider.max = String(film.steps);
    this.element = el(
      "div",
      { className: "player" },
      film.element,
      ...(film.steps > 0 ? [controls] : []),
    );
    this.#show(answer.puzzle === "packing" ? film.steps : 0);
  }

  /** The arrow keys, Home and End step, unless a field is being typed in. */
  handleKey(event: KeyboardEvent): void {
    const steps: Record<string, number> = {
      ArrowLeft: this.#step - 1,
      ArrowRight: this.#step + 1,
      Home: 0,
      End: this.#film.steps,
    };
    const isTyping = (event.target as Element).matches(
      "input:not([type=checkbox]), select, textarea",
    );
    if (!(event.key in steps) || isTyping || event.altKey || this.#film.steps === 0) return;
    event.preventDefault();
    this.#seek(steps[event.key]);
  }

  pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#play.textContent = "Play";
  }

  #seek(step: number): void {
    this.pause();
    this.#show(Math.max(0, Math.min(this.#film.steps, step)));
  }

  #toggle(): void {
    if (this.#timer !== undefined) return this.pause();
    const { steps } = this.#film;
    if (this.#step === steps) this.#show(0);
    this.#play.textContent = "Pause";
    this.#timer = setInterval(() => {
      this.#show(this.#step + 1);
      if (this.#step === steps) this.pause();
    }, Math.max(30, Math.min(400, 20_000 / steps)));
  }

  #show(step: number): void {
    this.#step = this.#slider.valueAsNumber = step;
    this.#label.value = `Step ${step} of ${this.#film.steps}: ${this.#film.show(step)}`;
    // Not `disabled`, which would drop the keyboard's focus.
    this.#previous.ariaDisabled = String(step === 0);
    this.#next.ariaDisabled = String(step === this.#film.steps);
  }
}
