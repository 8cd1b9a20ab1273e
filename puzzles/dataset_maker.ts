// Generators. A seed gives the same dataset in every release, so never change how one draws.
import { InputError } from "../input/errors.ts";
import type { Option, Options, OptionValues } from "../input/spec.ts";
import { grouped } from "../input/words.ts";
import type { Instance } from "./instance.ts";
import { Random } from "./random.ts";
import { formatSize, parseSize } from "./size.ts";
import type { UserCode } from "./user/code.ts";

export const MAX_INSTANCES = 2_000_000;
const MAX_MEGABYTES = 1024;

export interface MakerContext {
  /** What `--goal` says. */
  goal?: string;
  /** A user's generator needs it. */
  userCode?: UserCode;
  note(message: string): void;
  /** By the exact solver; undefined where that gives up. */
  optimalLength(instance: Instance): number | undefined;
}

/** A generator or a fixture. */
export interface DatasetMaker<O = OptionValues> {
  name: string;
  summary: string;
  options: Options<O>;
  /**
   * Set where it can make one puzzle from a size and a seed, as the solver page and `solve --random`
   * ask. `options` gives any others that suit the size.
   */
  single?: { label: string; options?(size: string): Record<string, string> };
  make(options: O, context: MakerContext): Iterable<Instance>;
}

export function sizeOption(value: string): Option<string> {
  return {
    default: value,
    summary: "rows x columns",
    normalise: (text) => formatSize(parseSize(text)),
  };
}

export function wholeOption(
  value: number,
  min: number,
  summary: string,
  max?: number,
): Option<number> {
  return { default: value, min, max, integer: true, summary };
}

export const SEED_OPTION: Option<number> = wholeOption(
  1,
  0,
  "the same seed gives the same puzzles",
);

/** The options that every random generator has. An interface would not fit `OptionValues`. */
export type Draws = { count: number; seed: number };

export function checkCount(count: number): void {
  if (count <= MAX_INSTANCES) return;
  const shown = count < 1e15 ? count.toLocaleString("en-US") : "more than 10^15";
  throw new InputError(`${shown} instances are past the limit of 2 million in a dataset`);
}

/** Refuses at once what would run out of memory after minutes. */
export function checkRoom(count: number, { board }: Instance): void {
  const megabytes = Math.round(count * board.length / 2 ** 20);
  if (megabytes <= MAX_MEGABYTES) return;
  const most = Math.floor(MAX_MEGABYTES * 2 ** 20 / board.length / 1000) * 1000;
  throw new InputError(
    `these puzzles would take ${grouped(megabytes)} MB, past the limit of ` +
      `${grouped(MAX_MEGABYTES)} MB in a dataset; about ${grouped(most)} of this size fit`,
  );
}

/** `count` instances, numbered from 1. */
export function* draws(
  { count, seed }: Draws,
  draw: (random: Random, id: number) => Instance,
): Generator<Instance> {
  checkCount(count);
  const random = new Random(seed);
  for (let id = 1; id <= count; id++) {
    const instance = draw(random, id);
    if (id === 1) checkRoom(count, instance);
    yield instance;
  }
}
