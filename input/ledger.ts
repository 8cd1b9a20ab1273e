// Accounts for every line of a text. A format says which lines it has used, and the ledger reports
// the rest, so no format can pass over a number in silence.
import { quoted } from "./errors.ts";
import { grouped } from "./words.ts";

const QUOTED_LINES = 3;

export class Ledger {
  readonly #lines: readonly string[];
  readonly #used: Uint8Array;
  /** By line, what was left over of one that was used. */
  readonly #rests = new Map<number, string>();
  readonly #remarks = new Set<string>();
  /** What makes unused text worth a note. */
  significant = /\d/;

  constructor(lines: readonly string[]) {
    this.#lines = lines;
    this.#used = new Uint8Array(lines.length);
  }

  /** Lines count from 1. */
  use(first: number, last = first): void {
    this.#used.fill(1, first - 1, last);
  }

  /** Of a line that is used, this part is not. */
  leave(line: number, text: string): void {
    if (this.significant.test(text)) this.#rests.set(line, text);
  }

  /** Something else that the user should know of how the text was read. */
  remark(message: string): void {
    this.#remarks.add(message);
  }

  *#leftovers(): Generator<{ line: number; text: string; isPart: boolean }> {
    for (const [at, whole] of this.#lines.entries()) {
      const isPart = this.#used[at] === 1;
      const text = isPart ? this.#rests.get(at + 1) : whole;
      if (text !== undefined && this.significant.test(text)) yield { line: at + 1, text, isPart };
    }
  }

  get remarks(): Iterable<string> {
    return this.#remarks;
  }

  get hasLeftovers(): boolean {
    return !this.#leftovers().next().done;
  }

  get notes(): string[] {
    const shown = this.#leftovers().take(QUOTED_LINES).map(({ line, text, isPart }) =>
      `${isPart ? "part of " : ""}line ${line} (${quoted(text.trim())})`
    ).toArray();
    if (shown.length === 0) return [...this.#remarks];
    const more = this.#leftovers().reduce((count) => count + 1, -shown.length);
    const rest = more > 0 ? `, and ${grouped(more)} more` : "";
    return [`passed over ${shown.join(", ")}${rest}`, ...this.#remarks];
  }
}
