// The page's two explanations: of solvability, and of the search's first steps.
import type { Explanation } from "../inspect/explain.ts";
import type { Drawing } from "../puzzles/drawing.ts";
import { definitions, el } from "../reports/browser/dom.ts";
import { pictureLines } from "../reports/pictures/text.ts";
import type { TraceEvent } from "../solvers/meter.ts";
import { valuesText } from "./search_words.ts";

const LEVELS = 4;
const MAX_NODES = 60;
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

type Step = Exclude<TraceEvent, { event: "bound" }>;

interface TreeNode {
  step: Step;
  /** When the search took it, from 1. */
  taken?: number;
  children: TreeNode[];
}

/** The first pass of the forward search. A board tells apart two placements of one piece. */
function growTree(events: readonly TraceEvent[], drawing: Drawing): TreeNode | undefined {
  const second = events.findIndex(({ event }, at) => event === "bound" && at > 0);
  const nodes = new Map<string, TreeNode>();
  const lastTaken: TreeNode[] = [];
  let taken = 0;
  for (const step of second < 0 ? events : events.slice(0, second)) {
    if (step.event === "bound" || step.backward) continue;
    const depth = drawing.onlyEnd ? step.g : drawing.steps(step.path).length;
    const key = `${step.path} ${step.board}`;
    if (step.event === "take") {
      if (nodes.size === 0) nodes.set(key, { step, children: [] });
      const node = lastTaken[depth] = nodes.get(key) ?? { step, children: [] };
      taken++;
      node.taken ??= taken;
    } else if (depth <= LEVELS && nodes.size < MAX_NODES && !nodes.has(key)) {
      const node = { step, children: [] };
      nodes.set(key, node);
      lastTaken[depth - 1]?.children.push(node);
    }
  }
  return nodes.values().next().value;
}

function nodeView(
  { step, taken, children }: TreeNode,
  drawing: Drawing,
  solution: readonly string[],
): HTMLElement {
  const { path, board, g, h, f } = step;
  // Bars are too wide for a tree.
  const picture = drawing.picture(board);
  const grid = picture.blocks?.bars ? board : pictureLines(picture).join("\n");
  const isOnPath = !drawing.onlyEnd &&
    drawing.steps(path).every((name, at) => name === solution[at]);
  const box = el(
    "div",
    {
      className: `node${taken ? " taken" : ""}` +
        `${isOnPath ? " on-path" : ""}`,
    },
    el("strong", {}, step.event === "child" ? step.move : "start"),
    board.length <= MAX_BOARD_TEXT ? el("pre", {}, grid) : "\n",
    `${valuesText({ g, h: h ?? null, f: f ?? null })}\n`,
    taken ? `taken #${taken}` : step.event === "child" ? step.fate : "",
  );
  return el(
    "li",
    {},
    box,
    children.length > 0
      ? el("ul", {}, ...children.map((child) => nodeView(child, drawing, solution)))
      : "",
  );
}

export function treeView(
  strategy: string,
  events: readonly TraceEvent[],
  drawing: Drawing,
  solution: string,
): HTMLElement[] {
  const root = growTree(events, drawing);
  const title = el("h2", {}, `The search tree of ${strategy}`);
  if (!root) return [title, el("p", { className: "muted" }, "There are no steps to show.")];
  const note = `The first ${LEVELS} levels, as the first few hundred nodes left them.` +
    (!drawing.onlyEnd && solution ? " The solution's path has a heavy border." : "");
  return [
    title,
    el("p", { className: "muted" }, note),
    scrolling(el("ul", { className: "tree" }, nodeView(root, drawing, drawing.steps(solution)))),
  ];
}
