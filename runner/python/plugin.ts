// The heuristics of a Python file, as a TypeScript plugin would export them.
import type { AnyHeuristic } from "../../solvers/plugins/entries.ts";
import type { SharedState } from "../process/control.ts";
import { type CallPython, connectToPython } from "./connection.ts";
import type { Loaded } from "./protocol.ts";

/** A state with a function that tells the free cells of a map. */
interface Mapped {
  rows: number;
  cols: number;
  isFree(x: number, y: number): boolean;
}

function rowsOf({ rows, cols, isFree }: Mapped): string[] {
  return Array.from({ length: rows }, (_, y) => {
    let row = "";
    for (let x = 0; x < cols; x++) row += isFree(x, y) ? "." : "@";
    return row;
  });
}

/** A function cannot be sent, so Python gets the map. It holds one at a time. */
class MapSender {
  #sent: string[] | undefined;

  constructor(readonly call: CallPython) {}

  /** Gives nothing for a state that has no map. */
  prepare(example: unknown): string[] | undefined {
    if (typeof (example as Partial<Mapped> | null)?.isFree !== "function") return undefined;
    const rows = rowsOf(example as Mapped);
    if (rows.join() !== this.#sent?.join()) this.use(rows);
    return this.#sent;
  }

  use(rows: string[]): void {
    if (rows !== this.#sent) this.call(["map", this.#sent = rows]);
  }
}

export function heuristicsOf(call: CallPython, loaded: Loaded): AnyHeuristic[] {
  const maps = new MapSender(call);
  return loaded.heuristics.map((declared, index) => ({
    ...declared,
    prepare: (example) => maps.prepare(example),
    estimate(state, _, map) {
      if (map) maps.use(map as string[]);
      const said = call(["estimate", index, state, !!map]);
      const value = said === "inf" ? Infinity : Number(said);
      if (value >= 0) return value;
      throw new Error(`${declared.name} returned ${said}, not a number of at least 0`);
    },
  }));
}

/** `files` are those of the user's code. */
export async function importPython(
  path: string,
  state: SharedState,
): Promise<{ exports: object; files: string[] }> {
  const call = await connectToPython(state);
  const loaded = call(["load", path]) as Loaded;
  if (loaded.heuristics.length === 0) {
    throw new Error(
      "no function in it is marked @heuristic; for a program that solves whole puzzles, use --solver",
    );
  }
  return { exports: heuristicsOf(call, loaded), files: loaded.files };
}
