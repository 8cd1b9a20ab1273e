// Results go to standard output. Progress, notes and warnings go to standard error.
import { writeAll } from "../input/files.ts";
import { alignLeft, widthOf } from "../input/width.ts";
import { duration, grouped } from "../input/words.ts";
import type { Listener } from "../runner/listener.ts";

const REDRAW_MS = 100;
/** A pipe gets a line of progress this often. */
const LINE_MS = 5000;
const BAR_WIDTH = 24;
const encoder = new TextEncoder();

type Stream = typeof Deno.stdout;

/** A reader that has gone, as `head` does, is no failure. */
function write(stream: Stream, text: string): void {
  try {
    writeAll(stream, encoder.encode(text));
  } catch (error) {
    if (stream === Deno.stdout && !(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}

export function isLive(stream: Stream): boolean {
  return stream.isTerminal() && Deno.env.get("TERM") !== "dumb";
}

/** Text in the style of an ANSI code, where the stream is a terminal and NO_COLOR is unset. */
export function styled(code: string, text: string, stream: Stream = Deno.stdout): string {
  return isLive(stream) && !Deno.noColor ? `\x1b[${code}m${text}\x1b[0m` : text;
}

export function columns(): number {
  return isLive(Deno.stdout) || isLive(Deno.stderr) ? Deno.consoleSize().columns || 80 : 100;
}

/** Prose, broken between words to fit a terminal. A pipe gets it whole, for searching. */
export function wrapped(text: string): string {
  if (!isLive(Deno.stdout)) return text;
  const most = Math.max(20, Math.min(100, columns() - 1));
  return text.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S+`, "g"))?.join("\n") ?? "";
}

/**
 * Labels with their texts beside them, in a column that starts at `least` or clears every label.
 * A text's further lines stay in that column.
 */
export function labelled(
  rows: readonly (readonly [label: string, text: string])[],
  { least = 0, gap = 2, style = (label: string): string => label } = {},
): string[] {
  const column = Math.max(least, ...rows.map(([label]) => widthOf(label) + gap));
  return rows.map(([label, text]) =>
    style(alignLeft(label, column)) + text.replaceAll("\n", `\n${" ".repeat(column)}`)
  );
}

class Terminal {
  readonly #said = new Set<string>();
  #barShown = false;
  #drawnAt = -Infinity;
  #askedAt = -Infinity;
  #began: { at: number; done: number } | undefined;

  /** A result. */
  print(text: string, end = "\n"): void {
    this.#clear();
    write(Deno.stdout, text + end);
  }

  /** Said once, however many processes have it to say. */
  note(message: string): void {
    if (this.#said.size === this.#said.add(message).size) return;
    this.#clear();
    write(Deno.stderr, `${message}\n`);
  }

  warning(message: string): void {
    this.note(`${styled("1;33", "warning:", Deno.stderr)} ${message}`);
  }

  error(message: string): void {
    this.note(`${styled("1;31", "error:", Deno.stderr)} ${message}`);
  }

  table(label: string, share: number): void {
    if (share === 0 && !isLive(Deno.stderr)) this.note(`building the ${label}`);
    this.#show(
      share,
      `building the ${label}: ${Math.round(100 * share)}%`,
      share === 0 && isLive(Deno.stderr),
    );
  }

  progress(done: number, total: number): void {
    const now = performance.now();
    const began = this.#began ??= { at: now, done };
    if (done < total && now - this.#askedAt < REDRAW_MS) return;
    this.#askedAt = now;
    const left = (total - done) * (now - began.at) / (done - began.done) / 1000;
    // The first runs also start processes and build tables, so they say little about the rest.
    const isSettled = done - began.done >= (total - began.done) / 20 || now - began.at > 60_000;
    const estimate = isSettled && done > began.done && done < total
      ? `, about ${duration(Math.ceil(left))} left`
      : "";
    this.#show(
      done / total,
      `${grouped(done)} of ${grouped(total)} runs${estimate}`,
      done === total,
    );
  }

  #show(share: number, text: string, always: boolean): void {
    const now = performance.now();
    const live = isLive(Deno.stderr);
    if (!live && this.#drawnAt === -Infinity) this.#drawnAt = now;
    if (!always && now - this.#drawnAt < (live ? REDRAW_MS : LINE_MS)) return;
    this.#drawnAt = now;
    if (!live) return this.note(text);
    const bar = "█".repeat(Math.round(BAR_WIDTH * Math.min(1, share))).padEnd(BAR_WIDTH, "░");
    write(Deno.stderr, `\r${`${bar} ${text}`.slice(0, columns() - 1)}\x1b[K`);
    this.#barShown = true;
  }

  #clear(): void {
    if (this.#barShown) write(Deno.stderr, "\r\x1b[K");
    this.#barShown = false;
  }
}

export const terminal = new Terminal();

/** Passes what the library has to say on to the terminal. */
export const listener: Required<Listener> = {
  note: (message) => terminal.note(message),
  warning: (message) => terminal.warning(message),
  table: (label, share) => terminal.table(label, share),
  progress: (done, total) => terminal.progress(done, total),
};
