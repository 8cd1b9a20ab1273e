/** Hears what happens during long work. The library itself prints nothing. */
export interface Listener {
  /** Something that the user should know, such as the goal in use. */
  note?(message: string): void;
  /** Something that may be wrong. */
  warning?(message: string): void;
  /** A table is being built; `share` runs from 0 to 1. */
  table?(label: string, share: number): void;
  /** `done` of `total` runs have their rows. */
  progress?(done: number, total: number): void;
}
