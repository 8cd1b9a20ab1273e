// report.html: one file that needs no network. Its text and tables need no script either.
import { Buffer } from "node:buffer";
import { escapeXml as text, scriptJson } from "../../input/markup.ts";
import { grouped } from "../../input/words.ts";
import { sum } from "../analysis/statistics.ts";
import type { PageData } from "../browser/report_data.ts";
import { browserModules, projectText } from "../browser_modules.ts";
import type { DrawnChart } from "../charts/catalogue.ts";
import { PHONE } from "../charts/style.ts";
import { openingTables, type ReportDocument, type Section } from "../document.ts";
import { bundleOf } from "../render.ts";
import { htmlTable, type Table } from "../tables/table.ts";
import { pageMaps, pageRuns, withSteps } from "./page_runs.ts";

const ENTRY = "reports/browser/report_page.ts";

function each<T>(items: readonly T[], html: (item: T, at: number) => string): string {
  return items.map(html).join("\n");
}

function list(items: readonly string[], attributes = ""): string {
  const entries = each(items, (item) => `<li>${text(item)}</li>`);
  return entries && `<ul${attributes}>${entries}</ul>`;
}

function folded(summary: string, html: string, id?: string): string {
  const attributes = id ? ` id="${id}" class="part"` : "";
  return html && `<details${attributes}><summary>${text(summary)}</summary>\n${html}</details>`;
}

function navHtml(sections: readonly Section[]): string {
  const links = [
    ...sections.map(({ title }, at) => [`dataset-${at + 1}`, title]),
    ["all-runs", "Runs"],
    ["method", "Method"],
    ["provenance", "Provenance"],
  ];
  return `<nav>${each(links, ([id, title]) => `<a href="#${id}">${text(title)}</a>`)}</nav>`;
}

function filterHtml(sections: readonly Section[]): string {
  const names = sections.flatMap(({ analysis }) => analysis.series.map(({ label }) => label));
  const box = (name: string): string =>
    `<label><input type="checkbox" checked value="${text(name)}"> ${text(name)}</label>`;
  const option = ({ title }: Section, at: number): string =>
    `<option value="${at}">${text(title)}</option>`;
  return `<form id="filter" class="card">
<label>Dataset <select id="dataset"><option value="">All</option>
${each(sections, option)}</select></label>
<fieldset id="strategies"><legend>Strategies</legend>
${each([...new Set(names)], box)}</fieldset></form>`;
}

function figureHtml({ title, screenCaption }: DrawnChart): string {
  return `<figure><div class="chart" role="img" aria-label="${text(title)}"></div>
<figcaption><b>${text(title)}.</b> ${text(screenCaption)}</figcaption></figure>`;
}

function sectionHtml(section: Section, at: number): string {
  const { analysis, title, sentences, ranking, tables, charts } = section;
  const [main, ...more] = charts.drawn;
  const gallery = `<div class="charts">${each(more, figureHtml)}</div>`;
  const omitted = list(charts.omitted, ' class="muted"');
  return `<section id="dataset-${at + 1}" data-section="${at}"><h2>${text(title)}</h2>
<p class="spec">${text(analysis.name)}</p>
${htmlTable(ranking)}
<div class="answer">${list(sentences, ' class="verdict"')}
${main ? figureHtml(main) : ""}</div>
${folded(`More charts (${more.length})`, (more.length > 0 ? gallery : "") + omitted)}
${each(tables, (table) => folded(table.title, htmlTable(table)))}</section>`;
}

function openingHtml(table: Table): string {
  return `<section id="${table.name}"><h2>${text(table.title)}</h2>\n${htmlTable(table)}</section>`;
}

function runsHtml(sections: readonly Section[], held: number): string {
  const summaries = sections.flatMap(({ analysis }) => analysis.summaries);
  const total = sum(summaries.map(({ instances }) => instances));
  const sampled = `The page holds ${grouped(held)} of ${grouped(total)}; results.csv has them all.`;
  return `<p class="caption">Choose a run here, or a point of a scatter, to replay it.
${held < total ? sampled : ""}</p>
<p><label>Find <input id="find" type="search" placeholder="instance or status"></label></p>
<div class="scroll" tabindex="0"><table id="runs"></table></div>
<p><button id="more">Show more</button> <span id="shown" class="muted"></span></p>`;
}

function libraryScript(name: string): string {
  const code = bundleOf(name)
    .replace(/\/\/# sourceMappingURL=.*/, "")
    .replace(/<(?=\/script|!--)/gi, "\\x3c");
  return `<script>${code}</script>`;
}

function scripts(data: PageData): string {
  const imports = [...browserModules(ENTRY, (path) => path)].map((
    [path, code],
  ) => [path, `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`]);
  return `<script id="data" type="application/json">${scriptJson(data)}</script>
${each(["vega", "vega-lite", "vega-embed"], libraryScript)}
<script type="importmap">${scriptJson({ imports: Object.fromEntries(imports) })}</script>
<script type="module">import "${ENTRY}";</script>`;
}

/** A chart is there in two layouts, which share their rows. */
function pageData({ sections, style, folders }: ReportDocument): PageData {
  const puzzles = sections.map(({ analysis }) => analysis.puzzle);
  const runs = withSteps(pageRuns(sections), puzzles, folders);
  const styles = [style, style.with(PHONE)];
  const places = new Map<string, number>();
  const shared = (key: string, value: unknown): unknown =>
    key === "data" && value instanceof Object && "values" in value
      ? { shared: places.getOrInsert(JSON.stringify(value), places.size) }
      : value;
  return {
    sections: sections.map(({ title, analysis: { puzzle }, charts }) => ({
      name: title,
      puzzle,
      charts: charts.drawn.map(({ draw }) => {
        const [wide, narrow] = styles.map((one) => JSON.stringify(one.frame(draw(one)), shared));
        return { wide: JSON.parse(wide), narrow: JSON.parse(narrow) };
      }),
    })),
    shared: [...places.keys()].map((json) => JSON.parse(json)),
    runs,
    maps: pageMaps(runs, folders),
  };
}

export function htmlReport(report: ReportDocument): string {
  const { title, description, warnings, sections, method, provenance } = report;
  const data = pageData(report);
  const facts = each(
    provenance,
    ([label, value]) => `<dt>${text(label)}</dt><dd>${text(value)}</dd>`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>${text(title)}</title>
<style>${["style", "report"].map((name) => projectText(`reports/browser/${name}.css`)).join("")}
</style></head>
<body><main>
<h1>${text(title)}</h1>
${each(description, (paragraph) => `<p>${text(paragraph)}</p>`)}${navHtml(sections)}
${each(warnings, (warning) => `<p class="warning" role="alert">${text(warning)}</p>`)}
${each(openingTables(report), openingHtml)}
${folded("Filter", filterHtml(sections))}
${each(sections, sectionHtml) || "<p>There are no rows.</p>"}
${folded("Runs", runsHtml(sections, data.runs.length), "all-runs")}
${folded("Method", each(method, (paragraph) => `<p>${text(paragraph)}</p>`), "method")}
${folded("Provenance", `<dl>${facts}</dl>`, "provenance")}
<dialog id="replay" aria-labelledby="replay-title"><h3 id="replay-title"></h3>
<p id="replay-facts"></p><div id="replay-player"></div>
<form method="dialog"><button>Close</button></form></dialog>
</main>
${scripts(data)}
</body></html>
`;
}
