// For tests of reports and pages.
import { sandbox } from "../cli/testing.ts";
import { formatRow, RESULTS_HEADER } from "../records/rows.ts";
import { findProgram } from "../runner/programs.ts";
import { composeReport } from "./document.ts";
import { loadResults } from "./results.ts";
import { findSources } from "./sources.ts";

export const HOSTILE = `=1+1 </script><img src=x onerror=alert(1)> "'\\ |*_[a](b) $&%#{}~^`;

export function reportOn(path, request) {
  return composeReport(loadResults(findSources([path]), request), request);
}

/** The report's section on these rows. */
export function sectionOf(rows, request) {
  using box = sandbox({ "results.csv": resultsCsv(rows) });
  return reportOn(box.root, request).sections[0];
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
