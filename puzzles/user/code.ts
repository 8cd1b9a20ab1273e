import type { OptionValues } from "../../input/spec.ts";
import type { FileBoard } from "./definition.ts";

/**
 * What reading and generating need of a user's puzzle. The harness never runs a plugin, so there
 * these wait for a process that does. Each throws an input error where the user's code fails.
 */
export interface UserCode {
  /** Checks the board. Gives its start as `show` draws it, if it is a user's puzzle that has `show`. */
  start(puzzle: string, board: string): string | undefined;
  read(puzzle: string, text: string): FileBoard[];
  /** The boards have been checked. */
  generate(puzzle: string, options: OptionValues, count: number, seed: number): string[];
}
