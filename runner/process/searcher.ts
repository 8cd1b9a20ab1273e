// The main thread's work in a solver process: set up, warm up, search and time.
import { measure } from "mitata";
import { totalmem } from "node:os";
import { messageOf } from "../../input/errors.ts";
import { families, type Puzzle, puzzleOf } from "../../puzzles/families.ts";
import { keyTiles } from "../../puzzles/tiles/layers.ts";
import { type Choice, prepare, type Prepared } from "../../solvers/choice.ts";
import type { TraceEvent } from "../../solvers/meter.ts";
import type { Answer, Solver } from "../../solvers/strategy.ts";
import type { TableStore } from "../../solvers/tables.ts";
import { cachedTables } from "../table_cache.ts";
import { type Control, IDLE, REHEARSAL, SEARCH, SETUP } from "./control.ts";
import { SHORTEST_FREEZE_MS } from "./freezes.ts";
import type { Briefing, Outcome, Task } from "./protocol.ts";

const MB = 2 ** 20;
/** Warming up takes the first, and up to the second while its puzzles have had too few turns. */
const WARM_UP_MS = [80, 400];
const WARM_UP_TURNS = 6;
/** Runs shorter than this are sampled under `--precise`. */
const SHORT_MS = 50;
const REHEARSAL_LIMIT_MS = 2000;
/** How many sizes and goals stay prepared. */
const KEPT_FRAMES = 3;

/** Set-up is billed to no limit, but a plugin's must end some day. */
export function enterSetup(control: Control, { plugins, limits }: Briefing): void {
  if (plugins.length === 0) return control.enter(SETUP);
  control.enter(
    SETUP,
    1e4 * Math.max(1, limits.timeout),
    Math.max(totalmem() / 4, limits.memory * MB),
  );
}

function formatDetail({ detail }: Answer): string | undefined {
  return detail && Object.entries(detail).map(([key, value]) => `${key}=${value}`).join(" ");
}

export class Searcher {
  readonly #control: Control;
  readonly #briefing: Briefing;
  readonly #choice: Choice;
  readonly #tables: TableStore;
  readonly #prepared = new Map<string, Prepared>();
  readonly #warmed = new Set<string>();
  #tableBytes = 0;
  #lastEnd = 0;
  /** The process's memory: between runs, after the last collection, and after the last set-up. */
  readonly #memory = { now: 0, collected: 0, settled: 0, measuredAt: 0 };

  constructor(control: Control, briefing: Briefing, choice: Choice) {
    this.#control = control;
    this.#briefing = briefing;
    this.#choice = choice;
    const cache = cachedTables({
      note: (text) => control.send({ type: "note", text }),
      warning: (text) => control.send({ type: "warning", text }),
      table: (label, share) => control.send({ type: "table", label, share }),
    });
    this.#tables = {
      load: (table) => {
        const bytes = cache.load(table);
        this.#tableBytes += bytes.length;
        return bytes;
      },
    };
  }

  /** Whether earlier runs have left so much behind that the next deserves a new process. */
  get isBloated(): boolean {
    const { now, settled } = this.#memory;
    return now - settled > Math.max(96, Math.min(512, this.#briefing.limits.memory / 4)) * MB;
  }

  async run(task: Task): Promise<Outcome> {
    try {
      const puzzle = puzzleOf(task);
      const { solve, estimator, setup_ms } = this.#setUp(task, puzzle);
      const value = (tiles: readonly number[]): number =>
        estimator!.estimate(new Uint16Array(tiles));
      if (task.estimate) {
        this.#enterSearch();
        const values = task.estimate.map((key) => value(keyTiles(key)));
        return { status: "solved", values, tableBytes: this.#tableBytes };
      }
      await this.#warmUp(puzzle, solve);
      let initial_h: number | undefined;
      let outcome: Outcome | undefined;
      while (!outcome) {
        this.#enterSearch();
        initial_h = estimator && puzzle.family === "tiles" ? value(puzzle.start) : undefined;
        outcome = this.#search(puzzle, solve, task.trace);
      }
      const finished = ["solved", "unsolvable", "gave_up"].includes(outcome.status);
      if (task.precise && finished && outcome.time_ms! < SHORT_MS) {
        await this.#sample(puzzle, solve, outcome);
      }
      return Object.assign(outcome, { setup_ms, initial_h });
    } catch (error) {
      return { status: "error", detail: messageOf(error) };
    } finally {
      this.#control.enter(IDLE);
      this.#tidy();
    }
  }

  #setUp({ goal }: Task, puzzle: Puzzle): Prepared & { setup_ms: number } {
    const key = puzzle.family === "tiles" ? `${puzzle.rows}x${puzzle.cols} ${goal}` : puzzle.family;
    const known = this.#prepared.get(key);
    if (known) return { solve: known.solve, estimator: known.estimator, setup_ms: 0 };
    if (this.#prepared.size === KEPT_FRAMES) this.#prepared.delete([...this.#prepared.keys()][0]);
    enterSetup(this.#control, this.#briefing);
    const began = performance.now();
    const prepared = prepare(this.#choice, puzzle, this.#tables);
    const setup_ms = performance.now() - began;
    this.#prepared.set(key, prepared);
    this.#memory.settled = this.#collect();
    return { ...prepared, setup_ms };
  }

  #collect(): number {
    (globalThis as { gc?: () => void }).gc?.();
    return this.#memory.now = this.#memory.collected = Deno.memoryUsage().rss;
  }

  /** A run is billed for what it adds to the process, so what others left must stay small. */
  #tidy(): void {
    const memory = this.#memory;
    // Measuring takes longer than the shortest runs.
    if (performance.now() - memory.measuredAt < 2) return;
    memory.now = Deno.memoryUsage().rss;
    if (memory.now - memory.collected > Math.min(64, this.#briefing.limits.memory / 4) * MB) {
      this.#collect();
    }
    memory.measuredAt = performance.now();
  }

  #enterSearch(): void {
    const { timeout, memory, maxNodes } = this.#briefing.limits;
    // A freeze before this search must be booked before it, too.
    if (performance.now() - this.#lastEnd >= SHORTEST_FREEZE_MS) this.#control.awaitCheck();
    this.#control.meter.reset(maxNodes);
    this.#control.enter(SEARCH, 1000 * timeout, this.#memory.now + memory * MB);
  }

  /** Gives nothing if a freeze has spoilt the time of a short run, which must be made again. */
  #search(puzzle: Puzzle, solve: Solver, traceLimit = 0): Outcome | undefined {
    const control = this.#control;
    const { meter } = control;
    const trace: TraceEvent[] | undefined = traceLimit > 0 ? [] : undefined;
    meter.trace = trace && ((event) => {
      if (trace.push(event) === traceLimit) meter.trace = undefined;
    });
    let outcome: Outcome;
    let time_ms: number;
    const frozenBefore = control.frozen;
    const began = performance.now();
    try {
      const answer = solve(puzzle, meter);
      time_ms = performance.now() - began;
      const { status, solution, solutions } = answer;
      outcome = {
        status,
        solution,
        solutions: solutions?.toString(),
        detail: formatDetail(answer),
      };
    } catch (error) {
      time_ms = performance.now() - began;
      const detail = messageOf(error);
      outcome = { status: /allocation failed/.test(detail) ? "memory_limit" : "error", detail };
    }
    const { milliseconds, bytes } = control.phase;
    control.enter(IDLE);
    meter.trace = undefined;
    this.#lastEnd = began + time_ms;
    if (time_ms >= SHORTEST_FREEZE_MS) {
      control.awaitCheck();
      time_ms -= control.frozen - frozenBefore;
      if (time_ms < SHORTEST_FREEZE_MS) return undefined;
    }
    // The watchdog looks only now and then, so a limit may have been passed since.
    if (meter.halted) outcome = { status: control.haltStatus };
    else if (time_ms > milliseconds) outcome = { status: "timeout" };
    else if (time_ms > 2 && Deno.memoryUsage().rss > bytes) outcome = { status: "memory_limit" };
    return Object.assign(outcome, meter.counts, { time_ms, trace });
  }

  /** If this kills the process, the harness starts another that does not rehearse. */
  async #rehearse(work: () => void | Promise<void>): Promise<void> {
    if (!this.#briefing.rehearse) return;
    const control = this.#control;
    control.send({ type: "rehearsing", now: true });
    control.enter(
      REHEARSAL,
      REHEARSAL_LIMIT_MS,
      this.#memory.now + (this.#briefing.limits.memory + 256) * MB,
    );
    try {
      await work();
    } catch {
      // Whatever is wrong shows in a real run.
    }
    control.enter(IDLE);
    control.send({ type: "rehearsing", now: false });
    this.#tidy();
  }

  /** Lets the JIT compile the solver on other puzzles, so that the first instance does not pay. */
  async #warmUp(puzzle: Puzzle, solve: Solver): Promise<void> {
    const key = puzzle.family === "tiles" ? `${puzzle.rows}x${puzzle.cols}` : puzzle.family;
    if (this.#warmed.has(key) || this.#briefing.exactNodes !== undefined) return;
    this.#warmed.add(key);
    const { meter } = this.#control;
    const practice = families[puzzle.family].practice(puzzle);
    const nodes = Math.min(20_000, Math.ceil(2e6 / (puzzle.rows * puzzle.cols)));
    await this.#rehearse(() => {
      const began = performance.now();
      const limit = (round: number): number =>
        WARM_UP_MS[+(round < WARM_UP_TURNS * practice.length)];
      for (let round = 0; performance.now() - began < limit(round); round++) {
        meter.reset(nodes);
        try {
          solve(practice[round % practice.length], meter);
        } catch (error) {
          if (!meter.halted) throw error;
        }
      }
    });
  }

  /** Replaces the time of a single run by the median of many. */
  #sample(puzzle: Puzzle, solve: Solver, outcome: Outcome): Promise<void> {
    const { meter } = this.#control;
    const once = (): void => {
      meter.reset(this.#briefing.limits.maxNodes);
      solve(puzzle, meter);
    };
    return this.#rehearse(async () => {
      const bounds = { min_cpu_time: 20e6, min_samples: 5, max_samples: 1000, batch_samples: 32 };
      const { p50, samples } = await measure(once, { ...bounds, gc: false });
      outcome.time_ms = p50 / 1e6;
      outcome.detail = `${outcome.detail ?? ""} samples=${samples.length}`.trim();
    });
  }
}
