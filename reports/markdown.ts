import type { DrawnChart } from "./charts/catalogue.ts";
import { openingTables, type ReportDocument, type Section } from "./document.ts";
import { escapeMarkdown as text, markdownTable } from "./tables/table.ts";

function list(items: readonly string[]): string[] {
  return items.length > 0 ? [items.map((item) => `- ${text(item)}`).join("\n")] : [];
}

function image({ suffix }: Section, { name, title }: DrawnChart): string {
  return `![${title}](charts/${name}${suffix}.svg)`;
}

function answer(section: Section): string[] {
  const { title, analysis, sentences, ranking, charts } = section;
  return [
    `## ${text(title)}`,
    `Dataset: ${text(analysis.name)}`,
    ...list(sentences),
    markdownTable(ranking).trimEnd(),
    ...charts.drawn.slice(0, 1).map((chart) => image(section, chart)),
  ];
}

function detail(section: Section): string[] {
  const { title, tables, charts } = section;
  const blocks = [
    ...tables.flatMap((table) => [`### ${text(table.title)}`, markdownTable(table).trimEnd()]),
    ...charts.drawn.slice(1).map((chart) => image(section, chart)),
    ...list(charts.omitted),
  ];
  return blocks.length > 0 ? [`## In detail: ${text(title)}`, ...blocks] : [];
}

export function markdownReport(report: ReportDocument): string {
  const { title, description, warnings, sections, method, provenance } = report;
  const blocks = [
    `# ${text(title)}`,
    ...description.map(text),
    ...warnings.map((warning) => `> **Warning.** ${text(warning)}`),
    ...(sections.length === 0 ? ["There are no rows."] : []),
    ...openingTables(report).flatMap((
      table,
    ) => [`## ${table.title}`, markdownTable(table).trimEnd()]),
    ...sections.flatMap(answer),
    ...sections.flatMap(detail),
    "## Method",
    ...method.map(text),
    "## Provenance",
    ...list(provenance.map(([label, value]) => `${label}: ${value}`)),
  ];
  return `${blocks.join("\n\n")}\n`;
}
