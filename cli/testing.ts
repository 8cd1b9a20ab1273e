// For tests that use the commands as a user would.
import { assertEquals } from "@std/assert";
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { dataPath } from "../bench/data.ts";
import { exists } from "../input/files.ts";
import { readResults } from "../records/read_results.ts";
import { denoRun } from "../runner/installation.ts";
import { findProgram } from "../runner/programs.ts";

export const IS_LINUX = Deno.build.os === "linux";
export const IS_WINDOWS = Deno.build.os === "windows";

/** As `Deno.test`, for a test that needs another program or takes seconds. Only `test:slow` has it. */
export function slowTest(...args) {
  if (Deno.env.get("PUZZLEBENCH_SLOW")) Deno.test(...args);
}

/** How many cases a test takes: `full` in `test:slow`, and else `quick`. */
export function howMany(quick, full) {
  return Deno.env.get("PUZZLEBENCH_SLOW") ? full : quick;
}

const isRequired = (name) => Deno.env.get("PUZZLEBENCH_REQUIRE")?.split(",").includes(name);

/** Whether a test that needs the program must be skipped. */
export function lacks(program) {
  return !findProgram(program) && !isRequired(program);
}

export { dataPath };

/** The options of a test that reads these published files, by `dataPath`. */
export function needsData(...files) {
  return { ignore: !files.map(dataPath).every(exists) && !isRequired("data") };
}

/** An external solver that is this script for Deno, which every machine has. */
export function scriptSolver(name, code, ...args) {
  return { name, command: [Deno.execPath(), "eval", "--no-config", code, ...args] };
}

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export function isAlive(pid) {
  try {
    Deno.kill(pid, 0);
    return !IS_LINUX || !/\) Z /.test(Deno.readTextFileSync(`/proc/${pid}/stat`));
  } catch {
    return false;
  }
}

/** A temporary folder with these files, in which commands run. */
export function sandbox(files = {}) {
  const root = Deno.makeTempDirSync({ prefix: "puzzlebench-test-" });
  const box = {
    root,
    path: (name) => join(root, name),
    read: (name) => Deno.readTextFileSync(box.path(name)),
    write(name, content) {
      Deno.mkdirSync(dirname(box.path(name)), { recursive: true });
      Deno.writeFileSync(
        box.path(name),
        typeof content === "string" ? new TextEncoder().encode(content) : content,
      );
    },
    /** `words` is a list, or a line that is split at spaces. */
    start(words, options = {}) {
      const args = [
        ...denoRun("cli/main.ts"),
        ...(Array.isArray(words) ? words : words.split(" ")),
      ];
      return new Deno.Command(Deno.execPath(), {
        args,
        cwd: root,
        stdin: "null",
        stdout: "piped",
        stderr: "piped",
        ...options,
      }).spawn();
    },
    async run(words, status = 0, options = {}) {
      return await finish(box.start(words, options), status);
    },
    rows(folder) {
      const rows = [];
      readResults(box.path(`${folder}/results.csv`), (row) => rows.push(row));
      return rows;
    },
    // On Windows a process that is just ending still holds its folder.
    [Symbol.dispose]: () => rmSync(root, { recursive: true, maxRetries: 20, retryDelay: 50 }),
  };
  for (const [name, content] of Object.entries(files)) box.write(name, content);
  return box;
}

export async function finish(child, status) {
  const { code, stdout, stderr } = await child.output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  assertEquals(code, status, `${out}\n${err}`);
  return { out, err };
}

export async function until(condition, what) {
  for (const end = Date.now() + 60_000; !await condition();) {
    if (Date.now() > end) throw new Error(`gave up waiting for ${what}`);
    await sleep(10);
  }
}

export function untimed(rows) {
  return rows.map((row) => ({ ...row, time_ms: 0, setup_ms: 0 }));
}

/** The ids of the live processes whose working folder is the sandbox. Linux only. */
export function processesIn({ root }) {
  return [...Deno.readDirSync("/proc")].map(({ name }) => name).filter((name) => {
    try {
      return /^\d+$/.test(name) && Deno.readLinkSync(`/proc/${name}/cwd`) === root;
    } catch {
      return false;
    }
  }).map(Number);
}
