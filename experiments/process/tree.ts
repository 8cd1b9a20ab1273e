// The processes that a solver process has started, and theirs.

export interface Descendant {
  pid: number;
  bytes(): number;
}

interface ProcessRow extends Descendant {
  parent: number;
  group: number;
}

/** Empty for a process that has ended meanwhile. */
function procFile(pid: string, name: string): string {
  try {
    return Deno.readTextFileSync(`/proc/${pid}/${name}`);
  } catch {
    return "";
  }
}

function fromProc(): ProcessRow[] {
  return [...Deno.readDirSync("/proc")].filter(({ name }) => /^\d+$/.test(name)).map(({ name }) => {
    const stat = procFile(name, "stat");
    const [, parent, group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ", 3).map(Number);
    const bytes = (): number =>
      1024 * Number(/^VmRSS:\s*(\d+)/m.exec(procFile(name, "status"))?.[1] ?? 0);
    return { pid: Number(name), parent, group, bytes };
  });
}

function fromPs(): ProcessRow[] {
  const { stdout } = new Deno.Command("ps", { args: ["-A", "-o", "pid=,ppid=,pgid=,rss=,comm="] })
    .outputSync();
  return new TextDecoder().decode(stdout).trim().split("\n").filter((line) => !/\bps$/.test(line))
    .map((line) => {
      const [pid, parent, group, kilobytes] = line.trim().split(/\s+/).map(Number);
      return { pid, parent, group, bytes: () => 1024 * kilobytes };
    });
}

/**
 * Those in this process's group or descended from it, and those of an `earlier` look that are
 * still there: a process can leave both its group and its parent.
 */
export function descendants(earlier: readonly Descendant[] = []): Descendant[] {
  if (Deno.build.os === "windows") return [];
  const rows = Deno.build.os === "linux" ? fromProc() : fromPs();
  const family = new Set([Deno.pid, ...earlier.map(({ pid }) => pid)]);
  for (const member of family) {
    for (const { pid, parent, group } of rows) {
      if (parent === member || group === member) family.add(pid);
    }
  }
  return rows.filter(({ pid }) => pid !== Deno.pid && family.has(pid));
}

export function killAll(processes: readonly Pick<Descendant, "pid">[]): void {
  for (const { pid } of processes) {
    try {
      Deno.kill(pid, "SIGKILL");
    } catch {
      // It is gone already.
    }
  }
}
