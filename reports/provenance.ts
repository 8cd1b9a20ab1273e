// Where the numbers come from, and what a reader must know before trusting them.
import { grouped, plural, printable } from "../input/words.ts";
import { codeVersions, describeLimits, type Machine } from "../records/run_file.ts";
import type { Results } from "./results.ts";

type Loaded = Results["sources"][number];

function unique(values: readonly string[]): string[] {
  return [...new Set(values)].sort();
}

/** Those that made at least one row. */
export function machinesOf({ run, hosts }: Loaded): Machine[] {
  return (run?.machines ?? []).filter(({ host }) => hosts.size === 0 || hosts.has(host));
}

export function isPartial({ run, rows, torn }: Loaded): boolean {
  return run ? rows < run.runs : torn;
}

export function warningsOf({ sources }: Results): string[] {
  const warnings = sources.flatMap((source) => {
    const { run, rows, hosts, name } = source;
    const own = [...source.faults];
    if (isPartial(source)) {
      own.push(
        run
          ? `These results are partial: ${grouped(rows)} of ${plural(run.runs, "run")} have a row.`
          : "These results are partial: the last row is cut short, and is left out.",
      );
    }
    if (run?.earlierLimits.length) {
      own.push(
        `Some rows were retried under higher limits; the others ran under ` +
          `${unique(run.earlierLimits.map(describeLimits)).join(" or ")}.`,
      );
    }
    for (const { name } of run?.code.filter((one) => one.hidesBuiltIn) ?? []) {
      own.push(`The ${name} is the author's own code, not the built-in one of that name.`);
    }
    const versions = codeVersions(machinesOf(source));
    if (versions.length > 1) {
      own.push(
        "The code of the built-in strategies changed while these rows were made, so they may not " +
          `compare: ${versions.join("; ")}.`,
      );
    }
    if (!run && hosts.size > 1) {
      own.push(`Times come from ${hosts.size} hosts, whose CPUs are not recorded.`);
    }
    return own.map((warning) => sources.length > 1 ? `${name}: ${warning}` : warning);
  });
  const machines = sources.flatMap(machinesOf);
  const cpus = [...Map.groupBy(machines, ({ cpu }) => cpu)].map(([cpu, own]) =>
    `${cpu} on ${unique(own.map(({ host }) => host)).join(", ")}`
  );
  if (cpus.length > 1) {
    warnings.push(
      `Times come from unlike CPUs, so compare nodes instead: ${cpus.sort().join("; ")}.`,
    );
  }
  const limits = unique(
    sources.flatMap(({ run }) => run ? describeLimits(run.experiment.limits) : []),
  );
  if (limits.length > 1) {
    warnings.push(
      `The runs have different limits, so coverage does not compare: ${limits.join("; ")}.`,
    );
  }
  return warnings.map(printable);
}

/** Labelled facts, for each source. */
export function provenanceOf({ sources }: Results): [string, string][] {
  return sources.flatMap((source): [string, string][] => {
    const { run, rows } = source;
    const head: [string, string][] = sources.length > 1 ? [["Run", source.name]] : [];
    if (!run) return [...head, ["Rows", `${grouped(rows)}; there is no run.json to say more`]];
    const { limits, repeat, precise, datasets } = run.experiment;
    const sampled = precise
      ? "short runs are sampled"
      : datasets.some((one) => one.precise)
      ? "short runs are sampled on some datasets"
      : "none is sampled";
    const each = (label: string, texts: string[]): [string, string][] =>
      texts.map((text) => [label, printable(text)]);
    const machines = machinesOf(source);
    return [
      ...head,
      ["Started", run.started],
      ["Rows", `${grouped(rows)} of ${grouped(run.runs)}`],
      ["Limits of a run", describeLimits(limits)],
      ["Timing", `${plural(repeat, "run")} of each instance; ${sampled}`],
      ...each(
        "Machine",
        unique(
          machines.map((one) =>
            `${one.host}: ${one.cpu}, ${plural(one.cores, "core")}, ` +
            `${grouped(one.memoryMb)} MB, ${one.os}, ${plural(one.jobs, "job")}`
          ),
        ),
      ),
      ...each(
        "Software",
        unique(
          machines.map((one) =>
            `puzzlebench ${one.puzzlebench}` +
            `${one.commit ? ` (${one.commit})` : ""}, Deno ${one.deno}, V8 ${one.v8}`
          ),
        ),
      ),
      ...each(
        "Dataset",
        run.datasets.map(({ name, instances, sha256 }) =>
          `${name}: ${plural(instances, "instance")}, SHA-256 ${sha256.slice(0, 12)}`
        ),
      ),
      ...each(
        "Own code",
        run.code.map(({ name, sha256 }) => `${name}: SHA-256 ${sha256.slice(0, 12)}`),
      ),
    ];
  });
}
