import { assert, assertEquals, assertMatch } from "@std/assert";
import { lacks, sandbox } from "../cli/testing.ts";
import { CHART_NAMES } from "../records/report_parts.ts";
import { renderReport } from "./report.ts";
import { filesIn, HOSTILE, resultsCsv, series } from "./testing.ts";

const NAMES = [
  HOSTILE,
  "[x] *y --z ''q`` !` ?`",
  "Ünïcödé Łukasz İı ß 中文 Привет 🙂 α≥h₂ ą",
  "W".repeat(300),
  "plugin:heuristic,with=many,long=options,that=go,on=and,on2=forever",
  ...["a", "b", "c", "d", "e", "f", "g"].map((letter) => `idastar:pdb,partition=${letter}`),
];

function output(box, program, ...args) {
  const { stdout } = new Deno.Command(program, { args, cwd: box.path("paper") }).outputSync();
  return new TextDecoder().decode(stdout);
}

Deno.test("the paper compiles with any names, nothing overflows, and its figures are vectors", {
  ignore: lacks("pdflatex") || lacks("pdftohtml"),
}, async () => {
  const rows = NAMES.flatMap((name, at) =>
    series(name, 45, (n) => ({
      dataset: `${HOSTILE}${"x".repeat(90)}`,
      instance: `${NAMES[n % 4]}${n}`,
      optimal_length: 2 + n % 9,
      generated: 123_456_789 * (at + 1) * n,
      time_ms: (at + 1) * n,
      initial_h: n % 3,
      ...n % 7 === at ? { status: "timeout" } : { length: 2 + n % 9 + at % 3 },
    }))
  );
  using box = sandbox({
    "results.csv": resultsCsv(rows),
    "theme.json": '{ "axis": { "labelFontSize": 4 } }',
  });
  await renderReport(box.root, { paper: true, theme: box.path("theme.json") });
  const files = filesIn(box.path("paper"));
  await renderReport(box.root, { paper: true });
  assert(
    Object.entries(filesIn(box.path("paper"))).every(([name, bytes]) => files[name] === bytes),
  );

  const figures = Object.keys(files).filter((name) => name.endsWith(".pdf"));
  // Six of the charts have too many strategies for one figure.
  assertEquals(figures.length, CHART_NAMES.length + 6);
  for (const name of figures) {
    const page = output(box, "pdftohtml", "-xml", "-stdout", "-zoom", "2", name);
    const sizes = [...page.matchAll(/<fontspec id="\d+" size="(\d+)"/g)].map(([, size]) =>
      size / 2
    );
    const width = /<page .* width="(\d+)"/.exec(page)[1] / 2;
    assert(sizes.length > 0 && Math.min(...sizes) >= 7, `${name}: type of ${sizes} pt`);
    assert(width >= 215 && width <= 229, `${name} is ${width} pt wide`);
    assert(!/<image|8-puzzle|against/.test(page), `${name} has an image or a title`);
    assertMatch(output(box, "pdffonts", name), /DejaVuSans .* yes yes yes/);
  }

  for (const size of ["letterpaper", "a4paper,11pt"]) {
    box.write(
      "paper/sized.tex",
      box.read("paper/paper.tex").replace("twocolumn", `twocolumn,${size}`),
    );
    const log = output(box, "pdflatex", "-interaction=nonstopmode", "sized.tex");
    assertEquals(log.match(/^!.*|^Overfull.*|.*Float too large.*|.*multiply.defined.*/gm), null);
    assertMatch(log, /Output written on sized\.pdf/);
  }
  assertMatch(box.read("paper/sized.aux"), /\\newlabel\{tab:ranking\}[^]*\\newlabel\{fig:cactus\}/);
  assertMatch(output(box, "pdftotext", "sized.pdf", "-"), /<\/script><img/);
});
