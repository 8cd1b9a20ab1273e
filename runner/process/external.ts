// Runs a program in any language as a strategy. docs/writing/solver.md has the protocol.
import { causeOf } from "../../input/files.ts";
import { familyNamed } from "../../puzzles/families.ts";
import type { Family } from "../../puzzles/family.ts";
import { findProgram } from "../programs.ts";
import { readAnswer } from "./answer_words.ts";
import type { Descendant } from "./descendant.ts";
import { Complaint, SOLUTION, SolverOutput } from "./external_output.ts";
import { stopwatch } from "./freezes.ts";
import { type ExternalSolver, type Limits, linesOf, type Outcome, type Task } from "./protocol.ts";
import { killAll, ownTree } from "./tree.ts";

const POLL_MS = 25;
const MAX_ANSWER = 1 << 24;

/** Forked processes share pages, which count once. */
function holdsMore(processes: readonly Descendant[], limit: number): boolean {
  const isOver = (size: "bytes" | "ownBytes"): boolean =>
    processes.reduce((sum, one) => sum + one[size](), 0) > limit;
  return isOver("bytes") && (processes.length === 1 || isOver("ownBytes"));
}

/** Drops the rest of a line that has grown too long to be an answer. */
function bounded(stream: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
  let sinceLineEnd = 0;
  return stream.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        sinceLineEnd = chunk.includes(10) ? 0 : sinceLineEnd + chunk.length;
        if (sinceLineEnd <= MAX_ANSWER) controller.enqueue(chunk);
      },
    }),
  );
}

/** Runs one program, once for each task, and holds all that it starts to the limits. */
export class Supervisor {
  readonly #solver: ExternalSolver;
  readonly #limits: Limits;
  readonly #started = new Set<number>();
  readonly #tree = ownTree(this.#started);

  constructor(solver: ExternalSolver, limits: Limits, readonly families: readonly Family[]) {
    this.#solver = solver;
    this.#limits = limits;
  }

  killAll(): void {
    killAll(this.#tree);
  }

  async run(task: Task): Promise<Outcome> {
    const { command, cwd } = this.#solver;
    const family = familyNamed(task.puzzle, this.families);
    const puzzle = family.parse(task.board, task.goal);
    const text = `${family.solverInput(puzzle)}\n`;
    const wantsFile = command.some((part) => part.includes("{file}"));
    const file = wantsFile ? Deno.makeTempFileSync({ prefix: "puzzlebench-", suffix: ".txt" }) : "";
    try {
      if (file) Deno.writeTextFileSync(file, text);
      const [name, ...args] = command.map((part) => part.replaceAll("{file}", () => file));
      // Windows does not try the endings of its programs by itself.
      const program = Deno.build.os === "windows" ? findProgram(name, cwd) ?? name : name;
      const stdin = file ? "null" : "piped";
      const elapsed = stopwatch(POLL_MS);
      const child = new Deno.Command(program, {
        args,
        cwd,
        stdin,
        stdout: "piped",
        stderr: "piped",
      })
        .spawn();
      this.#started.add(child.pid);
      // A program may end without reading its input.
      if (!file) new Blob([text]).stream().pipeTo(child.stdin).catch(() => {});
      return await this.#watch(
        child,
        new SolverOutput((line) => readAnswer(family, puzzle, line), !!family.hasFreeMoveNames),
        elapsed,
      );
    } catch (error) {
      return { status: "error", detail: `cannot run ${command[0]}: ${causeOf(error)}` };
    } finally {
      this.#started.clear();
      if (file) await Deno.remove(file).catch(() => {});
    }
  }

  async #watch(
    child: Deno.ChildProcess,
    answer: SolverOutput,
    elapsed: () => number,
  ): Promise<Outcome> {
    const { timeout, memory, maxNodes = Infinity } = this.#limits;
    let verdict: Pick<Outcome, "status" | "detail"> | undefined;
    const stop = (status: Outcome["status"]): void => {
      verdict ??= { status };
      this.killAll();
    };
    // While processes fork or end, one check can count a page twice.
    let checksOver = 0;
    const poll = setInterval(() => {
      if (elapsed() > 1000 * timeout) return stop("timeout");
      const processes = this.#tree();
      checksOver = holdsMore(processes, memory * 2 ** 20) ? checksOver + 1 : 0;
      if (checksOver >= Math.min(2, processes.length || 2)) stop("memory_limit");
    }, POLL_MS);

    const complaint = new Complaint();
    const reading = Promise.all([
      (async () => {
        for await (const lines of linesOf(bounded(child.stdout), SOLUTION)) {
          for (const line of lines) answer.read(line);
          if ((answer.said.generated ?? 0) > maxNodes) stop("node_limit");
        }
      })(),
      (async () => {
        for await (const lines of linesOf(child.stderr, /^$/)) {
          for (const line of lines) complaint.read(line);
        }
      })(),
    ]);
    const { code, signal } = await child.status;
    const time_ms = elapsed();
    clearInterval(poll);
    this.killAll();
    // A process that escaped may hold the pipes open for ever.
    let patience: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([reading, new Promise((resolve) => patience = setTimeout(resolve, 1000))]);
    clearTimeout(patience);

    const { said } = answer;
    if (time_ms > 1000 * timeout) verdict ??= { status: "timeout" };
    if (code !== 0 || !said.status) {
      const cause = signal ? `killed by ${signal}` : code ? `exit status ${code}` : answer.lack;
      verdict ??= { status: "error", detail: [cause, complaint.text].filter(Boolean).join(": ") };
    }
    return {
      ...said,
      status: said.status!,
      time_ms,
      ...(verdict && { ...verdict, solution: undefined, solutions: undefined }),
    };
  }
}
