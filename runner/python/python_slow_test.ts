import { assert, assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { IS_LINUX, IS_WINDOWS, lacks, processesIn, sandbox, until } from "../../cli/testing.ts";
import { exists } from "../../input/files.ts";
import { projectPath } from "../installation.ts";

const test = (name, fn) => Deno.test({ name, fn, ignore: IS_WINDOWS || lacks("python3") });
const python = (code) => `from puzzlebench import heuristic\n${code.replace(/^ {4}/gm, "")}\n`;
const countsOf = (rows, part) =>
  rows.filter(({ strategy }) => strategy.includes(part))
    .map(({ status, solution, generated, initial_h }) => [status, solution, generated, initial_h]);

test("Python and TypeScript heuristics give the same counts on every family", async () => {
  using box = sandbox({
    "jugs.csv": Deno.readTextFileSync(projectPath("examples/jugs.csv")),
    "h.py": python(`
    @heuristic(puzzles=["tiles"])
    def py(s):
        assert s.goal[s.home[1]] == 1 and s.rows * s.cols == len(s["tiles"])
        s.home.clear()  # Each call has its own copy.
        return sum(a != b for a, b in zip(s.tiles, s.goal)) / 2

    @heuristic(name="py", puzzles=["pancake"])
    def stack(sizes):
        return sizes != sorted(sizes)

    @heuristic(name="py", puzzles=["rush-hour"])
    def lot(s):
        return len(set(s.rows[s.exit.row].split(s.primary)[-1]) - {"."})

    @heuristic(name="py", puzzles=["grid"])
    def place(s):
        walls = sum(not s.isFree(s.x + dx, s.y + dy) for dx, dy in [(-1, 0), (0, -1), (2, 0), (0, 2)])
        return abs(s.x - s.goal.x) + abs(s.y - s.goal["y"]) + walls + s.diagonals

    @heuristic(name="py", puzzles=["jugs"])
    def jugs(s):
        return float("inf") if s["water"] == s["sizes"] else abs(s.water[0] - s.target)`),
    "h.ts": `const on = (puzzle, estimate) => ({ name: "ts", puzzles: [puzzle], estimate });
    export default [
      on("tiles", (s) => s.tiles.filter((tile, at) => tile !== s.goal[at]).length / 2),
      on("pancake", (sizes) => +sizes.some((size, at) => size !== at + 1)),
      on("rush-hour", (s) =>
        new Set(s.rows[s.exit.row].split(s.primary).at(-1).replaceAll(".", "")).size),
      on("grid", (s) => Math.abs(s.x - s.goal.x) + Math.abs(s.y - s.goal.y) + s.diagonals +
        [[-1, 0], [0, -1], [2, 0], [0, 2]].filter(([x, y]) => !s.isFree(s.x + x, s.y + y)).length),
      on("jugs", (s) => String(s.water) === String(s.sizes) ? Infinity : Math.abs(s.water[0] - s.target)),
    ];`,
  });
  const datasets = "depth,min=6,max=6,count=3 stacks,size=5,count=3 traffic,length=3,count=2 " +
    "maze,size=7x9,count=5 obstacles,size=8x8,count=5 jugs.csv";
  await box.run([
    ...`compare --plugin h.py h.ts --heuristic py ts --dataset ${datasets}`.split(" "),
    ...["--plugin", projectPath("examples/jugs.ts"), "--no-report", "--out", "run"],
  ]);
  const rows = box.rows("run");
  assertEquals(new Set(rows.map(({ puzzle }) => puzzle)).size, 5);
  assertEquals(countsOf(rows, ":py"), countsOf(rows, ":ts"));
  assert(rows.every(({ strategy, engine }) => (engine === "python") === strategy.endsWith("py")));
  assert(!exists(box.path("__pycache__")));
});

test("it works with other algorithms, max, solve and audit", async () => {
  using box = sandbox();
  const run = (words, status) =>
    box.run([...words.split(" "), "--plugin", projectPath("examples/wrong_row.py")], status);
  const specs = "idastar:wrong-row bae:wrong-row rbfs:wrong-row astar:max,of=wrong-row+misplaced";
  await run(`compare --strategy ${specs} --dataset depth,min=8,max=8,count=2 --no-report --out a`);
  assertEquals(box.rows("a").map((row) => [row.length, row.engine]), Array(8).fill([8, "python"]));
  const { out } = await run("solve 0,2,3/1,4,5/7,8,6 --heuristic wrong-row --json");
  assertEquals([JSON.parse(out).solution, JSON.parse(out).initial_h], ["DRRD", 2]);
  assertMatch((await run("audit wrong-row --size 2x3")).out, /360/);
});

test("a run with it resumes, unless its code has changed", async () => {
  using box = sandbox({ "h.py": Deno.readTextFileSync(projectPath("examples/wrong_row.py")) });
  const dataset = "--dataset depth,min=6,max=6,count=2 --no-report --out a";
  await box.run(`compare --plugin h.py --heuristic wrong-row ${dataset}`);
  const resume = "compare --resume --out a --no-report --strategy idastar:wrong-row";
  assertMatch((await box.run(resume)).out, /^4 rows.*4 solved/);
  box.write("h.py", box.read("h.py").replace("tile != 0", "True"));
  assertMatch((await box.run(`${resume} bfs`, 2)).err, /wrong-row.* changed/);
});

test("its neighbours and its virtual environment are found, and printing does no harm", async () => {
  using box = sandbox({
    "my code/weights.txt": "2",
    "my code/queue.py": "def weight():\n    return int(open('weights.txt').read())\n",
    "my code/h.py": python(`
    import os, sys, queue, installed
    sys.stdout.reconfigure(encoding="utf-8")
    WEIGHT = queue.weight() * installed.FACTOR

    @heuristic
    def noisy(state):
        print("=99", "caf\\xe9", file=sys.stderr)
        sys.stdout.buffer.write(b"=7\\n" * 5000)
        os.write(1, b"=8\\n" * 50000)
        os.write(2, b"!" * 100000)
        return WEIGHT * (state.tiles != state.goal)

    if __name__ == "__main__":
        raise SystemExit("only when run by itself")`),
  });
  const words = ["compare", "--plugin", "my code/h.py", "--heuristic", "noisy", "--no-report"];
  const compare = (more, status, env) =>
    box.run([...words, "--dataset", "depth,min=4,max=4,count=1", ...more], status, { env });
  assertMatch(
    (await compare([], 2)).err,
    /h\.py:3: ModuleNotFoundError: No module named 'installed' in .*python.*virtual environment/,
  );
  const args = ["-m", "venv", "--without-pip", box.path("my code/.venv")];
  assert(new Deno.Command("python3", { args }).outputSync().success);
  const [{ name }] = Deno.readDirSync(box.path("my code/.venv/lib"));
  const installed = `my code/.venv/lib/${name}/site-packages/installed.py`;
  box.write(installed, "FACTOR = 0.25");
  const active = { PATH: `${box.path("my code/.venv/bin")}:${Deno.env.get("PATH")}` };
  assertMatch((await compare(["--out", "a"], 0, active)).err, /noisy printed: =99 café/);
  assertEquals(box.rows("a").map(({ length, initial_h }) => [length, initial_h]), [[4, 0.5]]);

  const checksumAfter = async (file, out) => {
    box.write(file, `${box.read(file)}\n# changed`);
    await compare(["--out", out], 0, { PUZZLEBENCH_PYTHON: "my code/.venv/bin/python" });
    return JSON.parse(box.read(`${out}/run.json`)).code[0].sha256;
  };
  const [{ sha256 }] = JSON.parse(box.read("a/run.json")).code;
  assertEquals(await checksumAfter(installed, "b"), sha256);
  assertNotEquals(await checksumAfter("my code/queue.py", "c"), sha256);
});

test("a field may have a dictionary's words as its name, and processes may be spawned", async () => {
  using box = sandbox({
    "bag.ts": `export default { name: "bag", successors: () => [], isGoal: () => true, key: () => 0,
      parse: () => ({ items: [1, 2], inner: { keys: new Set([3]), far: Infinity } }) };`,
    "h.py": python(`
    import multiprocessing

    def double(n):
        return 2 * n

    @heuristic(puzzles="bag")
    def h(state):
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            return sum(pool.map(double, state.items + state.inner.keys)) + 1 / state.inner.far`),
  });
  const { out } = await box.run("solve x --puzzle bag --plugin bag.ts --plugin h.py --json");
  assertEquals(JSON.parse(out).initial_h, 12);
});

test("a fault in a heuristic is one row's, and names its place", async () => {
  using box = sandbox({
    "helper.py": "import json\n\ndef fail():\n    json.loads('{')\n",
    "h.py": python(`
    import functools, helper, sys
    heuristic(name="deep")(lambda state: helper.fail())
    heuristic(name="field")(lambda state: state.board)
    heuristic(name="none")(lambda state: None)
    heuristic(name="text")(lambda state: "3")
    heuristic(name="nan")(lambda state: float("nan"))
    heuristic(name="exits")(lambda state: sys.exit(4))
    heuristic(name="asks")(lambda state: input())
    heuristic(name="huge")(lambda state: bytes(2 ** 60))
    heuristic(name="cached")(functools.lru_cache()(lambda state: 0))`),
  });
  const expected = {
    deep: /^error helper\.py:4: JSONDecodeError: Expecting/,
    field: /^error h\.py:5: AttributeError: the state has no board, but rows, cols, tiles, goal/,
    none: /^error none returned None, not a number of at least 0$/,
    text: /^error text returned '3', not/,
    nan: /^error nan returned nan, not/,
    exits: /^error h\.py:9: SystemExit: 4$/,
    asks: /^error h\.py:10: EOFError/,
    huge: /^memory_limit .*h\.py:11: MemoryError$/,
    cached: /^error h\.py:12: TypeError: .*unhashable type.*tuple\(state\.tiles\)$/,
  };
  const names = Object.keys(expected).join(" ");
  const dataset = "--dataset depth,min=4,max=4,count=1";
  await box.run(`compare --plugin h.py --heuristic ${names} ${dataset} --no-report --out run`, 1);
  assertEquals(box.rows("run").length, 9);
  for (const { strategy, status, detail } of box.rows("run")) {
    assertMatch(`${status} ${detail}`, expected[strategy.slice("astar:".length)]);
  }
});

test("a file that cannot be loaded is refused, with its line", async () => {
  for (
    const [code, message] of [
      ["def h(state)\n    return 0", /h\.py:2: SyntaxError/],
      ["@heuristic(admisible=True)\ndef h(state): pass", /h\.py:2: TypeError: .*'admisible'/],
      ["@heuristic(admissible='no')\ndef h(state): pass", /h\.py:2: TypeError: .*True or False/],
      ["@heuristic('mine')\ndef h(state): pass", /h\.py:2: TypeError: write @heuristic\(name=/],
      ["@heuristic(puzzles='pancaek')\ndef h(state): pass", /unknown puzzle "pancaek"/],
      ["def h(state): pass", /h\.py: no function in it is marked @heuristic/],
      ["import os\nos._exit(5)", /h\.py: Python ended with status 5/],
    ]
  ) {
    using box = sandbox({ "h.py": `from puzzlebench import heuristic\n${code}\n` });
    assertMatch((await box.run("list --plugin h.py", 2)).err, message);
  }
});

test("an endless heuristic ends even if its own solver process is killed too", async () => {
  if (!IS_LINUX) return;
  using box = sandbox({
    "h.py": python(`
    import os
    @heuristic
    def endless(state):
        with open("parent", "w") as file:
            file.write(str(os.getppid()))
        while True:
            pass`),
  });
  const quiet = { stdout: "null", stderr: "null" };
  const child = box.start("solve 1,2/0,3 --plugin h.py --heuristic endless", quiet);
  await until(() => exists(box.path("parent")) && box.read("parent"), "the heuristic to start");
  const solver = Number(box.read("parent"));
  for (const signal of ["SIGSTOP", "SIGKILL"]) {
    for (const pid of [solver, child.pid]) Deno.kill(pid, signal);
  }
  await child.status;
  await until(() => processesIn(box).length === 0, "Python to end");
});
