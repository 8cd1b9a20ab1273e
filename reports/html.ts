// report.html: one file that needs no network. Its text and tables need no script either.
import { Buffer } from "node:buffer";
import { grouped } from "../formats/words.ts";
import type { PageData, PageRun } from "./browser/report_data.ts";
import { browserModules, projectText } from "./browser_modules.ts";
import type { ReportDocument, Section } from "./document.ts";
import { escapeXml as text, scriptJson } from "./markup.ts";
import { packageFile } from "./render.ts";
import { htmlTable } from "./tables/table.ts";

/** Characters of runs that a page holds for its table and its replays. */
const RUN_BUDGET = 3e6;
const ENTRY = "reports/browser/report_page.ts";

/** All of a section's runs if they fit. If not: faults first, then the scatter's points, then a spread. */
function embeddedRuns({ analysis, charts }: Section, section: number, budget: number): PageRun[] {
  const { instances, series } = analysis;
  const plotted = new Set(
    [...JSON.stringify(charts.drawn.at(-1)).matchAll(/"instance":("(?:[^"\\]|\\.)*")/g)].map((
      [, id],
    ) => JSON.parse(id)),
  );
  const stride = Math.ceil(instances.length * series.length * 250 / budget);
  const isFaulty = (at: number): boolean =>
    series.some(({ runs }) => runs[at]?.status === "invalid" || runs[at]?.status === "error");
  const indices = [...instances.keys()];
  const wanted = new Set([
    ...indices.values().filter(isFaulty).take(50),
    ...indices.filter((at) => plotted.has(instances[at].id)),
    ...indices.filter((at) => at % stride === 0),
    ...(stride < 4 ? indices : []),
  ]);
  const kept = new Map<number, PageRun[]>();
  for (const at of wanted) {
    const { id, board, goal, optimum } = instances[at];
    const own = series.flatMap(({ strategy, runs }): PageRun[] => {
      if (!runs[at]) return [];
      const { status, length, nodes, time, solution, detail } = runs[at];
      return [{
        section,
        id,
        strategy,
        status,
        length,
        optimum,
        nodes,
        time,
        board,
        goal,
        solution,
        detail,
      }];
    });
    const size = scriptJson(own).length;
    if (size > budget) continue;
    budget -= size;
    kept.set(at, own);
  }
  return [...kept].sort(([a], [b]) => a - b).flatMap(([, runs]) => runs);
}

function list(items: readonly string[], kind = ""): string {
  return items.length > 0
    ? `<ul${kind && ` class="${kind}"`}>${
      items.map((item) => `<li>${text(item)}</li>`).join("\n")
    }</ul>`
    : "";
}

function sectionHtml({ analysis, verdicts, tables, charts }: Section, at: number): string {
  return `<section data-section="${at}"><h2>${text(analysis.name)}</h2>
${tables.map(htmlTable).join("\n")}
${
    verdicts.length > 0
      ? `<details><summary>Every comparison in words</summary>${list(verdicts)}</details>`
      : ""
  }
<div class="charts">${
    charts.drawn.map(({ title }) =>
      `<figure class="chart" role="img" aria-label="${title}"></figure>`
    ).join("")
  }</div>
${list(charts.omitted, "muted")}</section>`;
}

function scripts(): string {
  const libraries = ["vega", "vega-lite", "vega-embed"].map((name) => {
    const code = new TextDecoder().decode(packageFile(name, `${name}.min.js`));
    return `<script>${
      code.replace(/\/\/# sourceMappingURL=.*/, "").replace(/<(?=\/script|!--)/gi, "\\x3c")
    }</script>`;
  });
  const imports = [...browserModules(ENTRY, (path) => path)]
    .map((
      [path, code],
    ) => [path, `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`]);
  return [
    ...libraries,
    `<script type="importmap">${scriptJson({ imports: Object.fromEntries(imports) })}</script>`,
    `<script type="module">import "${ENTRY}";</script>`,
  ].join("\n");
}

export function htmlReport(
  { title, warnings, sections, method, provenance }: ReportDocument,
): string {
  const runs = sections.flatMap((section, at) =>
    embeddedRuns(section, at, RUN_BUDGET / sections.length)
  );
  const total = sections.flatMap(({ analysis }) => analysis.summaries).reduce(
    (sum, { instances }) => sum + instances,
    0,
  );
  const data: PageData = {
    sections: sections.map(({ analysis: { name, puzzle }, charts }) => ({
      name,
      puzzle,
      charts: charts.drawn.map(({ spec }) => spec),
    })),
    runs,
  };
  const strategies = new Set(
    sections.flatMap(({ analysis }) => analysis.series.map(({ strategy }) => strategy)),
  );
  const boxes = [...strategies].map((name) =>
    `<label><input type="checkbox" checked value="${text(name)}"> ${text(name)}</label>`
  );
  const options = sections.map(({ analysis }, at) =>
    `<option value="${at}">${text(analysis.name)}</option>`
  );
  const sampled = runs.length < total
    ? ` The page holds ${grouped(runs.length)} of the ${
      grouped(total)
    } runs; results.csv has them all.`
    : "";
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>${text(title)}</title>
<style>${projectText("reports/browser/style.css")}</style></head>
<body><main>
<h1>${text(title)}</h1>
${warnings.map((warning) => `<p class="warning" role="alert">${text(warning)}</p>`).join("\n")}
<section id="verdict" class="card"><h2>Verdict</h2>
${
    sections.map(({ analysis, headline }, at) =>
      `<div data-section="${at}"><h3>${text(analysis.name)}</h3>${list(headline)}</div>`
    ).join("\n") || "<p>There are no rows.</p>"
  }
</section>
<form id="filter" class="card"><label>Dataset <select id="dataset"><option value="">All</option>${
    options.join("")
  }</select></label>
<fieldset id="strategies"><legend>Strategies</legend>${boxes.join("\n")}</fieldset></form>
${sections.map(sectionHtml).join("\n")}
<section><h2>Runs</h2>
<p class="caption">Choose a run here, or a point of a scatter, to replay it.${sampled}</p>
<p><label>Find <input id="find" type="search" placeholder="instance or status"></label></p>
<div class="scroll" tabindex="0"><table id="runs"></table></div>
<p><button id="more">Show more</button> <span id="shown" class="muted"></span></p></section>
<section><h2>Method</h2>${
    method.map((paragraph) => `<p>${text(paragraph)}</p>`).join("\n")
  }</section>
<section id="provenance"><h2>Provenance</h2>
<dl>${
    provenance.map(([label, value]) => `<dt>${text(label)}</dt><dd>${text(value)}</dd>`).join("\n")
  }</dl></section>
</main>
<dialog id="replay" aria-labelledby="replay-title"><h3 id="replay-title"></h3><p id="replay-facts"></p><div id="replay-player"></div>
<form method="dialog"><button>Close</button></form></dialog>
<script id="data" type="application/json">${scriptJson(data)}</script>
${scripts()}
</body></html>
`;
}
