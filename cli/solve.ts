import { basename, resolve } from "node:path";
import type { ReadContext } from "../datasets/dataset.ts";
import { fileIn, readPuzzleFile } from "../datasets/files.ts";
import { isInlinePuzzle, loadDataset, singleSpec } from "../datasets/load.ts";
import { flagWarnings } from "../datasets/reading_flags.ts";
import { withHeuristic } from "../experiments/experiment.ts";
import { InputError, quoted, within } from "../input/errors.ts";
import { exists, isFolder } from "../input/files.ts";
import { explain, type Explanation } from "../inspect/explain.ts";
import {
  type Attempt,
  chooseFor,
  onlyInstance,
  PROMPT_OPTIMUM_NODES,
  readTyped,
  type Solved,
  solveInstance,
} from "../inspect/solve.ts";
import { verdictOf } from "../inspect/verdict.ts";
import { DEFAULT_FAMILY, familyNamed } from "../puzzles/families.ts";
import type { Instance } from "../puzzles/instance.ts";
import { Faults } from "../records/faults.ts";
import { jsonText } from "../records/json_text.ts";
import { rowJson } from "../records/rows.ts";
import { answerText } from "../reports/pictures/text.ts";
import type { Runner } from "../runner/runner.ts";
import { familiesOf } from "../solvers/registry.ts";
import { memoryTables } from "../solvers/tables.ts";
import { animate } from "./animation.ts";
import type { Arguments, Command } from "./flags.ts";
import { exitOnInterrupt } from "./invocation.ts";
import { explanationText, traceLine } from "./search_text.ts";
import {
  CODE_FLAGS,
  experimentFlags,
  LIMIT_FLAGS,
  MEASURING_FLAGS,
  readContext,
  READING_FLAGS,
  runnerOf,
} from "./shared_flags.ts";
import { checkAnswerPath, resultText, saveAnswer, startText, writeOutput } from "./solve_output.ts";
import { columns, styled, terminal } from "./terminal.ts";

const DEFAULT_TRACE_LINES = 200;
/** An exact solver that is quicker than this has its say in the first verdict. */
const PATIENCE_MS = 500;

function readInstances(
  args: Arguments,
  context: ReadContext,
): { name: string; instances: Instance[] } {
  const [file] = args.operands;
  if (args.has("random") === (file !== undefined)) {
    throw new InputError("give one puzzle: a FILE, - for standard input, or --random 4x4");
  }
  if (args.has("seed") && file !== undefined) throw new InputError("--seed goes with --random");
  if (file === undefined) {
    const seed = args.whole("seed", 0) ?? Math.floor(Math.random() * 1e6);
    if (!args.has("seed")) terminal.note(`--seed ${seed} gives this board again`);
    const family = familyNamed(context.puzzle ?? DEFAULT_FAMILY.name, context.families);
    const maker = family.generators.find(({ single }) => single);
    if (!maker) throw new InputError(`--random cannot make a ${family.name} puzzle; give a FILE`);
    if (!maker.options.size) {
      terminal.note(`${family.name} has no size, so the size is passed over`);
    }
    const spec = within(
      "--random",
      () => singleSpec(maker, args.text("random")!, seed, context.families),
    );
    const { name, instances } = loadDataset(spec, { ...context, tables: memoryTables() });
    // A generator's optimum is left for the exact solver to prove.
    return { name, instances: [{ ...instances.at(0), optimalLength: undefined }] };
  }
  if (isFolder(file)) {
    throw new InputError(
      `${file} is a folder; solve takes one file, and compare --dataset a folder`,
    );
  }
  const hasFreeForm = context.families?.some(({ text }) => text.isFreeForm);
  const mayBeBoard = (args.has("puzzle") || hasFreeForm) && file !== "-" &&
    !/\.[a-z]\w*$/i.test(file);
  if (!exists(file) && (mayBeBoard || isInlinePuzzle(file))) {
    return {
      name: "argument",
      instances: within(
        quoted(file),
        () =>
          readTyped(file, { ...context, file: "argument", beside: (path) => fileIn(".", path) }),
      ),
    };
  }
  return {
    name: file === "-" || file === "/dev/stdin" ? "stdin" : basename(file),
    instances: readPuzzleFile(file, context),
  };
}

function pickInstance(instances: readonly Instance[], args: Arguments): Instance {
  const id = args.text("instance");
  const found = id === undefined ? instances : instances.filter((instance) => instance.id === id);
  if (found.length === 0) {
    throw new InputError(
      `there is no instance ${quoted(id!)}; the first is ${quoted(instances[0].id)}`,
    );
  }
  return onlyInstance(
    found,
    `pick one with --instance ${found[0].id}, or run them all with compare --dataset`,
  );
}

/** `picture` is the start as a user's puzzle shows it. */
async function readPuzzle(
  args: Arguments,
  context: ReadContext,
  runner: Runner,
): Promise<{ name: string; instance: Instance; picture?: string }> {
  const read = (own: Pick<ReadContext, "families" | "userCode">) => {
    const { name, instances } = readInstances(args, { ...context, ...own });
    const instance = within(args.operands[0] ?? name, () => pickInstance(instances, args));
    return { name, instance, picture: own.userCode?.start(instance.puzzle, instance.board) };
  };
  const families = familiesOf(runner.catalogue.registry);
  if (!families.some(({ runsUserCode }) => runsUserCode)) return read({ families });
  const { withUserCode } = await import("../runner/user_code.ts");
  return withUserCode(runner, read);
}

function strategyOf(args: Arguments): string | undefined {
  const strategy = args.text("strategy") ?? experimentFlags(args).solvers![0]?.name;
  return args.has("heuristic")
    ? withHeuristic(strategy ?? "astar", args.text("heuristic")!)
    : strategy;
}

function traceRequest(
  args: Arguments,
): { showsTrace: boolean; traceLimit: number; isTracing: boolean } {
  const showsTrace = args.has("trace") || (args.has("trace-limit") && !args.has("trace-out"));
  const traceLimit = args.whole("trace-limit", 1, 1e6) ?? DEFAULT_TRACE_LINES;
  return { showsTrace, traceLimit, isTracing: showsTrace || args.has("trace-out") };
}

/** JSON has no place for prose. */
function printSection(args: Arguments, text: string): void {
  if (!args.has("json")) terminal.print(`${text}\n`);
}

async function show(solved: Solved, args: Arguments, explanation?: Explanation): Promise<void> {
  const { showsTrace, traceLimit, isTracing } = traceRequest(args);
  const [isJson, traceOut] = [args.has("json"), args.text("trace-out")];
  const { row, answer } = solved;
  const trace = solved.trace.slice(0, traceLimit);
  const jsonLines = trace.map((event) => `${jsonText(event)}\n`).join("");
  if (traceOut) await writeOutput(traceOut, jsonLines);
  if (showsTrace && isJson) terminal.print(jsonLines, "");
  if (showsTrace && trace.length > 0) printSection(args, trace.map(traceLine).join("\n"));
  if (trace.length > 0 && !args.has("precise")) terminal.note("the time includes the tracing");
  if (solved.trace.length > traceLimit) {
    terminal.note(`the trace stops after ${traceLimit} lines; --trace-limit N gives more`);
  }
  if (isTracing && trace.length === 0 && row.generated! > 1) {
    terminal.note(`${row.strategy} keeps no trace`);
  }

  if (row.status === "solved" && !isJson) {
    const played = args.has("animate") && await animate(answer);
    if (args.has("animate") && !played) {
      terminal.note("--animate needs a terminal that the board fits in");
    }
    if (played) terminal.print("");
    else if (row.solution) printSection(args, answerText(answer, columns(), styled));
  }
  terminal.print(
    isJson ? rowJson(row, explanation && { explain: explanation }) : resultText(solved, styled),
  );
}

async function run(args: Arguments): Promise<number> {
  const out = args.parsed("out", checkAnswerPath);
  const traceOut = args.text("trace-out");
  if ([out, traceOut].some((path) => path && resolve(path) === resolve(args.operands[0] ?? "."))) {
    throw new InputError(`${args.operands[0]} is the puzzle itself; save under another name`);
  }
  await using runner = await runnerOf(args);
  const context = readContext(args);
  const { name, instance, picture } = await readPuzzle(args, context, runner);
  for (const warning of flagWarnings(context, [instance])) terminal.warning(warning);
  exitOnInterrupt();
  const isJson = args.has("json");
  const { traceLimit, isTracing } = traceRequest(args);
  const attempt: Attempt = {
    strategy: strategyOf(args),
    optimumNodes: args.whole("optimum-nodes", 0) ?? PROMPT_OPTIMUM_NODES,
    precise: args.has("precise"),
    mayRunAtOnce: true,
    // One more than is shown, to know whether there was more.
    trace: isTracing ? traceLimit + 1 : undefined,
  };
  if (attempt.strategy) chooseFor(attempt.strategy, runner.catalogue, instance);
  printSection(args, startText({ ...instance, board: picture ?? instance.board }, columns()));
  const explanation = args.has("explain") ? await explain(instance, runner) : undefined;
  if (explanation) printSection(args, explanationText(explanation, columns()));

  // A student should not wait for the exact solver to see the answer that was asked for.
  let early: { shown: Promise<void>; solved: Solved } | undefined;
  let patience: ReturnType<typeof setTimeout> | undefined;
  attempt.unjudged = (solved) => {
    if (isJson) return;
    patience = setTimeout(() => early = { shown: show(solved, args), solved }, PATIENCE_MS);
  };
  const solved = await solveInstance(name, instance, attempt, runner).finally(() =>
    clearTimeout(patience)
  );
  const { row, choice } = solved;
  await (early?.shown ?? show(solved, args, explanation));
  const verdict = verdictOf(solved);
  if (early && verdict !== verdictOf(early.solved)) {
    terminal.print(`\n${styled("1", verdict)}`);
  }
  if (out && row.status === "solved") await saveAnswer(out, solved.answer);
  if (out) {
    terminal.note(
      row.status === "solved" ? `saved ${out}` : `there is no answer to save in ${out}`,
    );
  }
  const faults = new Faults([choice]);
  faults.add(row);
  return faults.messages.length > 0 ? 1 : 0;
}

export const command: Command = {
  usage: "FILE",
  operands: [0, 1],
  flags: {
    strategy: { value: "S", summary: "default: one that answers promptly" },
    heuristic: { value: "H", summary: "for the strategy, or for astar" },
    random: { value: "SIZE", summary: "solve a random puzzle instead of a file" },
    seed: { value: "N", summary: "of the random board" },
    instance: { value: "ID", summary: "which one, where the file has several" },
    ...READING_FLAGS,
    "skip-invalid": { summary: "go on without a scenario's bad lines" },
    explain: { summary: "show why it is solvable or not, and each heuristic's value" },
    trace: { summary: "show each node taken and its children; with --json, as JSON Lines" },
    "trace-limit": { value: "N", summary: `lines of trace (default ${DEFAULT_TRACE_LINES})` },
    "trace-out": { value: "FILE", summary: "write the trace as JSON Lines" },
    animate: { summary: "play the solution in place" },
    out: { value: "FILE", summary: "save the answer as .txt, .svg or .png" },
    json: { summary: "print one object with the result columns as keys" },
    ...LIMIT_FLAGS,
    ...MEASURING_FLAGS,
    ...CODE_FLAGS,
  },
  examples: [
    '"0 2 3/1 4 5/7 8 6" --explain --trace',
    "--random 4x4 --seed 1 --animate",
    "puzzle.txt --out answer.png",
  ],
  run,
};
