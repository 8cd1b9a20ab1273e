// Everything on Deno's side of a Python plugin. It needs no Python, so it also runs under Wine.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { delimiter } from "node:path";
import { IS_WINDOWS, isAlive, sandbox, until } from "../../cli/testing.ts";
import { projectPath } from "../installation.ts";

const STAND_IN = projectPath("runner/python/testdata/stand_in.ts");
const [FIRST, SECOND] = IS_WINDOWS ? ["python", "py"] : ["python3", "python"];

function script(box, name, line) {
  const path = `my bin/${name}${IS_WINDOWS ? ".cmd" : ""}`;
  box.write(path, IS_WINDOWS ? `@${line}\r\n` : `#!/bin/sh\n${line}\n`);
  if (!IS_WINDOWS) Deno.chmodSync(box.path(path), 0o755);
  return box.path(path);
}

/** The first name that is tried fails, as Windows' advertisement for its store does. */
function withStandIn() {
  const box = sandbox({ "h.py": "" });
  script(box, FIRST, "exit 49");
  const program = script(box, SECOND, `"${Deno.execPath()}" run -A --no-config "${STAND_IN}"`);
  const system = IS_WINDOWS ? `${delimiter}${Deno.env.get("SystemRoot")}\\system32` : "";
  const env = { PATH: box.path("my bin") + system, PUZZLEBENCH_PYTHON: "" };
  const pids = () => box.read("pids").trim().split("\n").map(Number);
  return Object.assign(box, { program, env, pids });
}

const COMPARE = "compare --plugin h.py --dataset depth,min=8,max=8,count=2 --no-report --out run";

Deno.test("Python is found, called, held to the limits and ended", async () => {
  using box = withStandIn();
  const names = "wrong-row throws loops hoards dies";
  const limits = "--timeout 3 --memory 64";
  const { err } = await box.run(`${COMPARE} --heuristic ${names} ${limits}`, 1, { env: box.env });
  const rows = Map.groupBy(box.rows("run"), ({ strategy }) => strategy.slice("astar:".length));
  const said = (name) => rows.get(name).map(({ status, detail }) => `${status} ${detail}`.trim());
  const twice = (text) => [text, text];
  assertEquals(rows.get("wrong-row").map(({ length }) => length), [8, 8]);
  assertEquals(said("throws"), twice("error h.py:7: ZeroDivisionError: division by zero"));
  assertEquals(said("loops"), twice("timeout"));
  assertEquals(said("hoards"), twice("memory_limit"));
  assertEquals(said("dies"), twice("error Python ended with status 3"));
  assertEquals(new Set(box.rows("run").map(({ engine }) => engine)), new Set(["python"]));
  assertMatch(err, /wrong-row printed: loaded/);
  await until(() => !box.pids().some(isAlive), "Python to end");
});

Deno.test("an endless heuristic ends when the command is killed", async () => {
  using box = withStandIn();
  const env = { ...box.env, PUZZLEBENCH_PYTHON: `"${box.program}"` };
  const quiet = { env, stdout: "null", stderr: "null" };
  const child = box.start(`${COMPARE} --heuristic loops --timeout 600`, quiet);
  box.write("pids", "");
  await until(() => box.pids().length >= 2, "Python to start");
  assert(isAlive(box.pids().at(-1)));
  child.kill("SIGKILL");
  await child.status;
  await until(() => !box.pids().some(isAlive), "Python to end");
});

Deno.test("where there is no Python, the message says what to do", async () => {
  using box = withStandIn();
  const named = async (PUZZLEBENCH_PYTHON) =>
    (await box.run("list --plugin h.py", 2, { env: { ...box.env, PUZZLEBENCH_PYTHON } })).err;
  assertMatch(
    await named("nowhere"),
    /PUZZLEBENCH_PYTHON .* not nowhere: there is no such program/,
  );
  assertMatch(await named(FIRST), /: it ended with status 49/);
  Deno.removeSync(box.program);
  assertMatch(await named(""), /h\.py: no Python 3\.6 or later was found .* PUZZLEBENCH_PYTHON/);
});
