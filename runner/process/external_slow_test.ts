import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  finish,
  IS_LINUX,
  IS_WINDOWS,
  isAlive,
  lacks,
  sandbox,
  scriptSolver,
  until,
} from "../../cli/testing.ts";
import { exists } from "../../input/files.ts";
import { packing } from "../../puzzles/packing/family.ts";
import { tiles } from "../../puzzles/tiles/family.ts";
import { Complaint, SolverOutput } from "./external_output.ts";

const TILES = (text) => tiles.solverAnswer(tiles.parse("1 2 3/4 5 6/0 7 8", "blank-last"), text);
const PACKING = (text) => packing.solverAnswer(packing.parse("2 2 2/DEFAULT/AA/BB"), text);

Deno.test("a line is the protocol's only if all of it fits", () => {
  const solved = (solution, rest) => ({ status: "solved", solution, ...rest });
  for (
    const [text, said, puzzle = TILES] of [
      ["solution RR\nSolution found in 0.01 s", solved("RR")],
      ["Solution:\nSolution: r, r\r\nSolution:\nsolution length 2", solved("RR")],
      ["solution", solved("")],
      ["Solution not found\ngave_up", { status: "gave_up" }],
      ["Solution found in 0.01 s\ngenerated 5 nodes\nunsolvable boards: 0", {}],
      ["solution RRX", solved("RRX")],
      [
        "time_ms 1.5e1\nexpanded: 3\nsolution RR",
        solved("RR", { detail: "own_time_ms=15", expanded: 3 }),
      ],
      ["solution aa/bb\nSolution found", solved("AA/BB"), PACKING],
    ]
  ) {
    const answer = new SolverOutput(puzzle);
    for (const line of text.split("\n")) answer.read(line);
    assertEquals(answer.said, said, text);
  }
});

Deno.test("a failure's detail has the error, and no stack frame", () => {
  for (
    const [text, expected] of [
      [
        'Exception in thread "main" java.lang.OutOfMemoryError: heap\n\tat Solver.main(Solver.java:3)\n\t... 2 more',
        'Exception in thread "main" java.lang.OutOfMemoryError: heap',
      ],
      [
        'Traceback (most recent call last):\n  File "s.py", line 1\n    raise Error\nKeyError: 3',
        "KeyError: 3",
      ],
      ["s.js:1\nthrow x\n^\n\nTypeError: no\n    at main\n\nNode.js v20.1.0", "TypeError: no"],
      [
        "thread 'main' panicked at a.rs:2:5:\nindex 9\nnote: run with it",
        "thread 'main' panicked at a.rs:2:5: index 9",
      ],
      [
        "terminate called after throwing an instance of 'std::bad_alloc'\n  what():  full",
        "what():  full",
      ],
      ["loading\nno module named numpy\n", "no module named numpy"],
    ]
  ) {
    const complaint = new Complaint();
    for (const line of text.split("\n")) complaint.read(line);
    assertEquals(complaint.text, expected);
  }
});

async function rowsOf(box, solvers, limits, status = 0) {
  box.write("b.txt", "4 1 3/0 2 5");
  box.write("e.json", JSON.stringify({ solvers, datasets: ["b.txt"], limits }));
  await box.run("bench e.json --out run --no-report --jobs 2", status);
  return box.rows("run");
}

const IDLE = "setInterval(() => {}, 1000);";
/** Starts a process in a group of its own, and writes its id to the file `name`. */
const start = (name, code) =>
  `const args = ["eval", "--no-config", ${JSON.stringify(code)}];
  const child = new Deno.Command(Deno.execPath(), { args, detached: true }).spawn();
  child.unref(); Deno.writeTextFileSync("${name}", String(child.pid));`;

Deno.test("an external solver's whole process tree is held to the limits", async () => {
  using box = sandbox();
  const rows = await rowsOf(
    box,
    [
      scriptSolver(
        "from-file",
        "console.log('Solution:', Deno.readTextFileSync(Deno.args[0]).includes('4 1 3') && 'u r d r')",
        "{file}",
      ),
      scriptSolver("wrong", "console.log('solution RRRR')"),
      scriptSolver("crashes", "console.error('no module named numpy'); Deno.exit(1)"),
      scriptSolver("silent", "console.log('Solution found in 1 s')"),
      scriptSolver("counts", `console.log("generated 99999"); ${IDLE}`),
      scriptSolver("leaves-child", `${start("left", IDLE)} console.log("gave_up")`),
      scriptSolver(
        "child-eats",
        `${start("eater", `globalThis.x = new Uint8Array(7e8).fill(1); ${IDLE}`)} ${IDLE}`,
      ),
    ],
    { timeout: 60, memory: 600, maxNodes: 1000 },
    1,
  );
  assertEquals(
    rows.map(({ status }) => status),
    ["solved", "invalid", "error", "error", "node_limit", "gave_up", "memory_limit"],
  );
  assertEquals([rows[0].solution, rows[0].optimal, rows[0].generated], ["URDR", true, undefined]);
  assertEquals(rows[2].detail, "exit status 1: no module named numpy");
  assertMatch(rows[3].detail, /"Solution found in 1 s" is none/);
  await until(
    () => !["left", "eater"].some((name) => isAlive(+box.read(name))),
    "the children to end",
  );
});

Deno.test("an external solver is stopped at the time limit", async () => {
  using box = sandbox();
  const [row] = await rowsOf(box, [scriptSolver("sleeps", IDLE)], { timeout: 1.5 });
  assert(
    row.status === "timeout" && row.time_ms >= 1500 && row.time_ms < 4000,
    `${row.time_ms} ms`,
  );
});

Deno.test(
  "pages that forked processes share count once",
  { ignore: lacks("python3") || !IS_LINUX },
  async () => {
    const script = `import os, time
table = b"x" * 100_000_000
for _ in range(4):
    if os.fork() == 0: time.sleep(0.5); os._exit(0)
for _ in range(4): os.wait()
print("solution URDR")`;
    using box = sandbox();
    const [row] = await rowsOf(box, [{ name: "forks", command: ["python3", "-c", script] }], {
      memory: 300,
    });
    assertEquals(row.status, "solved");
  },
);

Deno.test(
  "Ctrl-C ends a child that has left its group and its parent",
  { ignore: !IS_LINUX },
  async () => {
    using box = sandbox({
      "b.txt": "4 1 3/0 2 5",
      "s.sh":
        "(setsid sh -c 'echo $$ >new; mv new left; exec sleep 100' >/dev/null 2>&1 &); sleep 100",
    });
    const child = box.start(["compare", "--solver", "s=sh s.sh", "--dataset", "b.txt"]);
    await until(() => exists(box.path("left")), "the child");
    child.kill("SIGINT");
    await finish(child, 130);
    await until(() => !isAlive(+box.read("left")), "the child to end");
  },
);

Deno.test("on Windows ./solver finds solver.cmd", { ignore: !IS_WINDOWS }, async () => {
  using box = sandbox({ "solver.cmd": "@echo solution URDR\r\n" });
  const [row] = await rowsOf(box, [{ name: "batch", command: ["./solver"] }], {});
  assertEquals(row.status, "solved");
});
