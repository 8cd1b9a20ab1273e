import { assertEquals } from "@std/assert";
import { Ajv } from "ajv";
import { sandbox } from "../../cli/testing.ts";
import { CHART_NAMES } from "../../records/report_parts.ts";
import { packageFile } from "../render.ts";
import { renderReport } from "../report.ts";
import { reportOn, resultsCsv, series } from "../testing.ts";
import { COLUMN, PHONE } from "./style.ts";

/** Strategies that differ in every way: in engine, effort and quality, and in what stops them. */
function rowsOf(dataset, strategies, instances, longest, extra = () => ({})) {
  return Array.from({ length: strategies }, (_, at) =>
    series(`s${at}`, instances, (n) => ({
      dataset,
      engine: at % 2 ? "plain" : "compiled",
      optimal_length: 2 + n % 4,
      generated: (at + 1) * n,
      time_ms: (at + 1) * n,
      initial_h: at % 3,
      ...dataset === "heavy" && { move_cost: "heavy", optimal_cost: 9 + n },
      ...at > 0 && n === at + 1
        ? { status: at % 3 ? "timeout" : "gave_up" }
        : { length: 2 + n % 4 + at * longest, ...extra(n, at) },
    }))).flat();
}

Deno.test("every chart that is written, and those of the page and the paper, follow Vega-Lite's schema", async () => {
  const schema = JSON.parse(
    new TextDecoder().decode(packageFile("vega-lite", "vega-lite-schema.json")),
  );
  const isValid = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  const heavy = (n, at) => ({
    cost: 9.5 + n + at,
    optimal: false,
  });
  using box = sandbox({
    "results.csv": resultsCsv([
      ...rowsOf("two", 2, 601, 1),
      ...rowsOf("many", 8, 9, 50),
      ...rowsOf("heavy", 3, 9, 0, heavy),
    ]),
  });
  await renderReport(box.root);
  const written = [...Deno.readDirSync(box.path("charts"))].filter(({ name }) =>
    name.endsWith(".vl.json")
  )
    .map(({ name }) => [name, JSON.parse(box.read(`charts/${name}`))]);
  assertEquals(written.length, 3 * CHART_NAMES.length);
  const { sections, style } = reportOn(box.root);
  const others = [style.with(PHONE), style.with(COLUMN)].flatMap((own) =>
    sections.flatMap(({ charts }) =>
      charts.drawn.map(({ name, draw }) => [name, own.frame(draw(own))])
    )
  );
  assertEquals(
    [...written, ...others].filter(([, spec]) => !isValid(spec)).map(([name]) => name),
    [],
  );
  const [, scatter] = written.find(([name]) => name.startsWith("scatter"));
  scatter.concat[0].usermeta = {};
  assertEquals(isValid(scatter), false);
});
