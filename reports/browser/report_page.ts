// The script of report.html.
import { costText, figure, grouped } from "../../input/words.ts";
import { MAPS } from "../../puzzles/maps.ts";
import { labelIn } from "../engine_marks.ts";
import { darkChart } from "./dark_chart.ts";
import { all, byId, darkMode, el } from "./dom.ts";
import { type Player, playerOf } from "./player.ts";
import type { PageData, PageRun } from "./report_data.ts";
import { makeSortable, onSort, type SortKey } from "./sorting.ts";

interface Embedded {
  view: {
    addEventListener(
      type: "click",
      listener: (event: Event, item?: { datum?: Record<string, unknown> }) => void,
    ): void;
  };
  finalize(): void;
}
declare function vegaEmbed(element: HTMLElement, spec: unknown, options: object): Promise<Embedded>;

const PAGE_ROWS = 50;
const data: PageData = JSON.parse(byId("data").textContent);
for (const [name, text] of Object.entries(data.maps)) MAPS.set(name, text);
const dataset = byId<HTMLSelectElement>("dataset");
const find = byId<HTMLInputElement>("find");
const dialog = byId<HTMLDialogElement>("replay");
const labels = all<HTMLInputElement>("#strategies input").map(({ value }) => value);
let hidden = new Set<string>();
let rowsShown = PAGE_ROWS;
let player: Player | undefined;

function isShown(section: number): boolean {
  return dataset.value === "" || Number(dataset.value) === section;
}

/** In a chart, a name may have its engine after it. */
function isHidden(name?: string): boolean {
  return name !== undefined && hidden.has(labelIn(labels, name));
}

function replay(section: number, strategy: string, id: string): void {
  const run = data.runs.find((run) =>
    run.section === section && run.strategy === strategy && run.id === id
  );
  byId("replay-title").textContent = `${strategy} on instance ${id}`;
  byId("replay-facts").textContent = run
    ? [
      run.status,
      run.length !== undefined && `length ${run.length}`,
      run.cost !== run.length && `cost ${costText(run.cost!)}`,
      run.optimalCost !== undefined && `optimum ${costText(run.optimalCost)}`,
      run.nodes !== undefined && `${grouped(Math.round(run.nodes))} nodes`,
      run.goal && `goal ${run.goal}`,
      run.detail,
    ].filter(Boolean).join(", ")
    : "This run did not fit in the page. results.csv has its board and solution.";
  player = run?.board ? playerOf({ ...run, puzzle: data.sections[section].puzzle }) : undefined;
  byId("replay-player").replaceChildren(player?.element ?? "");
  dialog.showModal();
}

/** A chart's specification without the rows, panels and legend entries of hidden strategies. */
function visiblePart(spec: unknown): unknown {
  const whole = JSON.stringify(spec, (_, value) => data.shared[value?.shared] ?? value);
  return JSON.parse(whole, (_, value) => {
    if (Array.isArray(value)) {
      return value.filter((item) => !isHidden(item?.strategy ?? item?.description));
    }
    if (value?.field !== "strategy" || !value.scale) return value;
    const { domain, range }: { domain: string[]; range?: string[] } = value.scale;
    const isKept = (_: string, at: number): boolean => !isHidden(domain[at]);
    return {
      ...value,
      scale: { domain: domain.filter(isKept), ...(range && { range: range.filter(isKept) }) },
    };
  });
}

const phone = matchMedia("(max-width: 640px)");
const drawn = new Map<
  HTMLElement,
  { without: Set<string>; spec: unknown; isDark: boolean; chart: Embedded }
>();
let drawing = Promise.resolve();

/** Those that can be seen, and are not yet as the filter and the screen want them. */
async function drawCharts(): Promise<void> {
  document.body.ariaBusy = "true";
  for (const [section, { charts }] of data.sections.entries()) {
    for (const [at, element] of all(`section[data-section="${section}"] .chart`).entries()) {
      const [without, spec] = [hidden, charts[at][phone.matches ? "narrow" : "wide"]];
      const [old, isDark] = [drawn.get(element), darkMode.matches];
      if (!isShown(section) || element.closest("details:not([open])")) continue;
      if (old?.without === without && old.spec === spec && old.isDark === isDark) continue;
      old?.chart.finalize();
      const part = visiblePart(spec);
      const chart = await vegaEmbed(element, isDark ? darkChart(part) : part, {
        tooltip: { theme: isDark ? "dark" : "light" },
        renderer: "svg",
        actions: false,
      });
      drawn.set(element, { without, spec, isDark, chart });
      chart.view.addEventListener("click", (_, item) => {
        const { strategy, instance } = item?.datum ?? {};
        if (typeof instance === "string") {
          replay(section, labelIn(labels, String(strategy)), instance);
        }
      });
      await new Promise((resolve) => setTimeout(resolve)); // Keeps the page responsive.
    }
  }
  document.body.ariaBusy = null;
}

function redraw(): void {
  drawing = drawing.then(drawCharts);
}

/** A link may lead to a part that is folded away, or that the filter hides. */
function reveal(hash: string): void {
  const target = document.getElementById(hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
  if (!target?.hidden) return;
  dataset.value = "";
  applyFilter();
}

const hasCosts = data.runs.some(({ cost, length }) => cost !== length);
const COLUMNS: [string, (run: PageRun) => SortKey][] = [
  ["Dataset", (run) => data.sections[run.section].name],
  ["Instance", (run) => run.id],
  ["Strategy", (run) => run.strategy],
  ["Status", (run) => run.status],
  [hasCosts ? "Cost" : "Length", (run) => run.cost],
  ["Optimum", (run) => run.optimalCost],
  ["Nodes", (run) => run.nodes],
  ["Time (ms)", (run) => run.time],
];
const FIRST_NUMBER = 4;
const runsBody = el("tbody");

function runRow(run: PageRun): HTMLElement {
  const cells = COLUMNS.map(([, valueOf], at) => {
    const value = valueOf(run) ?? "-";
    const text = typeof value === "string"
      ? value
      : Number.isInteger(value)
      ? grouped(value)
      : figure(value);
    const content = at === 1
      ? el("button", { className: "link", ariaLabel: `Replay ${run.strategy} on ${text}` }, text)
      : text;
    return el("td", { className: at >= FIRST_NUMBER ? "number" : "" }, content);
  });
  return el("tr", { onclick: () => replay(run.section, run.strategy, run.id) }, ...cells);
}

function listRuns(): void {
  const words = find.value.trim().toLowerCase();
  const runs = data.runs.filter(({ section, strategy, id, status }) =>
    isShown(section) && !hidden.has(strategy) &&
    (id.toLowerCase().includes(words) || status.startsWith(words))
  );
  runsBody.replaceChildren(...runs.slice(0, rowsShown).map(runRow));
  byId("shown").textContent = `${grouped(Math.min(rowsShown, runs.length))} of ` +
    `${grouped(runs.length)} shown`;
  byId("more").hidden = runs.length <= rowsShown;
}

function applyFilter(): void {
  const unchecked = all<HTMLInputElement>("#strategies input").filter(({ checked }) => !checked)
    .map(({ value }) => value);
  if (unchecked.length !== hidden.size) hidden = new Set(unchecked);
  for (const part of all("[data-section]")) part.hidden = !isShown(Number(part.dataset.section));
  for (const part of all("[data-strategy]")) part.hidden = hidden.has(part.dataset.strategy!);
  listRuns();
  redraw();
}

const headers = COLUMNS.map(([title], at) =>
  el("th", { scope: "col", className: at >= FIRST_NUMBER ? "number" : "" }, el("button", {}, title))
);
byId("runs").append(el("thead", {}, el("tr", {}, ...headers)), runsBody);
onSort(byId("runs"), (column, order) => {
  data.runs.sort((a, b) => order(COLUMNS[column][1](a), COLUMNS[column][1](b)));
  listRuns();
});
all<HTMLTableElement>("table.figures").forEach(makeSortable);
byId("filter").addEventListener("change", applyFilter);
find.addEventListener("input", listRuns);
byId("more").addEventListener("click", () => {
  rowsShown *= 4;
  listRuns();
});
dialog.addEventListener("keydown", (event) => player?.transport.handleKey(event));
dialog.addEventListener("close", () => player?.transport.pause());
for (const link of all<HTMLAnchorElement>("nav a")) link.onclick = () => reveal(link.hash);
document.addEventListener("toggle", redraw, true);
for (const query of [phone, darkMode]) query.addEventListener("change", redraw);
applyFilter();
reveal(location.hash);
