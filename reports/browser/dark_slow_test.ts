import { assertEquals } from "@std/assert";
import { pathToFileURL } from "node:url";
import { lacks, sandbox, slowTest } from "../../cli/testing.ts";
import { renderReport } from "../../mod.ts";
import { openPage, resultsCsv, series } from "../testing.ts";

slowTest("a report's charts follow dark mode, and its files stay light", {
  ignore: lacks("chromium"),
}, async () => {
  const run = (n) => ({ length: 2 + n % 4, optimal_length: 2 + n % 4, generated: 10 * n });
  // These get a legend of sizes, whose marks Vega-Lite makes black.
  const stopped = (n) => n % 4 < 3 ? run(n) : { optimal_length: 5, status: "timeout" };
  using box = sandbox({
    "results.csv": resultsCsv([...series("one", 16, run), ...series("two", 16, stopped)]),
  });
  await renderReport(box.root);
  await using opened = await openPage(pathToFileURL(box.path("report.html")).href);
  const { page } = opened;
  await page.evaluate(() => document.querySelectorAll("details").forEach((one) => one.open = true));
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await page.waitForFunction((isDark) => {
      const isDim = (colour) => +/\d+/.exec(colour)[0] < 128;
      return [...document.querySelectorAll(".chart")].every((chart) => {
        const [svg, texts] = [chart.querySelector("svg"), [...chart.querySelectorAll("text")]];
        return svg && isDim(getComputedStyle(svg).backgroundColor) === isDark &&
          texts.every((text) => isDim(getComputedStyle(text).fill) !== isDark);
      });
    }, colorScheme === "dark");
    const hasBlack = await page.locator(".chart [fill=black], .chart [stroke=black]").count() > 0;
    assertEquals(hasBlack, colorScheme === "light");
  }
  assertEquals([box.read("charts/nodes.svg").includes('fill="white"'), opened.problems], [
    true,
    [],
  ]);
});
