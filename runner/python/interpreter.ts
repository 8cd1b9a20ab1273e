// Finds the user's Python, and starts host.py in it.
import { causeOf } from "../../input/files.ts";
import { listed } from "../../input/words.ts";
import { projectPath } from "../installation.ts";
import { endOf, findProgram } from "../programs.ts";
import { PythonOutput } from "./output.ts";
import { type Greeting, MARKS } from "./protocol.ts";

const IS_WINDOWS = Deno.build.os === "windows";
/** An active virtual environment comes first on the PATH. On Windows it has no `python3` or `py`. */
const USUAL_NAMES = IS_WINDOWS ? ["python", "py", "python3"] : ["python3", "python"];

export interface Interpreter extends Greeting {
  child: Deno.ChildProcess;
  output: PythonOutput;
}

/** Gives the cause, if the program does not turn out to be a Python that can run the host. */
async function tryStarting(name: string): Promise<Interpreter | string> {
  let child: Deno.ChildProcess;
  try {
    // A Python from the Microsoft Store is no ordinary file, so the name is tried even if none is found.
    child = new Deno.Command((IS_WINDOWS && findProgram(name)) || name, {
      // -B leaves no __pycache__ behind.
      args: ["-B", projectPath("runner/python/host.py")],
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  } catch (error) {
    return error instanceof Deno.errors.NotFound
      ? "there is no such program"
      : `it cannot be run: ${causeOf(error)}`;
  }
  const output = new PythonOutput(child.stdout);
  // A start-up script may print something first.
  const greetingIn = (bytes?: Uint8Array): string | undefined =>
    new TextDecoder().decode(bytes).split(MARKS.greeting)[1];
  const greeting = greetingIn(await output.read((line) => !!greetingIn(line)));
  if (greeting) return { ...JSON.parse(greeting), child, output };
  const complaint = (await new Response(child.stderr).text()).trim().split("\n").at(-1);
  return [`it ${endOf(await child.status)}`, complaint].filter(Boolean).join(": ");
}

/** Each name is tried, because one may be Python 2, or Windows' advertisement for its store. */
export async function startPython(): Promise<Interpreter> {
  // In cmd.exe, `set NAME="a b"` keeps the quotation marks.
  const named = Deno.env.get("PUZZLEBENCH_PYTHON")?.trim().replace(/^"(.*)"$/, "$1");
  for (const name of named ? [named] : USUAL_NAMES) {
    const started = await tryStarting(name);
    if (typeof started !== "string") return started;
    if (named) {
      throw new Error(`PUZZLEBENCH_PYTHON must name Python 3.6 or later, not ${named}: ${started}`);
    }
  }
  throw new Error(
    `no Python 3.6 or later was found (tried ${listed(USUAL_NAMES)}); ` +
      "install one, or set PUZZLEBENCH_PYTHON to its path",
  );
}
