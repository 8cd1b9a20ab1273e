// The limits of a run, and what becomes of its rows when one is raised.
import { isLimit, type Row } from "../records/rows.ts";
import type { Limits } from "../runner/process/protocol.ts";

export const LIMITS = [
  { key: "timeout", flag: "--timeout", status: "timeout" },
  { key: "memory", flag: "--memory", status: "memory_limit" },
  { key: "maxNodes", flag: "--max-nodes", status: "node_limit" },
] as const;

export function highestLimits(all: readonly Limits[]): Limits {
  const [timeout, memory, nodes] = LIMITS.map(({ key }) =>
    Math.max(...all.map((limits) => limits[key] ?? Infinity))
  );
  return { timeout, memory, maxNodes: nodes < Infinity ? nodes : undefined };
}

const OUTDATED = /(^| )earlier_limit=\S+$/;

/** Whether the limit that stopped the run has been raised since, so that it must be made again. */
export function isOutdated({ status, detail }: Row): boolean {
  return isLimit(status) && OUTDATED.test(detail);
}

/** The row, marked as outdated if a limit stopped it that is higher `now` than it was `then`. */
export function marked(row: Row, then: Limits, now: Limits): Row {
  const key = LIMITS.find(({ status }) => status === row.status)?.key;
  if (!key || (now[key] ?? Infinity) <= (then[key] ?? Infinity) || isOutdated(row)) return row;
  return { ...row, detail: `${row.detail} earlier_limit=${then[key]}`.trim() };
}
