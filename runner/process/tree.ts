// The processes that an external solver's supervisor has started, and theirs.
import type { Descendant, ProcessTree } from "./descendant.ts";
import { windowsBytes, windowsTree } from "./windows_tree.ts";

interface ProcessRow extends Descendant {
  parent: number;
  group: number;
  hasEnded: boolean;
}

/** Empty for a process that has ended meanwhile. */
function procFile(pid: string, name: string): string {
  try {
    return Deno.readTextFileSync(`/proc/${pid}/${name}`);
  } catch {
    return "";
  }
}

function procBytes(pid: string, file: string, field: RegExp): number {
  return 1024 * Number(field.exec(procFile(pid, file))?.[1] ?? 0);
}

/** Of one process; 0 if it has ended. */
export function residentBytes(pid: number): number {
  if (Deno.build.os === "windows") return windowsBytes(pid);
  if (Deno.build.os === "linux") return procBytes(String(pid), "status", /^VmRSS:\s*(\d+)/m);
  return fromPs().find((row) => row.pid === pid)?.bytes() ?? 0;
}

function fromProc(): ProcessRow[] {
  return [...Deno.readDirSync("/proc")].filter(({ name }) => /^\d+$/.test(name)).map(({ name }) => {
    const stat = procFile(name, "stat");
    const [state, parent, group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ", 3);
    const bytes = (): number => residentBytes(+name);
    const ownBytes = (): number => procBytes(name, "smaps_rollup", /^Pss:\s*(\d+)/m) || bytes();
    return { pid: +name, parent: +parent, group: +group, hasEnded: state === "Z", bytes, ownBytes };
  });
}

function fromPs(): ProcessRow[] {
  const { stdout } = new Deno.Command("ps", { args: ["-A", "-o", "pid=,ppid=,pgid=,rss=,comm="] })
    .outputSync();
  return new TextDecoder().decode(stdout).trim().split("\n").filter((line) => !/\bps$/.test(line))
    .map((line) => {
      const [pid, parent, group, kilobytes] = line.trim().split(/\s+/).map(Number);
      const bytes = (): number => 1024 * kilobytes;
      return { pid, parent, group, hasEnded: false, bytes, ownBytes: bytes };
    });
}

/**
 * Those in this process's group or descended from it, and those of an `earlier` look that are
 * still there: a process can leave both its group and its parent.
 */
export function descendants(earlier: readonly Descendant[] = []): ProcessRow[] {
  const rows = Deno.build.os === "linux" ? fromProc() : fromPs();
  const family = new Set([Deno.pid, ...earlier.map(({ pid }) => pid)]);
  for (const member of family) {
    for (const { pid, parent, group } of rows) {
      if (parent === member || group === member) family.add(pid);
    }
  }
  return rows.filter(({ pid }) => pid !== Deno.pid && family.has(pid));
}

const PR_SET_CHILD_SUBREAPER = 36;
const WNOHANG = 1;

/** An orphan is handed to this process, not to the system's first, so none gets out of sight. */
function linuxTree(started: ReadonlySet<number>): ProcessTree {
  const { prctl, waitpid } = Deno.dlopen("libc.so.6", {
    prctl: { parameters: ["i32", "usize", "usize", "usize", "usize"], result: "i32" },
    waitpid: { parameters: ["i32", "pointer", "i32"], result: "i32" },
  }).symbols;
  prctl(PR_SET_CHILD_SUBREAPER, 1n, 0n, 0n, 0n);
  return () =>
    descendants().filter(({ pid, parent, hasEnded }) => {
      const isOrphan = parent === Deno.pid && !started.has(pid);
      // Deno waits for the children that it started. One with threads left cannot be waited for yet.
      return !hasEnded || (isOrphan && waitpid(pid, null, WNOHANG) === 0);
    });
}

/** Call it once, before anything is started. `started` must hold the ids of running children. */
export function ownTree(started: ReadonlySet<number>): ProcessTree {
  if (Deno.build.os === "windows") return windowsTree();
  if (Deno.build.os === "linux") return linuxTree(started);
  let seen: Descendant[] = [];
  return () => seen = descendants(seen);
}

/** Looks again after each round, since a process may have started another meanwhile. */
export function killAll(tree: ProcessTree): void {
  const killed = new Set<number>();
  for (let fresh; (fresh = tree().filter(({ pid }) => !killed.has(pid))).length > 0;) {
    for (const { pid } of fresh) {
      killed.add(pid);
      try {
        Deno.kill(pid, "SIGKILL");
      } catch {
        // It is gone already.
      }
    }
  }
}
