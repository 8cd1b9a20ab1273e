// One solver process, as the harness holds it: its start, its pipes and its end.
//
// On Windows each pending read or write of a pipe holds one of a few threads. So none may be left
// pending that only another could end: the harness reads only from a process that has been given
// its work, and reads standard error only when the process has died.
import defer * as util from "node:util";
import { mapNameIn, MAPS } from "../../puzzles/maps.ts";
import { isPython } from "../../solvers/plugins/entries.ts";
import { ownLockFile } from "../installation.ts";
import { killGroup } from "./control.ts";
import { startProcess } from "./launch.ts";
import {
  type Batch,
  type Briefing,
  linesOf,
  type Message,
  type Outcome,
  type Task,
} from "./protocol.ts";

const IS_WINDOWS = Deno.build.os === "windows";
/** How long a supervisor may take to end its solver's processes. */
const SUPERVISOR_MS = 2000;

export interface Death extends Deno.CommandStatus {
  /** The line of standard error that best says why it died. */
  complaint?: string;
  /** What its watchdog said of the run that it stopped. */
  outcome?: Outcome;
}

export class Child {
  readonly messages: AsyncGenerator<Message[]>;
  readonly #briefing: Briefing;
  readonly #printed: (line: string) => void;
  readonly #process: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #lock: ReturnType<typeof ownLockFile> | undefined;
  readonly #maps = new Set<string>();
  #lastWords: Promise<Pick<Death, "complaint" | "outcome">> | undefined;
  #ended: Promise<Deno.CommandStatus> | undefined;

  constructor(briefing: Briefing, printed: (line: string) => void) {
    this.#briefing = briefing;
    this.#printed = printed;
    this.#lock = briefing.plugins.length > 0 ? ownLockFile() : undefined;
    const python = briefing.plugins.some(isPython) ? "python" : undefined;
    this.#process = startProcess({
      memoryMb: briefing.limits.memory,
      lockFlag: this.#lock?.flag,
      starts: briefing.external ? "solver" : python,
    });
    this.#input = this.#process.stdin.getWriter();
    this.messages = this.#read();
    if (!IS_WINDOWS) this.#lastWords = this.#readErrors();
  }

  /** Nothing for any other line, or for one that was cut by the process's death. */
  #messageIn(line: string): Message | undefined {
    const { token } = this.#briefing;
    try {
      if (line.startsWith(token)) return JSON.parse(line.slice(token.length));
      if (line.trim()) this.#printed(line);
    } catch {
      return undefined;
    }
  }

  async #readErrors(): Promise<Pick<Death, "complaint" | "outcome">> {
    const words: Pick<Death, "complaint" | "outcome"> = {};
    for await (const lines of linesOf(this.#process.stderr, /^$/)) {
      for (const line of lines.map(util.stripVTControlCharacters)) {
        if (/^error:|^[^{]*out of memory/i.test(line)) {
          words.complaint = line.replace(/^(error:|#)\s*/, "");
          continue;
        }
        const message = this.#messageIn(line);
        if (message?.type === "outcome") words.outcome = message.outcome;
      }
    }
    return words;
  }

  async *#read(): AsyncGenerator<Message[]> {
    const wanted = new RegExp(`^${this.#briefing.token}`);
    for await (const lines of linesOf(this.#process.stdout, wanted)) {
      yield lines.flatMap((line) => this.#messageIn(line) ?? []);
    }
  }

  /** The task, with its map's text if this is the first to need it. */
  withMap(task: Task): Task {
    const name = mapNameIn(task.board);
    if (name === undefined || this.#maps.has(name)) return task;
    this.#maps.add(name);
    return { ...task, map: MAPS.get(name) };
  }

  /** A write fails only if the process has died, which its output then shows. */
  send(value: Briefing | Batch): Promise<void> {
    return this.#input.write(new TextEncoder().encode(`${JSON.stringify(value)}\n`)).catch(
      () => {},
    );
  }

  /** Only a supervisor knows all of its solver's processes. It ends them when its input ends. */
  kill(): Promise<Deno.CommandStatus> {
    const { pid, status } = this.#process;
    if (this.#ended) return this.#ended;
    if (!this.#briefing.external || IS_WINDOWS) killGroup(pid);
    const patience = setTimeout(() => killGroup(pid), SUPERVISOR_MS);
    this.#input.close().catch(() => {});
    return this.#ended = status.finally(() => {
      clearTimeout(patience);
      if (!IS_WINDOWS) killGroup(pid);
    });
  }

  async end(): Promise<Death> {
    const status = await this.kill();
    this.#lock?.[Symbol.dispose]();
    await this.messages.return(undefined);
    return { ...status, ...await (this.#lastWords ??= this.#readErrors()) };
  }
}
