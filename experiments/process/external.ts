// Runs a program in any language as a strategy. docs/extending.md has the protocol.
import { causeOf } from "../../formats/text.ts";
import { puzzleOf } from "../../puzzles/families.ts";
import { formatBoard } from "../../puzzles/tiles/board.ts";
import { COUNTERS } from "../../solvers/meter.ts";
import { type ExternalSolver, type Limits, linesOf, type Outcome, type Task } from "./protocol.ts";
import { type Descendant, descendants, killAll } from "./tree.ts";

const MEMORY_POLL_MS = 25;
const MAX_ANSWER = 1 << 24;
const SOLUTION = /^\s*solution(?:\s*[:=]|\s|$)/i;

function instanceText(task: Task): string {
  const puzzle = puzzleOf(task);
  const parts = puzzle.family === "tiles"
    ? [`${puzzle.rows} ${puzzle.cols}`, task.board, formatBoard(puzzle.goal, puzzle.cols)]
    : [task.board];
  return `${parts.join("/").replaceAll("/", "\n")}\n`;
}

/** Any line that is not the protocol's is the program's own business. */
function readLine(line: string, said: Partial<Outcome>): void {
  const [, key, value] = /^\s*([a-z_]+)\s*[:=]?\s*(.*?)\s*$/is.exec(line.slice(0, 200)) ?? [];
  const word = key?.toLowerCase();
  const counter = COUNTERS.find((name) => name === word);
  if (SOLUTION.test(line)) {
    said.status = "solved";
    said.solution = line.replace(SOLUTION, "").replace(/[\s,]/g, "").toUpperCase();
  } else if (counter && /^\d{1,15}$/.test(value)) said[counter] = Number(value);
  else if (word === "solutions" && /^\d+$/.test(value)) said.solutions = value;
  else if ((word === "unsolvable" || word === "gave_up") && !value) said.status = word;
}

async function supervise(
  child: Deno.ChildProcess,
  limits: Limits,
  began: number,
): Promise<Outcome> {
  const said: Partial<Outcome> = {};
  let tree: Descendant[] = [];
  let verdict: Pick<Outcome, "status" | "detail"> | undefined;
  let complaint = "";
  const stop = (status: Outcome["status"], detail?: string): void => {
    verdict ??= { status, detail };
    killAll(tree = descendants(tree));
  };
  const poll = setInterval(() => {
    tree = descendants(tree);
    if (performance.now() - began > 1000 * limits.timeout) stop("timeout");
    else if (tree.reduce((sum, { bytes }) => sum + bytes(), 0) > limits.memory * 2 ** 20) {
      stop("memory_limit");
    }
  }, MEMORY_POLL_MS);

  let sinceLineEnd = 0;
  const bounded = child.stdout.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        sinceLineEnd = chunk.includes(10) ? 0 : sinceLineEnd + chunk.length;
        if (sinceLineEnd <= MAX_ANSWER) controller.enqueue(chunk);
      },
    }),
  );
  const reading = Promise.all([
    (async () => {
      for await (const lines of linesOf(bounded, SOLUTION)) {
        for (const line of lines) readLine(line, said);
        if ((said.generated ?? 0) > (limits.maxNodes ?? Infinity)) stop("node_limit");
      }
    })(),
    (async () => {
      for await (const lines of linesOf(child.stderr, /^$/)) {
        complaint = lines.findLast((line) => line.trim()) ?? complaint;
      }
    })(),
  ]);
  const { code, signal } = await child.status;
  const time_ms = performance.now() - began;
  clearInterval(poll);
  killAll(descendants(tree));
  // A process that escaped may hold the pipes open for ever.
  let patience: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([reading, new Promise((resolve) => patience = setTimeout(resolve, 1000))]);
  clearTimeout(patience);

  if (time_ms > 1000 * limits.timeout) verdict ??= { status: "timeout" };
  if (code !== 0 || !said.status) {
    const cause = signal
      ? `killed by ${signal}`
      : code
      ? `exit status ${code}`
      : 'no "solution", "unsolvable" or "gave_up" line';
    verdict ??= { status: "error", detail: complaint ? `${cause}: ${complaint}` : cause };
  }
  return {
    ...said,
    status: said.status!,
    time_ms,
    ...(verdict && { ...verdict, solution: undefined, solutions: undefined }),
  };
}

export async function runExternal(
  solver: ExternalSolver,
  task: Task,
  limits: Limits,
): Promise<Outcome> {
  const text = instanceText(task);
  const wantsFile = solver.command.some((part) => part.includes("{file}"));
  const file = wantsFile ? Deno.makeTempFileSync({ prefix: "puzzlebench-", suffix: ".txt" }) : "";
  try {
    if (file) Deno.writeTextFileSync(file, text);
    const [program, ...args] = solver.command.map((part) => part.replaceAll("{file}", () => file));
    const began = performance.now();
    const child = new Deno.Command(program, {
      args,
      cwd: solver.cwd,
      stdin: file ? "null" : "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    // A program may end without reading its input.
    if (!file) new Blob([text]).stream().pipeTo(child.stdin).catch(() => {});
    return await supervise(child, limits, began);
  } catch (error) {
    return { status: "error", detail: `cannot run ${solver.command[0]}: ${causeOf(error)}` };
  } finally {
    if (file) await Deno.remove(file).catch(() => {});
  }
}
