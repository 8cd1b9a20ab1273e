import { InputError, messageOf } from "../input/errors.ts";
import { lookUp } from "../input/spec.ts";
import { VERSION } from "../runner/installation.ts";
import { startEarly } from "../runner/process/launch.ts";
import { earlyProcesses } from "./early_processes.ts";
import { Arguments, type Command, helpText } from "./flags.ts";
import { commandLine, INTERRUPTED, interrupted } from "./invocation.ts";
import { labelled, terminal } from "./terminal.ts";

/** Each is in the file of its name. */
export const COMMANDS: readonly { name: string; summary: string }[] = [
  { name: "bench", summary: "Run a built-in experiment or an experiment file" },
  { name: "compare", summary: "Compare strategies on datasets" },
  { name: "report", summary: "Regenerate tables and charts from results" },
  { name: "solve", summary: "Solve one puzzle and show the steps" },
  { name: "generate", summary: "Write a dataset as a file" },
  { name: "list", summary: "List strategies, heuristics, puzzles, datasets and experiments" },
  { name: "audit", summary: "Check that a heuristic is admissible and consistent" },
  { name: "diff", summary: "Show what got better or worse between two runs" },
  { name: "merge", summary: "Join the shards of a run" },
  { name: "serve", summary: "Serve the interactive solver page" },
];

/** Deno reads every module that it can see a program may import, so this hides the other commands. */
export async function loadCommand(name: string): Promise<Command> {
  return (await import(import.meta.resolve(`./${name}.ts`))).command;
}

function overview(): string {
  return [
    "Compare search strategies on puzzles, built in or your own.",
    "",
    "Usage: puzzlebench COMMAND [flags]",
    "",
    ...labelled(COMMANDS.map(({ name, summary }) => [`  ${name}`, summary])),
    "",
    "Every command takes --help. To begin: puzzlebench bench",
  ].join("\n");
}

async function dispatch([name, ...words]: readonly string[]): Promise<number> {
  if (name === "help" && words.length > 0) return await dispatch([words[0], "--help"]);
  if (name === undefined) {
    terminal.note(overview());
    return 2;
  }
  if (["help", "--help", "-h", "--version", "-V"].includes(name)) {
    terminal.print(/v/i.test(name) ? `puzzlebench ${VERSION}` : overview());
    return 0;
  }
  const { summary } = lookUp("command", name, COMMANDS);
  startEarly(earlyProcesses(name, words));
  const command = await loadCommand(name);
  if (!words.includes("--help") && !words.includes("-h")) {
    return await command.run(new Arguments(words, command));
  }
  terminal.print(helpText(commandLine(name), summary, command));
  return 0;
}

/** Runs a command line, and ends the process with its exit status. */
export async function main(words: readonly string[]): Promise<never> {
  try {
    Deno.exit(await dispatch(words));
  } catch (error) {
    if (interrupted.aborted) Deno.exit(INTERRUPTED);
    // A TypeError is a fault of ours, and its stack is what a report of it needs.
    terminal.error(error instanceof TypeError ? error.stack! : messageOf(error));
    Deno.exit(error instanceof InputError ? 2 : 1);
  }
}
