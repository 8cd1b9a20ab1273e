import { assert, assertEquals, assertMatch } from "@std/assert";
import { parse, stringify } from "@std/csv";
import { Buffer } from "node:buffer";
import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { lacks, sandbox, slowTest } from "../cli/testing.ts";
import { CHART_NAMES } from "../records/report_parts.ts";
import { projectPath } from "../runner/installation.ts";
import { COLUMN, PHONE } from "./charts/style.ts";
import { svgOf } from "./render.ts";
import { renderReport } from "./report.ts";
import { filesIn, HOSTILE, openPage, reportOn, resultsCsv, series } from "./testing.ts";

slowTest(
  "compare gives its verdict, and report makes the same bytes, also from a spreadsheet's copy",
  async () => {
    using box = sandbox();
    const { out } = await box.run(
      "compare --heuristic misplaced --heuristic manhattan --dataset depth,min=8,max=12,count=5 --out run",
    );
    assertMatch(
      out,
      /astar:manhattan generates [\d.]+ times fewer nodes than astar:misplaced \(95% interval [\d.]+ to [\d.]+, on 15 boards\)\.\n/,
    );
    const [header, ...rows] = parse(box.read("run/results.csv")).map((row) => row.reverse());
    const saved = [
      header.map((name) => name.toUpperCase()),
      ...rows.reverse().map((row) =>
        row.map((cell) => cell.replace(/^(\d+)\.(\d+)$/, "$1,$2").replace(/^true$/, "TRUE"))
      ),
    ];
    box.write(
      "copy/results.csv",
      Buffer.from(`\ufeff${stringify(saved, { separator: ";", headers: false })}`, "utf16le"),
    );
    box.write("copy/run.json", box.read("run/run.json"));
    const { summary, verdict } = await renderReport(box.path("copy"));
    assert(out.includes(verdict) && out.includes(summary.split("\n").slice(2).join("\n")));
    const [original, copy] = ["run", "copy"].map((folder) => ({
      ...filesIn(box.path(folder)),
      "results.csv": "",
      ".lock": "",
    }));
    assertEquals(Object.keys(original).filter((name) => name.startsWith("charts/")).length, 33);
    assertEquals(
      Object.keys({ ...original, ...copy }).filter((name) => original[name] !== copy[name]),
      [],
    );
    assertMatch(
      box.read("run/report.md"),
      /"Solution length over optimal length" is left out: no solution is longer than another/,
    );
  },
);

function compose(files) {
  using box = sandbox(files);
  return reportOn(box.root);
}

slowTest("odd results break no chart and print no NaN", async () => {
  const atStart = () => ({
    length: 0,
    optimal_length: 0,
    solution: "",
    generated: 1,
    time_ms: 0,
    initial_h: 0,
  });
  for (
    const rows of [
      [],
      series("one", 1),
      [...series("a", 2, atStart), ...series("b", 2, () => ({ ...atStart(), length: 2 }))],
      [...series("none", 3, () => ({ status: "timeout" })), ...series("all", 3)],
      [
        ...series("none", 2, () => ({ status: "error" })),
        ...series("neither", 2, () => ({ status: "unsolvable", optimal_length: undefined })),
      ],
      [
        ...series("constructor", 700, (n) => ({ time_ms: n })),
        ...series(
          "__proto__",
          700,
          (n) => ({ generated: undefined, time_ms: n % 9, length: 2 * n }),
        ),
      ],
    ]
  ) {
    const { sections, style } = compose({ "results.csv": resultsCsv(rows) });
    for (const { title, sentences, ranking, tables, charts } of sections) {
      assertEquals(charts.drawn.length + charts.omitted.length, CHART_NAMES.length);
      const texts = [
        title,
        ...sentences,
        ...[ranking, ...tables].flatMap((
          { rows, caption },
        ) => [caption, ...rows.flat().map(({ text }) => text)]),
      ];
      for (const own of [style, style.with(rows.length % 4 ? PHONE : COLUMN)]) {
        for (const { draw } of charts.drawn) texts.push(await svgOf(own.frame(draw(own))));
      }
      for (const text of texts) assert(!/NaN|Infinity|undefined/.test(text), text.slice(0, 200));
    }
  }
});

Deno.test("the report warns of unlike CPUs, missing rows and a false claim of optimality", () => {
  const run = JSON.parse(
    Deno.readTextFileSync(projectPath("experiments/testdata/format1/run.json")),
  );
  run.machines = ["x", "y"].map((host) => ({ ...run.machines[0], host, cpu: `CPU ${host}` }));
  const rows = series("astar:manhattan", 2, (n) => ({ host: "xy"[n - 1], length: 2 * n }));
  const { warnings } = compose({
    "results.csv": resultsCsv(rows),
    "run.json": JSON.stringify(run),
  });
  assertMatch(
    warnings.join("\n"),
    /^NOT OPTIMAL: astar:manhattan .*4 moves where 2 suffice\n.*partial: 2 of 30.*\n.*unlike CPUs.*CPU x on x; CPU y on y/,
  );
});

Deno.test("the report warns of a map that was edited", () => {
  using box = sandbox();
  cpSync(projectPath("experiments/testdata/format2"), box.root, { recursive: true });
  assertEquals(reportOn(box.root).warnings, []);
  const [{ name }] = Deno.readDirSync(box.path("maps"));
  box.write(`maps/${name}`, box.read(`maps/${name}`).replace(".", "@") + "@");
  assertEquals(reportOn(box.root).warnings.map((warning) => warning.includes(name)), [true]);
});

slowTest("names stay text in every form, and the page works offline", async (test) => {
  const rows = [
    ...series(
      "plain",
      8,
      (n) => ({ dataset: HOSTILE, generated: 10 * n, instance: `${HOSTILE}${n}` }),
    ),
    ...series(
      HOSTILE,
      8,
      (n) => ({
        dataset: HOSTILE,
        generated: 900 * n,
        engine: "python",
        instance: `${HOSTILE}${n}`,
        solution: "UDRR",
        length: 4,
      }),
    ),
    {
      strategy: "packer",
      dataset: "other",
      instance: "p",
      puzzle: "packing",
      board: "1 3 2/DEFAULT/AA/B",
      goal: "",
      solution: "AAB",
      optimal_length: undefined,
    },
  ];
  using box = sandbox({ "results.csv": resultsCsv(rows) });
  await renderReport(box.root);
  const suffix = [...Deno.readDirSync(box.path("tables"))].find(({ name }) =>
    /^nodes-ratio.*tex/.test(name)
  ).name.slice(11, -4);
  assertEquals(parse(box.read("summary.csv"))[2].slice(0, 3), [
    `'${HOSTILE}`,
    "tiles",
    `'${HOSTILE}`,
  ]);
  assert(
    box.read(`tables/effort${suffix}.tex`).includes(String.raw`\$\&\%\#\{\}\textasciitilde{}`),
  );
  assert(
    box.read("report.md").includes(
      String.raw`\=1+1 \</script\>\<img src=x onerror=alert(1)\> "'\\ \|\*\_\[a\](b) \$\&%\#{}\~^`,
    ),
  );
  assertMatch(box.read(`charts/cactus${suffix}.svg`), /=1\+1 &lt;\/script&gt;&lt;img/);

  await test.step({
    name: "in a browser",
    ignore: lacks("chromium"),
    async fn() {
      await using opened = await openPage(pathToFileURL(box.path("report.html")).href);
      const { page } = opened;
      const settled = () =>
        page.waitForFunction(() => !document.body.ariaBusy && document.querySelector(".chart svg"));
      const board = () => page.locator("#replay [data-board]").getAttribute("data-board");
      await settled();
      assertEquals(await page.locator("h2").first().textContent(), "Across the datasets");
      assertEquals(await page.locator("h2").nth(1).textContent(), "8-puzzle, 2 moves, 8 boards");
      const main = await page.locator(".chart svg").first().boundingBox();
      assert(main.y < 900, `the main chart is at ${main.y}`);
      assertEquals(await page.locator("table:visible").count(), 3);

      await page.getByRole("link", { name: "Runs" }).click();
      assert(await page.locator("#runs").isVisible());
      await page.evaluate(() =>
        document.querySelectorAll("details").forEach((one) => one.open = true)
      );
      await page.waitForFunction(() => !document.querySelector(".chart:not(:has(svg))"));
      await settled();

      const effort = page.locator("table.effort").first();
      for (const first of ["plain", HOSTILE]) {
        await effort.getByRole("button", { name: "Nodes", exact: true }).click();
        assertEquals(await effort.locator("td").first().textContent(), first);
      }

      await page.locator('section[data-section="0"] .chart').last().locator(
        ".mark-symbol.role-mark path",
      ).first().click();
      assertEquals(
        await page.locator("#replay-title").textContent(),
        `${HOSTILE} on instance ${HOSTILE}1`,
      );
      await page.keyboard.press("ArrowRight");
      assertEquals(await board(), "1 2 3/0 5 6/4 7 8");
      await page.keyboard.press("End");
      assertEquals(await board(), "1 2 3/4 5 6/7 8 0");
      await page.keyboard.press("Escape");

      await page.getByRole("checkbox", { name: "plain" }).uncheck();
      await page.waitForFunction(() =>
        ![...document.querySelectorAll(".chart .role-legend-label")].some((label) =>
          label.textContent.startsWith("plain")
        )
      );
      await settled();
      assertEquals([
        await page.locator("#runs tbody tr").count(),
        await effort.locator("tbody tr:visible").count(),
      ], [9, 1]);
      await page.locator("#dataset").selectOption("1");
      await page.locator("#runs tbody button").click();
      await page.getByRole("button", { name: "Previous" }).click();
      assertEquals(await board(), "AA_");
      assertEquals([await opened.overflows(), opened.problems], [false, []]);
      // On a phone the ranking needs no scrolling, and the chart is drawn anew, not shrunk.
      await page.waitForFunction(() =>
        +document.querySelector("#dataset-2 .chart svg")?.getAttribute("width") < 360
      );
      assert(
        await page.locator("#dataset-2 .scroll").first().evaluate((one) =>
          one.scrollWidth <= one.clientWidth
        ),
      );
    },
  });
});
