// What an external solver's output says. docs/writing/solver.md has the protocol.
import { quoted } from "../../input/errors.ts";
import { COUNTERS } from "../../solvers/meter.ts";
import type { Outcome } from "./protocol.ts";

export const SOLUTION = /^\s*solution(?:\s*[:=]|\s|$)/i;

/** Standard output. A line is the protocol's only if all of it fits; any other is ignored. */
export class SolverOutput {
  readonly #asAnswer: (text: string) => string | undefined;
  readonly #said: Partial<Outcome> = {};
  /** The last line that starts like a solution, and is none. */
  #nearMiss: string | undefined;

  /** `takesAnyText` is for a puzzle whose moves may have any names, so that a log line would fit. */
  constructor(asAnswer: (text: string) => string | undefined, readonly takesAnyText = false) {
    this.#asAnswer = asAnswer;
  }

  read(line: string): void {
    const said = this.#said;
    if (SOLUTION.test(line)) return this.#readSolution(line);
    const [, key, value] = /^\s*([a-z_]+)\s*[:=]?\s*(.*?)\s*$/is.exec(line.slice(0, 200)) ?? [];
    const word = line.trimEnd().length > 200 ? undefined : key?.toLowerCase();
    const counter = COUNTERS.find((name) => name === word);
    if (counter && /^\d{1,15}$/.test(value)) said[counter] = Number(value);
    else if (word === "solutions" && /^\d+$/.test(value)) said.solutions = value;
    else if (word === "time_ms" && /^(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?$/i.test(value)) {
      said.detail = `own_time_ms=${Number(value)}`;
    } else if ((word === "unsolvable" || word === "gave_up") && !value) said.status = word;
  }

  #readSolution(line: string): void {
    const isMeant = !this.takesAnyText || line.trimStart().startsWith("solution");
    const solution = isMeant ? this.#asAnswer(line.replace(SOLUTION, "").trim()) : undefined;
    // A bare "Solution:" is the answer for a solved start, and otherwise a heading.
    if (solution === "" && this.#said.status) return;
    if (solution !== undefined) {
      Object.assign(this.#said, { status: "solved", solution });
    } else this.#nearMiss = line;
  }

  /** Where no line gives an answer, one word or a list after "solution" was meant as one. */
  get said(): Partial<Outcome> {
    const rest = this.#nearMiss?.replace(SOLUTION, "").trim() ?? "";
    const isAttempt = !this.#said.status && /^(\S+|[^a-z]+)$/.test(rest);
    return isAttempt ? { ...this.#said, status: "solved", solution: rest } : this.#said;
  }

  /** Why there is no answer. */
  get lack(): string {
    const near = this.#nearMiss === undefined ? "" : ` (${quoted(this.#nearMiss.trim())} is none)`;
    return `no "solution", "unsolvable" or "gave_up" line${near}`;
  }
}

const ERROR = /error|exception|panicked|panic:|fatal|what\(\)/i;
/** Stack frames, quoted source, and what runtimes add below an error. */
const CLUTTER =
  /^(\s+(?!\s|what\(\))|\s*$|Node\.js v|note: |stack backtrace|goroutine |Traceback )/;

/** Standard error: the last line that names an error, and the last plain line after it. */
export class Complaint {
  #error = "";
  #after = "";

  read(line: string): void {
    if (CLUTTER.test(line)) return;
    if (ERROR.test(line)) [this.#error, this.#after] = [line.trim(), ""];
    else this.#after = line.trim();
  }

  get text(): string {
    return [this.#error, this.#after].filter(Boolean).join(this.#error.endsWith(":") ? " " : "; ");
  }
}
