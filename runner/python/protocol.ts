// What a solver process and host.py say to each other, on Python's standard input and output.
//
// A request is one line of JSON. Each line that comes back is a mark and then JSON. Python first
// sends a greeting. It answers each request with any number of printed lines, and then a value or
// a failure.

export const MARKS = { greeting: "puzzlebench=", printed: "#", value: "=", failure: "!" } as const;

export interface Greeting {
  /** Of Python itself, which a launcher may have started. */
  pid: number;
  program: string;
}

export type PythonRequest =
  /** Runs the file, and gives `Loaded`. */
  | ["load", path: string]
  /** Sets the rows that `isFree` looks at, with `.` for a free cell. */
  | ["map", rows: string[]]
  /** Gives a number as text, or a description of what was returned in its place. */
  | ["estimate", heuristic: number, state: unknown, hasMap: boolean];

export interface Loaded {
  heuristics: { name: string }[];
  /** The plugin, and the modules beside it that it has imported. */
  files: string[];
}

/** An exception, and the last place in the user's files that it passed. */
export interface PythonFailure {
  file: string;
  line: number | null;
  kind: string;
  text: string;
}
