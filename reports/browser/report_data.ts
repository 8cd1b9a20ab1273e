// What report.html holds for its script.

export interface PageRun {
  section: number;
  id: string;
  strategy: string;
  status: string;
  length?: number;
  optimum?: number;
  cost?: number;
  optimalCost?: number;
  nodes?: number;
  time?: number;
  board: string;
  goal: string;
  solution: string;
  detail: string;
  /** Of a user's puzzle: the pictures along the solution, if they were kept and there is room. */
  states?: string[];
}

export interface PageData {
  sections: { name: string; puzzle: string; charts: Record<"wide" | "narrow", unknown>[] }[];
  /** The charts' rows. A specification has `{ shared: INDEX }` in their place. */
  shared: unknown[];
  runs: PageRun[];
  /** The texts of the maps that the runs name, as far as they fit. */
  maps: Record<string, string>;
}
