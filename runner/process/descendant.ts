export interface Descendant {
  pid: number;
  /** Resident memory. */
  bytes(): number;
  /** The same, with each page that it shares divided among the sharers. It is slow to find. */
  ownBytes(): number;
}

/** Lists the live descendants of this process. */
export type ProcessTree = () => Descendant[];
