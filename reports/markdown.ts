import type { ReportDocument } from "./document.ts";
import { escapeMarkdown as text, markdownTable } from "./tables/table.ts";

function list(items: readonly string[]): string[] {
  return items.length > 0 ? [items.map((item) => `- ${text(item)}`).join("\n")] : [];
}

export function markdownReport(
  { title, warnings, sections, method, provenance }: ReportDocument,
): string {
  const blocks = [
    `# ${text(title)}`,
    ...warnings.map((warning) => `> **Warning.** ${text(warning)}`),
    "## Verdict",
    ...(sections.length === 0 ? ["There are no rows."] : []),
    ...sections.flatMap((
      { analysis, headline },
    ) => [`On ${text(analysis.name)}:`, ...list(headline)]),
    ...sections.flatMap(({ analysis, suffix, verdicts, tables, charts }) => [
      `## ${text(analysis.name)}`,
      ...list(verdicts),
      ...tables.map((table) => markdownTable(table).trimEnd()),
      ...charts.drawn.map(({ name, title }) => `![${title}](charts/${name}${suffix}.svg)`),
      ...list(charts.omitted),
    ]),
    "## Method",
    ...method.map(text),
    "## Provenance",
    ...list(provenance.map(([label, value]) => `${label}: ${value}`)),
  ];
  return `${blocks.join("\n\n")}\n`;
}
