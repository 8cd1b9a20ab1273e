import { assertEquals } from "@std/assert";
import { pathToFileURL } from "node:url";
import { lacks, sandbox, slowTest } from "../../cli/testing.ts";
import { renderReport } from "../../mod.ts";
import { openPage, resultsCsv, series } from "../testing.ts";

slowTest("a report's charts follow dark mode, and its files stay light", {
  ignore: lacks("chromium"),
}, async () => {
  using box = sandbox({ "results.csv": resultsCsv([...series("one", 3), ...series("two", 3)]) });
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
  }
  assertEquals([box.read("charts/nodes.svg").includes('fill="white"'), opened.problems], [
    true,
    [],
  ]);
});
