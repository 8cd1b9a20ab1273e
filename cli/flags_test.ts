import { assertEquals, assertThrows } from "@std/assert";
import { Arguments, helpText } from "./flags.ts";

const flags = {
  out: { value: "DIR", summary: "a" },
  strategy: { value: "S", repeats: true, summary: "b" },
  sbatch: { value: "OPTION", repeats: true, summary: "c" },
  "no-report": { summary: "d" },
};

function parsed(line, most = 0) {
  const args = new Arguments(line.split(" "), { usage: "FILE", operands: [0, most], flags });
  const given = Object.keys(flags).filter((name) => args.has(name));
  return [Object.fromEntries(given.map((name) => [name, args.list(name)])), ...args.operands];
}

Deno.test("a value may start with a dash, a flag may take several, and words stay text", () => {
  for (
    const [line, most, expected] of [
      ["--out 007 --no-report", 0, [{ out: ["007"], "no-report": ["true"] }]],
      ["-- -out=a=b", 0, [{ out: ["a=b"] }]],
      ["--out -1 --strategy a b --strategy=1e3", 0, [{ out: ["-1"], strategy: ["a", "b", "1e3"] }]],
      ["--sbatch=--array=1-5 --sbatch --out", 0, [{ sbatch: ["--array=1-5", "--out"] }]],
      ["--strategy a 0123 - -1,2 -- --out", 4, [{ strategy: ["a"] }, "0123", "-", "-1,2", "--out"]],
      ["--no-report false", 1, [{ "no-report": ["true"] }, "false"]],
      ["--out -- --out out", 0, undefined],
    ]
  ) {
    if (expected) assertEquals(parsed(line, most), expected, line);
    else assertThrows(() => parsed(line, most), Error, "--out is given twice");
  }
});

Deno.test("a wrong flag is named", () => {
  for (
    const [line, message] of [
      ["--out", "--out needs a value: --out DIR"],
      ["--out=", "--out needs a value"],
      ["--out --no-report", "--out needs a value"],
      ["--no-report=no", "--no-report takes no value"],
      ["--without-report", 'unknown flag "--without-report"'],
      ["--constructor", 'unknown flag "--constructor"'],
      ["--out a b", 'unexpected "b"'],
    ]
  ) assertThrows(() => parsed(line), Error, message);
});

Deno.test("help lines up by the columns of a terminal", () => {
  const wide = { a: { value: "文件", summary: "one" }, b: { value: "FILE", summary: "two" } };
  const lines = helpText("x", "X", { usage: "", flags: wide, examples: [""] }).split("\n");
  assertEquals(lines.slice(4, 6), ["  --a 文件  one", "  --b FILE  two"]);
});
