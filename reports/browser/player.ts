// Steps through an answer. The report and the solver page both use it.
import { drawingOf, type DrawnAnswer, playbackFor } from "../../puzzles/drawings.ts";
import { el } from "./dom.ts";
import { PictureView } from "./picture_view.ts";

export class Player {
  readonly element: HTMLElement;
  readonly #steps: number;
  /** Shows a step, and says what it is. */
  readonly #draw: (step: number) => string;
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

  constructor(answer: DrawnAnswer) {
    const drawing = drawingOf(answer);
    const [names, at] = [
      drawing.steps(answer.solution),
      playbackFor(answer),
    ];
    const view = new PictureView(at(0));
    this.#steps = names.length;
    this.#draw = (step) => {
      view.show(at(step));
      return step > 0
        ? drawing.describe(names[step - 1])
        : drawing.onlyEnd
        ? "empty board"
        : "start";
    };
    const controls = el(
      "div",
      { className: "controls" },
      this.#previous,
      this.#play,
      this.#next,
      this.#slider,
      this.#label,
    );
    this.#slider.max = String(this.#steps);
    this.element = el(
      "div",
      { className: "player" },
      view.element,
      ...(this.#steps > 0 ? [controls] : []),
    );
    this.#show(drawing.onlyEnd || drawing.showsPath ? this.#steps : 0);
  }

  /** The arrow keys, Home and End step, unless a field is being typed in. */
  handleKey(event: KeyboardEvent): void {
    const steps: Record<string, number> = {
      ArrowLeft: this.#step - 1,
      ArrowRight: this.#step + 1,
      Home: 0,
      End: this.#steps,
    };
    const isTyping = (event.target as Element).matches(
      "input:not([type=checkbox]), select, textarea",
    );
    if (!(event.key in steps) || isTyping || event.altKey || this.#steps === 0) return;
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
    this.#show(Math.max(0, Math.min(this.#steps, step)));
  }

  #toggle(): void {
    if (this.#timer !== undefined) return this.pause();
    const steps = this.#steps;
    if (this.#step === steps) this.#show(0);
    this.#play.textContent = "Pause";
    this.#timer = setInterval(() => {
      this.#show(this.#step + 1);
      if (this.#step === steps) this.pause();
    }, Math.max(30, Math.min(400, 20_000 / steps)));
  }

  #show(step: number): void {
    this.#step = this.#slider.valueAsNumber = step;
    this.#label.value = `Step ${step} of ${this.#steps}: ${this.#draw(step)}`;
    // Not `disabled`, which would drop the keyboard's focus.
    this.#previous.ariaDisabled = String(step === 0);
    this.#next.ariaDisabled = String(step === this.#steps);
  }
}
