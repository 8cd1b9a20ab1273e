// A search on any puzzle: the node just taken, and what became of each of its children.
import { grouped, plural } from "../input/words.ts";
import type { Drawing } from "../puzzles/drawing.ts";
import { el } from "../reports/browser/dom.ts";
import { PictureView } from "../reports/browser/picture_view.ts";
import type { RecordedEvent } from "../solvers/recording.ts";
import type { Moment, Playback } from "./playback.ts";
import { fateText, valuesText } from "./search_words.ts";

/** Children beyond the first are listed without a picture, and those beyond the second only counted. */
const [MAX_PICTURES, MAX_CHILDREN] = [60, 1000];

export class NodeSearchView {
  readonly element: HTMLElement;
  readonly #drawing: Drawing;
  readonly #playback: Playback;
  readonly #picture: PictureView;
  readonly #about = el("div");
  readonly #children = el("ul", { className: "children", tabIndex: 0, ariaLabel: "Children" });

  constructor(drawing: Drawing, playback: Playback) {
    this.#drawing = drawing;
    this.#playback = playback;
    this.#picture = new PictureView(drawing.picture(playback.at(0).node.board));
    const taken = el("div", { className: "taken-node" }, this.#picture.element, this.#about);
    this.element = el("div", {}, taken, this.#children);
  }

  show({ node, step, unexpanded }: Moment): [string, string][] {
    const children = step === 0 ? [] : this.#playback.childrenOf(node);
    const move = this.#playback.originOf(node)?.move;
    const root = node.backward ? "The goal" : "The start";
    const title = move === undefined ? root : `Taken, after ${move}`;
    const more = children.length - MAX_CHILDREN;
    const last = step > 0 ? unexpanded.at(-1) : undefined;
    const others = unexpanded.length > 1
      ? `${plural(unexpanded.length, "node")}, the last with`
      : "the node with";
    this.#picture.show(this.#drawing.picture(node.board));
    this.#about.replaceChildren(
      el("strong", {}, title),
      ...[
        valuesText(node),
        node.backward && "in the search from the goal",
        step > 0 && (children.length === 1 ? "1 child" : `${grouped(children.length)} children`),
        last && `Then it takes ${others} ${valuesText(last)}, without expanding.`,
      ].flatMap((text) => text ? el("p", {}, text) : []),
    );
    this.#children.replaceChildren(
      ...children.slice(0, MAX_CHILDREN).map((child, at) => this.#child(child, step, at)),
      more > 0 ? el("li", {}, `and ${grouped(more)} more`) : "",
    );
    return [];
  }

  #child(child: RecordedEvent, step: number, at: number): HTMLElement {
    const isLater = child.step > step;
    const fate = fateText(child, this.#playback.recording);
    const card = el(
      "li",
      { className: isLater ? "later" : "" },
      el("strong", {}, child.move),
      at < MAX_PICTURES ? new PictureView(this.#drawing.picture(child.board)).element : "",
      el("span", {}, valuesText(child)),
      el("span", { className: "fate" }, isLater ? `${fate}, at step ${grouped(child.step)}` : fate),
    );
    card.dataset.fate = child.kind;
    return card;
  }
}
