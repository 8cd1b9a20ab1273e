// Lets the readers and generators, which never `await`, call a user's puzzle. Its code runs in a
// limited process, as always. A second thread talks to that process while the harness's sleeps.
import type { ReadContext } from "../datasets/dataset.ts";
import { InputError } from "../input/errors.ts";
import { findFamily } from "../puzzles/families.ts";
import type { UserCode } from "../puzzles/user/code.ts";
import { familiesOf, solversOf } from "../solvers/registry.ts";
import type { Catalogue } from "./catalogue.ts";
import { Mailbox } from "./mailbox.ts";
import type { Assignment, Limits, Outcome, Question, Replies, Task } from "./process/protocol.ts";
import { failureOf, questionAssignment } from "./runner.ts";

/** Null asks the thread to end its processes. */
export type Errand = { assignment: Assignment; task: Task } | null;

class RemoteUserCode implements UserCode, Disposable {
  readonly #assignmentOf: (puzzle: string) => Assignment;
  #thread: { worker: Worker; mailbox: Mailbox } | undefined;

  constructor(assignmentOf: (puzzle: string) => Assignment) {
    this.#assignmentOf = assignmentOf;
  }

  #run(errand: Errand): Outcome {
    if (!this.#thread) {
      const worker = new Worker(new URL("./user_code_thread.ts", import.meta.url), {
        type: "module",
      });
      this.#thread = { worker, mailbox: new Mailbox() };
      worker.postMessage(this.#thread.mailbox.buffer);
    }
    const { mailbox } = this.#thread;
    mailbox.sendText(JSON.stringify(errand));
    return JSON.parse(mailbox.receiveText());
  }

  #ask<K extends keyof Replies>(
    puzzle: string,
    board: string,
    question: Question & { kind: K },
  ): Replies[K] {
    const task = { puzzle, board, goal: "", question };
    const assignment = this.#assignmentOf(puzzle);
    const outcome = this.#run({ assignment, task });
    if (outcome.status === "timeout") {
      const name = question.kind === "start" ? "parse" : question.kind;
      throw new InputError(`${name} did not return within ${assignment.limits.timeout} s`);
    }
    if (outcome.status !== "solved") throw new InputError(failureOf(outcome));
    return outcome.reply as Replies[K];
  }

  start: UserCode["start"] = (puzzle, board) =>
    findFamily(puzzle)?.name === puzzle ? undefined : this.#ask(puzzle, board, { kind: "start" });

  read: UserCode["read"] = (puzzle, text) => this.#ask(puzzle, "", { kind: "read", text });

  generate: UserCode["generate"] = (puzzle, options, count, seed) =>
    this.#ask(puzzle, "", { kind: "generate", options, count, seed });

  [Symbol.dispose](): void {
    if (!this.#thread) return;
    this.#run(null);
    this.#thread.worker.terminate();
    this.#thread = undefined;
  }
}

/** Runs `read` with the catalogue's families. A process starts only if a user's code is needed. */
export function withUserCode<T>(
  { catalogue, limits }: { catalogue: Catalogue; limits: Limits },
  read: (context: Required<Pick<ReadContext, "families" | "userCode">>) => T,
): T {
  const { registry } = catalogue;
  using userCode = new RemoteUserCode((puzzle) =>
    questionAssignment(catalogue, limits, { solvers: solversOf(registry, puzzle) })
  );
  return read({ families: familiesOf(registry), userCode });
}
