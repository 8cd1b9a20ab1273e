/** A table that is slow to build and the same every time. */
export interface CachedTable {
  /** Names the content completely: change the key whenever the bytes would change. */
  key: string;
  label: string;
  /** For a large table: what building it costs, to be said before it starts. */
  cost?: string;
  /** Where the bytes must end up, if it matters. `build` then fills and returns this. */
  into?: Uint8Array;
  build(progress: (share: number) => void): Uint8Array;
}

/** Where solvers get tables from, without knowing about files. */
export interface TableStore {
  load(table: CachedTable): Uint8Array;
}

/** A store that lasts as long as the process. */
export function memoryTables(): TableStore {
  const built = new Map<string, Uint8Array>();
  return {
    load(table) {
      const known = built.get(table.key);
      if (known) table.into?.set(known);
      else built.set(table.key, table.build(() => {}));
      return table.into ?? built.get(table.key)!;
    },
  };
}
