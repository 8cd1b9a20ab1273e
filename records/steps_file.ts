// steps.jsonl: the pictures along the solutions of users' puzzles. Only a plugin can draw them, and
// a report runs none. Each line is the JSON of a key and a list of pictures.
import { join } from "node:path";
import { isFile } from "../input/files.ts";
import { sha256 } from "../input/hash.ts";
import type { Row } from "./rows.ts";

/** Once the file has this size, no more pictures are kept. A page holds far fewer. */
const MOST_BYTES = 32 * 2 ** 20;

type Solution = Pick<Row, "puzzle" | "board" | "solution">;

const stepsPath = (folder: string): string => join(folder, "steps.jsonl");

/** Runs that found the same solution share its pictures. */
export function stepsKey({ puzzle, board, solution }: Solution): string {
  return sha256([JSON.stringify([puzzle, board, solution])]).slice(0, 16);
}

/** A line that is torn or damaged is passed over, since no figure depends on it. */
export function readSteps(folder: string): Map<string, string[]> {
  const steps = new Map<string, string[]>();
  const text = isFile(stepsPath(folder)) ? Deno.readTextFileSync(stepsPath(folder)) : "";
  for (const line of text.split("\n").filter(Boolean)) {
    try {
      const [key, pictures] = JSON.parse(line);
      if (pictures.every((one: unknown) => typeof one === "string")) steps.set(key, pictures);
    } catch {
      continue;
    }
  }
  return steps;
}

/** Adds to the file of a locked folder. It makes no file until there is something to add. */
export class StepsFile {
  readonly #path: string;
  readonly #keys: Set<string>;
  #bytes: number;

  constructor(folder: string) {
    this.#path = stepsPath(folder);
    this.#keys = new Set(readSteps(folder).keys());
    this.#bytes = isFile(this.#path) ? Deno.statSync(this.#path).size : 0;
  }

  add(key: string, pictures: readonly string[]): void {
    if (this.#bytes >= MOST_BYTES || this.#keys.has(key)) return;
    // The line end comes first, so that a torn line spoils no other.
    const line = new TextEncoder().encode(`\n${JSON.stringify([key, pictures])}`);
    Deno.writeFileSync(this.#path, line, { append: true });
    this.#keys.add(key);
    this.#bytes += line.length;
  }
}

export function copySteps(parts: readonly string[], to: string): void {
  const file = new StepsFile(to);
  for (const part of parts) for (const [key, pictures] of readSteps(part)) file.add(key, pictures);
}
