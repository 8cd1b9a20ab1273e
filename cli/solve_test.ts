import { assert, assertEquals, assertMatch } from "@std/assert";
import { shellWords } from "../input/shell.ts";
import { COLUMNS } from "../records/rows.ts";
import { denoRun } from "../runner/installation.ts";
import { finish, lacks, sandbox, slowTest } from "./testing.ts";

const C1 = "0 2 3/1 4 5/7 8 6";

Deno.test("solve --json reads standard input, and prints the result columns", async () => {
  using box = sandbox();
  const child = box.start("solve - --json --strategy bnb,undo=true,improve=false", {
    stdin: "piped",
  });
  await new Blob(["5 1 3 4\n9 2 7 8\n16 6 15 11\n13 10 14 12\n"]).stream().pipeTo(child.stdin);
  const row = JSON.parse((await finish(child, 0)).out);
  assertEquals(Object.keys(row), COLUMNS);
  assertEquals([row.generated, row.length, row.optimal, row.goal, row.solutions], [
    33,
    10,
    true,
    "blank-last",
    null,
  ]);
});

slowTest(
  "solve --trace gives the published A* trace of C1, as JSON Lines and as bounded text",
  async () => {
    using box = sandbox();
    const words = ["solve", C1, "--strategy", "astar,undo=true", "--trace"];
    const events = (await box.run([...words, "--json"])).out.trim().split("\n").map((line) =>
      JSON.parse(line)
    );
    assertEquals(events.pop().solution, "DRRD");
    const told = events.map(({ event, move, f, g, h }) =>
      event === "take" ? ` ${g}+${h}=${f}:` : move
    ).join("");
    assertEquals(told, " 0+4=4:RD 1+3=4:URD 2+2=4:ULRD 3+1=4:ULD 4+0=4:");
    const { out, err } = await box.run([...words, "--trace-limit", "5"]);
    assertMatch(
      out,
      /take {2}1 2 3\/0 4 5\/7 8 6 {2}f = g \+ h = 1 \+ 3 = 4 {2}after D\n {3}U .* duplicate\n\n/,
    );
    assertMatch(err, /stops after 5 lines/);
  },
);

slowTest("solve explains an unsolvable board, and names the goal that it can reach", async () => {
  using box = sandbox();
  const { out } = await box.run(["solve", "1 2 3/4 6 5/7 8 0", "--explain"]);
  assertMatch(
    out,
    /goal blank-last[^]*Kurang\(i\) 0 0 0 0 0 1 0 0 0[^]*linear-conflict +4[^]*Unsolvable: .*solvable with --goal snail/,
  );
});

slowTest(
  "with no strategy, solve answers on a huge board and says that it is not proved optimal",
  async () => {
    using box = sandbox();
    assertMatch(
      (await box.run("solve --random 12x12 --seed 1 --optimum-nodes 1000")).out,
      /moves, not proved optimal[^]*Strategy +reduce/,
    );
  },
);

slowTest(
  "solve saves answers, and prints a pyramid by layers without colour in a pipe",
  async () => {
    using box = sandbox({ "p.txt": "2 2 2\nPYRAMID\nAA\nAA\nB" });
    const { out } = await box.run("solve p.txt --out a/p.svg", 0, { env: { NO_COLOR: "" } });
    assertMatch(out, /Layer 1 \(top\)\nB\n\nLayer 2\nAA\nAA\n/);
    assert(!out.includes("\x1b"));
    assertEquals(box.read("a/p.svg").match(/>[AB]</g).length, 5);
    await box.run(["solve", C1, "--out", "t.png"]);
    assertEquals(box.read("t.png").slice(1, 4), "PNG");
    await box.run(["solve", C1, "--out", "t.txt"]);
    assertMatch(box.read("t.txt"), /^Moves: DRRD\n\nStart +1: D/);
    assertMatch((await box.run("solve p.txt --out p.txt", 2)).err, /is the puzzle itself/);
  },
);

slowTest("in a terminal, solve animates in place and follows NO_COLOR", {
  ignore: lacks("script") || Deno.build.os !== "linux",
}, async () => {
  using box = sandbox({ "p.txt": "1 3 2\nDEFAULT\nAA\nB" });
  const solve = shellWords([
    Deno.execPath(),
    ...denoRun("cli/main.ts"),
    "solve",
    "p.txt",
    "--animate",
  ]);
  const command = `stty rows 40 cols 80; ${solve}`;
  for (const NO_COLOR of ["", "1"]) {
    const options = {
      args: ["-qec", command, "/dev/null"],
      cwd: box.root,
      env: { NO_COLOR, TERM: "xterm" },
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    };
    const { out } = await finish(new Deno.Command("script", options).spawn(), 0);
    assert(out.includes("\x1b[2FPiece 2 of 2"));
    assertEquals(out.includes("48;5;"), NO_COLOR === "");
  }
});

slowTest(
  "the answer comes before the exact solver, which is shown at work and stops at --timeout",
  async () => {
    using box = sandbox();
    const { out, err } = await box.run([
      "solve",
      "24 23 22 21 20/19 18 17 16 15/14 13 12 11 10/9 8 7 6 5/4 3 2 1 0",
      ..."--strategy reduce --timeout 3 --optimum-nodes 1e15".split(" "),
    ]);
    assertMatch(out, /Solved in \d+ moves, not proved optimal/);
    assertMatch(err, /the exact solver is at work[^]*was stopped after 3 s/);
  },
);
