// Which runs report.html holds, for its table and its replays.
import { scriptJson } from "../../input/markup.ts";
import { mapNameIn } from "../../puzzles/maps.ts";
import { storedMap } from "../../records/map_files.ts";
import { readSteps, stepsKey } from "../../records/steps_file.ts";
import type { PageRun } from "../browser/report_data.ts";
import type { Section } from "../document.ts";

/** Characters of runs in a page. With the libraries and the charts, it stays well under 10 MB. */
const BUDGET = 3e6;
const TYPICAL_RUN = 250;
const MAX_FAULTY = 50;

/**
 * In order of preference: instances with a fault, those that a chart offers, then an even spread.
 */
function wanted({ analysis: { instances, series }, charts }: Section, budget: number): Set<number> {
  const indices = [...instances.keys()];
  const plotted = new Set(charts.drawn.flatMap((chart) => chart.plotted ?? []));
  const stride = Math.ceil(instances.length * series.length * TYPICAL_RUN / budget);
  const isFaulty = (at: number): boolean =>
    series.some(({ runs }) => runs[at]?.status === "invalid" || runs[at]?.status === "error");
  return new Set([
    ...indices.values().filter(isFaulty).take(MAX_FAULTY),
    ...indices.filter((at) => plotted.has(instances[at].id)),
    ...indices.filter((at) => at % stride === 0),
    ...(stride < 4 ? indices : []),
  ]);
}

export function pageRuns(sections: readonly Section[]): PageRun[] {
  return sections.flatMap((own, section) => {
    const { instances, series } = own.analysis;
    const kept = new Map<number, PageRun[]>();
    let budget = BUDGET / sections.length;
    for (const at of wanted(own, budget)) {
      const runs = series.flatMap(({ label: strategy, runs }): PageRun[] => {
        if (!runs[at]) return [];
        const { status, length, cost, generated: nodes, time_ms: time, solution, detail } =
          runs[at];
        const figures = { status, length, cost, nodes, time, solution, detail };
        return [{ section, strategy, ...instances[at], ...figures }];
      });
      const size = scriptJson(runs).length;
      if (size > budget) continue;
      budget -= size;
      kept.set(at, runs);
    }
    return [...kept].sort(([a], [b]) => a - b).flatMap(([, runs]) => runs);
  });
}

/** The runs with the pictures of their steps, as far as there is room for them. */
export function withSteps(
  runs: readonly PageRun[],
  puzzles: readonly string[],
  folders: readonly string[],
): PageRun[] {
  const kept = folders.map(readSteps).filter(({ size }) => size > 0);
  let room = BUDGET / 2;
  return runs.map((run) => {
    const key = kept.length > 0 ? stepsKey({ ...run, puzzle: puzzles[run.section] }) : "";
    const states = run.status === "solved" && kept.find((steps) => steps.has(key))?.get(key);
    const size = states ? scriptJson(states).length : Infinity;
    if (!states || size > room) return run;
    room -= size;
    return { ...run, states };
  });
}

/** The maps that the runs name, as far as there is room for them. */
export function pageMaps(
  runs: readonly PageRun[],
  folders: readonly string[],
): Record<string, string> {
  const maps: Record<string, string> = {};
  let room = BUDGET;
  for (const name of new Set(runs.flatMap(({ board }) => mapNameIn(board) ?? []))) {
    const text = folders.values().map((folder) => storedMap(folder, name)).find(Boolean);
    if (text && text.length <= room) room -= (maps[name] = text).length;
  }
  return maps;
}
