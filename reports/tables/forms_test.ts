// A table as plain text, Markdown, HTML and LaTeX.
import { assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import { latexParagraph, latexTable } from "./latex.ts";
import { escapeLatex, textWidth } from "./latex_text.ts";
import { plainTable } from "./plain.ts";
import { htmlTable, markdownTable } from "./table.ts";

/** The first column has words, and the others numbers. */
function tableOf([head, ...rows]) {
  return {
    name: "t",
    title: "Title",
    caption: "How to read it.",
    keys: 1,
    columns: head.map((title, at) => ({ title, numeric: at > 0 })),
    rows: rows.map((row) => row.map((text) => ({ text }))),
  };
}

Deno.test("plain text lines up by the terminal's columns, wraps names, and then comes in parts", () => {
  assertEquals(
    plainTable(tableOf([["Name", "n"], ["中文名", "10"], ["e\u0301", "2"]])).split("\n"),
    [
      "Name     n",
      "中文名  10",
      "e\u0301        2",
    ],
  );
  const table = tableOf([["Name", "Count", "Time"], ["astar:manhattan,weight=2", "1,000", "5"]]);
  assertEquals(plainTable(table, 37).split("\n")[1], "astar:manhattan,weight=2  1,000     5");
  assertEquals(plainTable(table, 36).split("\n"), [
    "Name              Count  Time",
    "astar:manhattan,  1,000     5",
    "weight=2",
  ]);
  assertEquals(plainTable(table, 26).split("\n\n").map((part) => part.split("\n")[0]), [
    "Name              Count",
    "Name              Time",
  ]);
  assertEquals(plainTable(table, 27).split("\n")[0], "Name             Count Time");
  table.columns[2].follows = true;
  assertEquals(plainTable(table, 26).split("\n").length, 3);
  // The widest gives way first. A heading may wrap, but a number never does.
  const both = tableOf([["a".repeat(18), "b".repeat(30)], ["x", "1".repeat(20)]]);
  assertEquals(plainTable(both, 44).split("\n")[0], `${"a".repeat(18)}  ${"b".repeat(24)}`);
  assertEquals(plainTable(both, 30).split("\n")[0], `${"a".repeat(16)} ${"b".repeat(20)}`);
});

Deno.test("Markdown and HTML keep a cell as text, and know which columns are numbers", () => {
  const table = tableOf([["Name", "n"], ["a|<b>", "1"]]);
  assertEquals(markdownTable(table).split("\n"), [
    "| Name     | n |",
    "| -------- | -: |",
    "| a\\|\\<b\\> | 1 |",
    "",
    "How to read it.",
    "",
  ]);
  Object.assign(table.rows[0][0], { strategy: "a&" });
  Object.assign(table.rows[0][1], { value: 1 });
  assertEquals(htmlTable(table).split("\n"), [
    '<div class="scroll" tabindex="0"><table class="figures t"><thead><tr><th scope="col"><button>' +
    'Name</button></th><th scope="col" class="number"><button>n</button></th></tr></thead><tbody>',
    '<tr data-strategy="a&#38;"><td>a|&#60;b&#62;</td><td class="number" data-value="1">1</td></tr>',
    "</tbody></table></div>",
    '<p class="caption">How to read it.</p>',
  ]);
});

Deno.test("any text is set in LaTeX as itself", () => {
  assertEquals(
    ["50% & $x_1", "a--b-c''", "é í ≥", "中ą"].map(escapeLatex),
    ["50\\% \\& \\$x\\_1", "a-{}-b-c'{}'", "\\'{e} \\'{\\i} $\\geq$", "{[}U+4E2D{]}{[}U+0105{]}"],
  );
  assertEquals(escapeLatex("ǭ й"), "{[}U+01ED{]} {[}U+0439{]}");
  assertEquals(
    latexParagraph("a,b idastar:pdb,prune=true"),
    "a,b idastar:\\allowbreak{}pdb,\\allowbreak{}prune=true",
  );
  assertEquals(latexParagraph("中中中").split("\\allowbreak").length, 2);
  assertAlmostEquals(textWidth("i1W#"), 0.36 + 0.54 + 1.25 + 0.9);
});

// At 8 pt a digit takes 4.32 pt, and a column 6 pt more than its text.
const digits = (count) => "1".repeat(count);
const floatsOf = (rows) =>
  latexTable(tableOf(rows), "boards", "t").split(/(?=\\begin\{table)/).slice(1);

Deno.test("a LaTeX table takes one column or two, and is cut where it is too wide or too long", () => {
  assertEquals(latexTable(tableOf([["Name", "n"], ["a_b", "1"]]), "boards", "t").split("\n"), [
    "% Needs \\usepackage{booktabs}",
    "\\begin{table}[tp]",
    "  \\centering\\sloppy",
    "  \\caption{Title: boards. How to read it.}",
    "  \\label{tab:t}",
    "  \\smallskip\\fontsize{8}{9.5}\\selectfont\\setlength{\\tabcolsep}{3pt}",
    "  \\begin{tabular}{lr}",
    "    \\toprule",
    "    Name & n \\\\",
    "    \\midrule",
    "    a\\_b & 1 \\\\",
    "    \\bottomrule",
    "  \\end{tabular}",
    "\\end{table}",
    "",
  ]);
  // Each column takes 49.2 pt: four fit in 220, and nine in 450.
  const across = (count) =>
    floatsOf(Array(2).fill(Array(count).fill(digits(10)))).map((float) =>
      /\{(table\*?)\}[^]*\{tabular\}\{(\w+)\}/.exec(float).slice(1).join(" ")
    );
  assertEquals([4, 5, 9, 10].map(across), [["table lrrr"], ["table* lrrrr"], ["table* lrrrrrrrr"], [
    "table* lrrrrrrrr",
    "table lr",
  ]]);
  const down = (count, text = "1") => floatsOf(Array(count + 1).fill([text, "1"]));
  assertEquals([
    down(39).length,
    down(40).length,
    down(19, digits(31)).length,
    down(20, digits(31)).length,
  ], [1, 2, 1, 2]);
  // A caption of 1,000 digits takes 28 lines of 13.64 pt in a column, and 14 across the page.
  const firstPart = (columns, length) => {
    const table = {
      ...tableOf(Array(41).fill(Array(columns).fill(digits(10)))),
      caption: digits(length),
    };
    return latexTable(table, "", "t").split("\\bottomrule")[0].match(/\\\\$/gm).length;
  };
  assertEquals([firstPart(2, 1000), firstPart(5, 1000), firstPart(2, 5000)], [13, 33, 8]);
  assertMatch(
    down(40)[1],
    /\\caption\{Title, continued: boards\. How to read it\.\}\n {2}\\label\{tab:t:2\}/,
  );
  assertEquals(down(39 * 12 + 1).flatMap((float, at) => float.includes("\\clearpage") ? at : []), [
    11,
  ]);
});

Deno.test("a cut leaves a ratio with its mean, and gives each part the engines", () => {
  const table = tableOf([[..."ABCDEFGHIJK"], Array(11).fill(digits(10))]);
  Object.assign(table.columns[8], { follows: true });
  Object.assign(table.columns[9], { repeats: true });
  const headings = (text) => text.match(/^ *A .*/gm).map((line) => line.replace(/\W/g, ""));
  assertEquals(headings(latexTable(table, "", "t")), ["ABCDEFGJ", "AHIJK"]);
  assertEquals(headings(plainTable(table, 100)), ["ABCDEFGJ", "AHIJK"]);
});

Deno.test("in LaTeX a long name wraps, and tighter where that saves a cut", () => {
  const firstCell = (name, columns) =>
    floatsOf([Array(columns).fill("1"), [name, ...Array(columns - 1).fill(digits(10))]])[0]
      .split("\\midrule\n")[1].split(" & ")[0].trim();
  const wrapped = (...lines) => `\\begin{tabular}[t]{@{}l@{}}${lines.join("\\\\")}\\end{tabular}`;
  assertEquals(firstCell(digits(30), 2), digits(30));
  assertEquals(firstCell(`${digits(20)},${digits(20)}`, 2), wrapped(`${digits(20)},`, digits(20)));
  assertEquals(firstCell(digits(30), 8), wrapped(digits(16), digits(14)));
  assertEquals(firstCell(digits(30), 10), digits(30));
  assertEquals(
    firstCell(digits(201), 2),
    wrapped(...Array(6).fill(digits(30)), `${digits(20)}\\ldots{}`),
  );
  assertMatch(
    floatsOf([["a", digits(15)], ["a", "1"]])[0],
    /\{tabular\}\[b\]\{@\{\}r@\{\}\}1{14}\\\\1\\end/,
  );
});
