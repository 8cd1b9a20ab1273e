// Steps through an answer. The report and the solver page both use it.
import { drawingOf, type DrawnAnswer, playbackFor } from "../../puzzles/drawings.ts";
import { el } from "./dom.ts";
import { PictureView } from "./picture_view.ts";
import { Transport } from "./transport.ts";

export interface Player {
  element: HTMLElement;
  transport: Transport;
}

export function playerOf(answer: DrawnAnswer): Player {
  const drawing = drawingOf(answer);
  const [names, at] = [drawing.steps(answer.solution), playbackFor(answer)];
  const [view, steps] = [new PictureView(at(0)), names.length];
  const start = drawing.onlyEnd ? "empty board" : "start";
  // About 20 seconds in all, but neither a crawl nor a blur.
  const speed = Math.max(2.5, Math.min(33, steps / 20));
  const transport = new Transport("Step", steps, speed, (step) => {
    view.show(at(step));
    return `Step ${step} of ${steps}: ${step > 0 ? drawing.describe(names[step - 1]) : start}`;
  });
  transport.seek(drawing.onlyEnd || drawing.showsPath ? steps : 0);
  const controls = steps > 0 ? transport.element : "";
  return { element: el("div", { className: "player" }, view.element, controls), transport };
}
