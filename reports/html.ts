// report.html: one file that needs no network. Its text and tables need no script either.
import { Buffer } from "node:buffer";
import { grouped } from "../formats/words.ts";
import type { PageData } from "./browser/report_data.ts";
import { browserModules, projectText } from "./browser_modules.ts";
import type { ReportDocument, Section } from "./document.ts";
import { escapeXml as text, scriptJson } from "./markup.ts";
import { pageRuns } from "./page_runs.ts";
import { packageFile } from "./render.ts";
import { sum } from "./statistics.ts";
import { htmlTable } from "./tables/table.ts";

const ENTRY = "reports/browser/report_page.ts";

function each<T>(items: readonly T[], html: (item: T, at: number) => string): string {
  return items.map(html).join("\n");
}

function list(items: readonly string[], attributes = ""): string {
  const entries = each(items, (item) => `<li>${text(item)}</li>`);
  return entries && `<ul${attributes}>${entries}</ul>`;
}

function verdictHtml(sections: readonly Section[]): string {
  const parts = each(
    sections,
    ({ analysis, headline }, at) =>
      `<div data-section="${at}"><h3>${text(analysis.name)}</h3>${list(headline)}</div>`,
  );
  return `<section id="verdict" class="card"><h2>Verdict</h2>
${parts || "<p>There are no rows.</p>"}</section>`;
}

function filterHtml(sections: readonly Section[]): string {
  const names = sections.flatMap(({ analysis }) => analysis.series.map((one) => one.strategy));
  const box = (name: string): string =>
    `<label><input type="checkbox" checked value="${text(name)}"> ${text(name)}</label>`;
  const option = ({ analysis }: Section, at: number): string =>
    `<option value="${at}">${text(analysis.name)}</option>`;
  return `<form id="filter" class="card">
<label>Dataset <select id="dataset"><option value="">All</option>
${each(sections, option)}</select></label>
<fieldset id="strategies"><legend>Strategies</legend>
${each([...new Set(names)], box)}</fieldset></form>`;
}

function sectionHtml({ analysis, verdicts, tables, charts }: Section, at: number): string {
  const words = list(verdicts);
  const figures = each(
    charts.drawn,
    ({ title }) => `<figure class="chart" role="img" aria-label="${title}"></figure>`,
  );
  return `<section data-section="${at}"><h2>${text(analysis.name)}</h2>
${each(tables, htmlTable)}
${words && `<details><summary>Every comparison in words</summary>${words}</details>`}
<div class="charts">${figures}</div>
${list(charts.omitted, ' class="muted"')}</section>`;
}

function runsHtml(sections: readonly Section[], held: number): string {
  const summaries = sections.flatMap(({ analysis }) => analysis.summaries);
  const total = sum(summaries.map(({ instances }) => instances));
  const sampled = `The page holds ${grouped(held)} of ${grouped(total)}; results.csv has them all.`;
  return `<section><h2>Runs</h2>
<p class="caption">Choose a run here, or a point of a scatter, to replay it.
${held < total ? sampled : ""}</p>
<p><label>Find <input id="find" type="search" placeholder="instance or status"></label></p>
<div class="scroll" tabindex="0"><table id="runs"></table></div>
<p><button id="more">Show more</button> <span id="shown" class="muted"></span></p></section>
<dialog id="replay" aria-labelledby="replay-title"><h3 id="replay-title"></h3>
<p id="replay-facts"></p><div id="replay-player"></div>
<form method="dialog"><button>Close</button></form></dialog>`;
}

function libraryScript(name: string): string {
  const code = new TextDecoder().decode(packageFile(name, `${name}.min.js`))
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

export function htmlReport(report: ReportDocument): string {
  const { title, warnings, sections, method, provenance } = report;
  const data: PageData = {
    sections: sections.map(({ analysis: { name, puzzle }, charts }) => ({
      name,
      puzzle,
      charts: charts.drawn.map(({ spec }) => spec),
    })),
    runs: pageRuns(sections),
  };
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>${text(title)}</title>
<style>${projectText("reports/browser/style.css")}</style></head>
<body><main>
<h1>${text(title)}</h1>
${each(warnings, (warning) => `<p class="warning" role="alert">${text(warning)}</p>`)}
${verdictHtml(sections)}
${filterHtml(sections)}
${each(sections, sectionHtml)}
${runsHtml(sections, data.runs.length)}
<section><h2>Method</h2>
${each(method, (paragraph) => `<p>${text(paragraph)}</p>`)}</section>
<section id="provenance"><h2>Provenance</h2><dl>
${each(provenance, ([label, value]) => `<dt>${text(label)}</dt><dd>${text(value)}</dd>`)}
</dl></section>
</main>
${scripts(data)}
</body></html>
`;
}
