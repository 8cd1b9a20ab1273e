import { readKept, type RunRequest, type ValidatedRun } from "../experiments/run.ts";
import { duration, grouped, plural } from "../input/words.ts";
import { describeLimits } from "../records/run_file.ts";
import { partsOf } from "../records/run_folder.ts";
import { plainTable } from "../reports/tables/plain.ts";
import { defaultJobs } from "../runner/installation.ts";

/** The runs that the request would make, and how long they could take. */
export function dryRun({ plan, record }: ValidatedRun, request: RunRequest): string {
  const { limits } = plan.settings;
  const done = new Uint8Array(plan.slots);
  for (const part of request.resume ? partsOf(request.out) : []) {
    readKept(part, record, request.retry ?? [], (row) => done[plan.slotOf(row)] = 1);
  }
  const counts = new Map(plan.datasets.map((dataset) => [dataset, plan.choices.map(() => 0)]));
  let runs = 0;
  plan.forEachRun((slot, dataset, _, choice) => {
    counts.get(dataset)![choice] += 1 - done[slot];
    runs += 1 - done[slot];
  }, request.shard);
  const table = plainTable({
    columns: ["Dataset", "Strategy", "Runs"].map((title) => ({ title, numeric: title === "Runs" })),
    rows: [...counts].flatMap(([{ name }, byChoice]) =>
      byChoice.flatMap((count, at) =>
        count > 0 ? [[name, plan.choices[at].spec, grouped(count)].map((text) => ({ text }))] : []
      )
    ),
  });
  const jobs = request.jobs ?? defaultJobs(limits.memory);
  return `${table}\n\n${plural(runs, "run")}, each within ${describeLimits(limits)}.\n` +
    `Worst-case time: ${duration(Math.ceil(runs / jobs) * limits.timeout)} with ` +
    `${plural(jobs, "job")}, plus tables and the exact solver.`;
}
