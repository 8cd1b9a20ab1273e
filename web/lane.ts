// One strategy at work on the page: live counts, then the verdict and the answer.
import { messageOf } from "../input/errors.ts";
import { grouped } from "../input/words.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import type { Instance } from "../puzzles/family.ts";
import { definitions, el } from "../reports/browser/dom.ts";
import { Player } from "../reports/browser/player.ts";
import { answerSvg } from "../reports/pictures/svg.ts";
import type { Finished } from "./api.ts";
import { solveUpdates } from "./client.ts";

async function savePicture(svg: string, type: "svg" | "png"): Promise<void> {
  let href = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  if (type === "png") {
    const image = el("img", { src: href });
    await image.decode();
    const canvas = el("canvas", { width: 2 * image.width, height: 2 * image.height });
    canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
    href = canvas.toDataURL();
  }
  el("a", { href, download: `solution.${type}` }).click();
}

export class Lane {
  readonly element: HTMLElement;
  player: Player | undefined;
  readonly #title = el("h3");
  readonly #status = el("p", { className: "status", role: "status" }, "Solving...");
  readonly #figures = el("div", { className: "figures" });
  readonly #instance: Instance;
  readonly #strategy: string | undefined;

  constructor(instance: Instance, strategy: string | undefined) {
    this.#instance = instance;
    this.#strategy = strategy;
    this.#title.textContent = strategy ?? "automatic";
    this.element = el(
      "section",
      { className: "card lane" },
      this.#title,
      this.#status,
      this.#figures,
    );
  }

  /** Gives nothing if it is cancelled or refused, which the lane then says. */
  async run(signal: AbortSignal): Promise<Finished | undefined> {
    try {
      for await (const update of solveUpdates(this.#instance, this.#strategy, signal)) {
        if ("error" in update) throw new Error(update.error);
        if ("verdict" in update) return this.#finish(update);
        const text = "label" in update
          ? `Building the ${update.label}: ${Math.round(100 * update.share)}%`
          : "Solving...";
        if (text !== this.#status.textContent) this.#status.textContent = text;
        if ("label" in update) continue;
        this.#figures.replaceChildren(
          definitions([["Generated", grouped(update.generated)], [
            "Expanded",
            grouped(update.expanded),
          ]]),
        );
      }
      throw new Error("The server stopped.");
    } catch (error) {
      this.#status.textContent = signal.aborted ? "Cancelled." : messageOf(error);
    }
  }

  #finish(result: Finished): Finished {
    const { solution, states, expandedStates } = result;
    const answer = { ...this.#instance, solution, states, expandedStates };
    this.#title.textContent = result.strategy;
    this.#status.textContent = result.verdict;
    this.#figures.replaceChildren(definitions(result.figures));
    if (result.status !== "solved") return result;
    const buttons = (["png", "svg"] as const).map((type) =>
      el(
        "button",
        { type: "button", onclick: () => savePicture(answerSvg(answer), type) },
        `Save ${type.toUpperCase()}`,
      )
    );
    this.player = new Player(answer);
    this.element.append(
      this.player.element,
      drawingOf(answer).onlyEnd ? "" : el("p", { className: "moves", tabIndex: 0 }, solution),
      el("div", { className: "controls" }, ...buttons),
    );
    return result;
  }
}
