// For tests of reports and pages.
import { parse } from "@std/csv";
import { sandbox } from "../cli/testing.ts";
import { formatRow, RESULTS_HEADER } from "../records/rows.ts";
import { projectPath } from "../runner/installation.ts";
import { findProgram } from "../runner/programs.ts";
import { composeReport } from "./document.ts";
import { loadResults } from "./results.ts";
import { findSources } from "./sources.ts";
import { csvFiles } from "./tables/csv.ts";

export const HOSTILE = `=1+1 </script><img src=x onerror=alert(1)> "'\\ |*_[a](b) $&%#{}~^`;

export function reportOn(path, request) {
  return composeReport(loadResults(findSources([path]), request), request);
}

/** A run.json, with these limits and with these strategies declared optimal. */
export function runJson({ name = "compare", limits = {}, earlierLimits = [], optimal = [] }) {
  const stored = projectPath("experiments/testdata/format1/run.json");
  const run = JSON.parse(Deno.readTextFileSync(stored));
  const whole = (own) => ({ timeout: 60, memory: 2048, ...own });
  return JSON.stringify({
    ...run,
    experiment: { ...run.experiment, name, strategies: [], limits: whole(limits) },
    strategies: optimal.map((spec) => ({ spec, optimal: true })),
    earlierLimits: earlierLimits.map(whole),
  });
}

/** The report on these rows. `run` is for `runJson`; without it there is no such file. */
export function reportOf(rows, { run, ...request } = {}) {
  using box = sandbox({ "results.csv": resultsCsv(rows), ...run && { "run.json": runJson(run) } });
  return reportOn(box.root, request);
}

export function sectionOf(rows, request) {
  return reportOf(rows, request).sections[0];
}

/** The rows of one of a section's CSV files, each as these columns with spaces between. */
export function csvColumns({ analysis }, file, ...columns) {
  return parse(csvFiles([analysis])[file], { skipFirstRow: true })
    .map((row) => columns.map((column) => row[column]).join(" "));
}

/** A table's rows, each as one text. */
export function lines({ rows }) {
  return rows.map((row) => row.map(({ text }) => text).join(" | "));
}

/** Every file under a folder, by its path. */
export function filesIn(folder, prefix = "") {
  return Object.fromEntries(
    [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
      isDirectory
        ? Object.entries(filesIn(`${folder}/${name}`, `${prefix}${name}/`))
        : [[prefix + name, Deno.readFileSync(`${folder}/${name}`).toBase64()]]
    ),
  );
}

/**
 * A results file. Each row is a solved run on a board two moves from the goal, but for what it
 * says.
 */
export function resultsCsv(rows) {
  const usual = {
    dataset: "d",
    puzzle: "tiles",
    size: "3x3",
    board: "1 2 3/4 5 6/0 7 8",
    goal: "blank-last",
    repeat: 1,
    engine: "plain",
    optimal_length: 2,
    generated: 10,
    time_ms: 1,
  };
  return RESULTS_HEADER + rows.map((row) => {
    const answer = row.status ? {} : { status: "solved", solution: "RR", length: 2, optimal: true };
    return formatRow({ ...usual, ...answer, ...row, instance: String(row.instance) });
  }).join("");
}

export function series(strategy, count, make = () => ({})) {
  return Array.from(
    { length: count },
    (_, at) => ({ strategy, instance: at + 1, ...make(at + 1) }),
  );
}

/** A page that records its errors, and any request that leaves the page's own origin. */
export async function openPage(url) {
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
  ];
  const { chromium } = await import("playwright-core"); // It takes half a second to load.
  const browser = await chromium.launch({ executablePath: findProgram("chromium"), args });
  const page = await browser.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on(
    "console",
    (message) =>
      message.type() === "error" && !/status of 4/.test(message.text()) &&
      problems.push(message.text()),
  );
  page.on("dialog", (dialog) => problems.push("a dialog") && dialog.dismiss());
  page.on(
    "request",
    (request) =>
      !/^(data|blob):/.test(request.url()) && !request.url().startsWith(url) &&
      problems.push(request.url()),
  );
  await page.goto(url);
  const overflows = async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    return await page.evaluate(() => document.documentElement.scrollWidth > 360);
  };
  return { page, problems, overflows, [Symbol.asyncDispose]: () => browser.close() };
}
