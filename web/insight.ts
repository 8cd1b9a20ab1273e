// The page's two explanations: of solvability, and of the search's first steps.
import type { Explanation } from "../inspect/explain.ts";
import type { Drawing } from "../puzzles/drawing.ts";
import { definitions, el } from "../reports/browser/dom.ts";
import { pictureLines } from "../reports/pictures/text.ts";
import type { Playback } from "./playback.ts";
import { fateText, valuesText } from "./search_words.ts";
import { TREE_LEVELS, TREE_NODES, type TreeNode, treeTop } from "./tree_top.ts";

/** Larger boards are not drawn in the tree's nodes. */
const MAX_BOARD_TEXT = 160;

function scrolling(content: HTMLElement): HTMLElement {
  return el("div", { className: "scroll", tabIndex: 0 }, content);
}

export function explanationView({ table, argument, heuristics }: Explanation): HTMLElement[] {
  const row = ({ title, values }: { title: string; values: number[] }): HTMLElement =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, title),
      ...values.map((value) => el("td", {}, String(value))),
    );
  const values = Object.entries(heuristics).map((
    [name, value],
  ): [string, string] => [name, String(typeof value === "number" ? +value.toFixed(3) : value)]);
  return [
    el("h2", {}, "Is it solvable?"),
    ...(table ? [scrolling(el("table", {}, ...table.map(row)))] : []),
    el("p", {}, argument.join(" ")),
    ...(values.length > 0 ? [el("h3", {}, "Heuristic values"), definitions(values)] : []),
  ];
}

export function treeView(
  strategy: string,
  playback: Playback,
  drawing: Drawing,
  solution: string,
): HTMLElement[] {
  const top = treeTop(playback);
  if (!top) return [];
  const hasPath = !drawing.onlyEnd && solution !== "";

  /** `rest` has the solution's steps from this node on, if the node is on its path. */
  function nodeView({ event, level, taken, children }: TreeNode, rest?: string[]): HTMLElement {
    const { board, move } = event;
    // Bars are too wide for a tree.
    const picture = drawing.picture(board);
    const grid = picture.blocks?.bars ? board : pictureLines(picture).join("\n");
    const box = el(
      "div",
      { className: "node" },
      el("strong", {}, level === 0 ? "start" : move),
      board.length <= MAX_BOARD_TEXT ? el("pre", {}, grid) : "",
      `${valuesText(event)}\n`,
      taken ? `taken #${taken}` : fateText(event, playback.recording),
    );
    box.classList.toggle("taken", taken !== undefined);
    box.classList.toggle("on-path", rest !== undefined);
    const below = children.map((child) => nodeView(child, rest && after(child.event.move, rest)));
    return el("li", {}, box, below.length > 0 ? el("ul", {}, ...below) : "");
  }

  /** A jump is one move of several steps. */
  function after(move: string, rest: string[]): string[] | undefined {
    const steps = move === rest[0] ? [move] : drawing.steps(move);
    return steps.every((step, at) => step === rest[at]) ? rest.slice(steps.length) : undefined;
  }

  const root = nodeView(top, hasPath ? drawing.steps(solution) : undefined);
  const note = `The first ${TREE_LEVELS} levels, up to ${TREE_NODES} nodes.` +
    (hasPath ? " The solution's path has a heavy border." : "");
  return [
    el("h2", {}, `The search tree of ${strategy}`),
    el("p", { className: "muted" }, note),
    scrolling(el("ul", { className: "tree" }, root)),
  ];
}
