/** Bad usage or input. The message says where, what and how to mend, and needs no stack trace. */
export class InputError extends Error {
  /** Always `"InputError"`. */
  override name = "InputError";
}

/** An input error on a line of a text whose name the thrower does not know. */
export class LineError extends InputError {
  /** From 1; or 0 where it is not known. */
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

/** Runs `read`, and blames any input error in it on `line`. */
export function onLine<T>(line: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new LineError(line, error.message) : error;
  }
}

/** Runs `read`, and puts `source` (and the line, if known) before any input error in it. */
export function within<T>(source: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const line = error instanceof LineError && error.line > 0 ? `:${error.line}` : "";
    throw new InputError(`${source}${line}: ${error.message}`);
  }
}

/** A user's text made fit for a message: quoted, short and free of control characters. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What `read` gives, or the error with which it refuses its input. */
export function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Gives nothing where `read` refuses its input. */
export function tryReading<T>(read: () => T): T | undefined {
  const result = attempt(read);
  return result instanceof InputError ? undefined : result;
}

/** A value that a user's code returned, for a message. */
export function shown(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  return typeof value === "object" && value ? "an object" : String(value);
}

/** Whether a value is fit to be a cost or an estimate. */
export function isAmount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < Infinity;
}
