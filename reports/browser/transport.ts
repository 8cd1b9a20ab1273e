// The controls that play, pause and scrub through numbered steps.
import { button, el } from "./dom.ts";

export class Transport {
  readonly element: HTMLElement;
  /** Steps a second, while it plays. */
  speed: number;
  readonly #steps: number;
  readonly #draw: (step: number) => string;
  readonly #previous = button("Previous", () => this.seek(this.#step - 1));
  readonly #next = button("Next", () => this.seek(this.#step + 1));
  readonly #play = button("Play", () => this.#frame === undefined ? this.play() : this.pause());
  readonly #slider = el("input", {
    type: "range",
    min: "0",
    oninput: () => this.seek(this.#slider.valueAsNumber),
  });
  readonly #label = el("output", { className: "step" });
  #step = 0;
  #frame: number | undefined;

  /** `draw` shows a step, and says what it is. `name` is that of the slider. */
  constructor(name: string, steps: number, speed: number, draw: (step: number) => string) {
    this.speed = speed;
    this.#steps = steps;
    this.#draw = draw;
    this.#slider.max = String(steps);
    this.#slider.ariaLabel = name;
    this.#play.className = "play";
    const parts = [this.#previous, this.#play, this.#next, this.#slider, this.#label];
    this.element = el("div", { className: "controls transport" }, ...parts);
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
    this.seek(steps[event.key]);
  }

  seek(step: number): void {
    this.pause();
    this.#show(Math.max(0, Math.min(this.#steps, step)));
  }

  play(): void {
    this.seek(this.#step === this.#steps ? 0 : this.#step);
    this.#play.textContent = "Pause";
    // A screen reader would otherwise read out every step.
    this.#label.ariaLive = "off";
    let [position, last] = [this.#step, performance.now()];
    const advance = (): void => {
      const now = performance.now();
      // A hidden tab gets no frames, and must not skip ahead when it is shown again.
      position += this.speed * Math.min(now - last, 250) / 1000;
      last = now;
      const step = Math.min(this.#steps, Math.floor(position));
      if (step !== this.#step) this.#show(step);
      if (step === this.#steps) this.pause();
      else this.#frame = requestAnimationFrame(advance);
    };
    this.#frame = requestAnimationFrame(advance);
  }

  pause(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    this.#play.textContent = "Play";
    this.#label.ariaLive = null;
  }

  #show(step: number): void {
    this.#step = this.#slider.valueAsNumber = step;
    this.#label.value = this.#draw(step);
    // Not `disabled`, which would drop the keyboard's focus.
    this.#previous.ariaDisabled = String(step === 0);
    this.#next.ariaDisabled = String(step === this.#steps);
  }
}
