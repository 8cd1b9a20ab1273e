// The main thread's work in a solver process: set up, warm up, search and time.
import { measure } from "mitata";
import { messageOf } from "../../input/errors.ts";
import type { Family } from "../../puzzles/family.ts";
import { RecentCache } from "../../puzzles/recent_cache.ts";
import type { Engine } from "../../records/rows.ts";
import { type Choice, choose } from "../../solvers/choice.ts";
import { limitSpares } from "../../solvers/engine/growth.ts";
import { exerciseGrowth } from "../../solvers/engine/warm_up.ts";
import type { TraceEvent } from "../../solvers/meter.ts";
import { callsPython, prepare, type Prepared } from "../../solvers/prepare.ts";
import { type Registry, solversOf } from "../../solvers/registry.ts";
import type { TableStore } from "../../solvers/tables.ts";
import { type Control, IDLE, REHEARSAL, SEARCH } from "./control.ts";
import { SHORTEST_FREEZE_MS } from "./freezes.ts";
import { type Briefing, type Outcome, sendable, type Task } from "./protocol.ts";
import { enterSetup, MB, reportingTables } from "./setup.ts";

/** Warming up takes the first, and up to the second while its puzzles have had too few turns. */
const WARM_UP_MS = [80, 400];
const WARM_UP_TURNS = 6;
/** The nodes of one search while warming up, and the same where each costs a call to Python. */
const WARM_UP_NODES = 20_000;
const PYTHON_WARM_UP_NODES = 300;
/** Runs shorter than this are sampled under `--precise`. */
const SHORT_MS = 50;
/**
 * With `manual`, each sample times itself, just as a single run does. Whole numbers spare mitata a
 * copy of its list of a million samples, which takes longer than the sampling.
 */
const SAMPLING = { manual: true, gc: false, min_cpu_time: 8e6, min_samples: 5, max_samples: 1000 };
/** A set-up that adds more than this has its garbage collected. */
const LARGE_SETUP_MB = 16;
/** A run that comes this near to the memory limit is left to a new process, as one over it is. */
const NEAR_LIMIT_MB = 2;
const REHEARSAL_LIMIT_MS = 2000;

const TOO_DEEP = "$&, as happens on a very long path or a cycle of cost 0; astar takes both";

function formatDetail(entries: [string, unknown][]): string | undefined {
  return entries.map(([key, value]) => `${key}=${value}`).join(" ") || undefined;
}

function failed(detail: string): Outcome {
  return { status: /allocation failed/.test(detail) ? "memory_limit" : "error", detail };
}

export class Searcher {
  readonly #control: Control;
  readonly #briefing: Briefing;
  readonly #registry: Registry;
  readonly #tables: TableStore;
  readonly #prepared = new RecentCache<Prepared>();
  readonly #warmed = new Set<string>();
  #choice: Choice | undefined;
  #engine: Engine | undefined;
  #lastEnd = 0;
  /** The process's memory: between runs, and after the last collection. */
  readonly #memory = { now: 0, collected: 0, measuredAt: 0 };
  /**
   * What the process would hold if the next search were its first. A search may reuse what earlier
   * ones left, so it is billed for all that is held beyond this. If that puts it over the limit,
   * the harness has a new process make the run again.
   */
  #base: number | undefined;
  #isUsed = false;
  #isOverLimit = false;

  constructor(control: Control, briefing: Briefing, registry: Registry) {
    this.#control = control;
    this.#briefing = briefing;
    this.#registry = registry;
    this.#tables = reportingTables(control);
    limitSpares(Math.min(64, briefing.limits.memory / 16) * MB);
  }

  /** Whether earlier runs have left so much behind that the next deserves a new process. */
  get isBloated(): boolean {
    const left = this.#memory.now - (this.#base ?? Infinity);
    return this.#isOverLimit ||
      left > Math.max(96, Math.min(512, this.#briefing.limits.memory / 4)) * MB;
  }

  async run(task: Task): Promise<Outcome> {
    try {
      const { family } = solversOf(this.#registry, task.puzzle);
      const puzzle = family.parse(task.board, task.goal);
      const [prepared, setup_ms] = this.#setUp(family, puzzle);
      const seed = `${task.repeat ?? 1} ${task.goal} ${task.board}`;
      const engine = prepared.hasKernel && !task.trace ? "compiled" : "plain";
      if (engine !== this.#engine) {
        this.#control.send({ type: "engine", engine: this.#engine = engine });
      }
      await this.#warmUp(puzzle, prepared);
      const aiming_ms = prepared.aimsAtStart
        ? this.#timeSetup(() => prepared.rules.toStart(puzzle), false)
        : 0;
      let initial_h: number | undefined;
      let outcome: Outcome | undefined;
      const watched = task.watch ? family.watched?.(puzzle) : undefined;
      while (!outcome) {
        this.#enterSearch();
        initial_h = prepared.startValue(puzzle);
        outcome = this.#search(watched?.puzzle ?? puzzle, prepared, seed, task.trace);
      }
      this.#isOverLimit = outcome.status === "memory_limit";
      const finished = ["solved", "unsolvable", "gave_up"].includes(outcome.status);
      if (task.precise && finished && outcome.time_ms! < SHORT_MS) {
        await this.#sample(puzzle, prepared, seed, outcome);
      }
      return Object.assign(outcome, {
        setup_ms: setup_ms + aiming_ms,
        initial_h: sendable(initial_h),
        expandedStates: watched?.expandedStates(),
      });
    } catch (error) {
      return failed(messageOf(error));
    } finally {
      this.#isUsed = true;
      this.#control.enter(IDLE);
      this.#tidy();
    }
  }

  #setUp(family: Family, puzzle: unknown): [Prepared, number] {
    let milliseconds = 0;
    const prepared = this.#prepared.get(`${family.name} ${family.setupKey(puzzle)}`, () => {
      let made!: Prepared;
      milliseconds = this.#timeSetup(() => made = this.#prepare(family, puzzle));
      return made;
    });
    return [prepared, milliseconds];
  }

  #prepare(family: Family, puzzle: unknown): Prepared {
    this.#choice ??= choose(this.#briefing.spec!, this.#registry, family.name);
    return prepare(this.#choice, puzzle, this.#registry, this.#tables);
  }

  /** What a large set-up adds to the process is billed to no search. */
  #timeSetup(work: () => void, mayCollect = true): number {
    enterSetup(this.#control, this.#briefing);
    const began = performance.now();
    work();
    const milliseconds = performance.now() - began;
    const memory = this.#memory;
    // Measuring takes longer than a set-up that builds nothing.
    if (milliseconds < 1 && this.#base !== undefined) return milliseconds;
    const before = memory.now;
    memory.now = Deno.memoryUsage().rss;
    if (memory.now - before <= LARGE_SETUP_MB * MB) return milliseconds;
    if (mayCollect) this.#collect();
    if (this.#base !== undefined) this.#base += Math.max(0, memory.now - before);
    return milliseconds;
  }

  /** A collection between searches also drops their compiled code, so the next must warm up again. */
  #collect(): void {
    (globalThis as { gc?: () => void }).gc?.();
    this.#memory.now = this.#memory.collected = Deno.memoryUsage().rss;
    this.#warmed.clear();
  }

  /** What earlier runs left counts against the next, so it must stay small. */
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
    if (this.#base === undefined) this.#memory.now = Deno.memoryUsage().rss;
    this.#base = Math.min(this.#base ?? Infinity, this.#memory.now);
    this.#control.meter.reset(maxNodes);
    const allowed = memory - (this.#isUsed ? Math.min(NEAR_LIMIT_MB, memory / 4) : 0);
    this.#control.enter(SEARCH, 1000 * timeout, this.#base + allowed * MB);
  }

  /** Gives nothing if a freeze has spoilt the time of a short run, which must be made again. */
  #search(
    puzzle: unknown,
    { solve, counters }: Prepared,
    seed: string,
    traceLimit = 0,
  ): Outcome | undefined {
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
      const answer = solve(puzzle, meter, seed);
      time_ms = performance.now() - began;
      const { status, solution, solutions } = answer;
      outcome = {
        status,
        solution,
        solutions: solutions?.toString(),
        detail: formatDetail(Object.entries(answer.detail ?? {})),
      };
    } catch (error) {
      time_ms = performance.now() - began;
      outcome = failed(messageOf(error).replace(/^Maximum call stack size exceeded/, TOO_DEEP));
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
    if (counters.size > 0 && outcome.status !== "error") {
      outcome.detail = `${outcome.detail ?? ""} ${formatDetail([...counters])}`;
    }
    return Object.assign(outcome, meter.counts, { time_ms, trace: sendable(trace) });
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
  async #warmUp(puzzle: unknown, { solve, rules: { family, spaceOf } }: Prepared): Promise<void> {
    const key = `${family.name} ${
      family.hasPaths ? family.sizeOf(puzzle) : family.setupKey(puzzle)
    }`;
    if (this.#warmed.has(key)) return;
    const { meter } = this.#control;
    // Code is compiled as if a field were constant until it is first set, and then thrown away.
    meter.trace = undefined;
    if (family.hasPaths) exerciseGrowth();
    // A user's set-up holds for its own board alone, and a generator of theirs needs limits too.
    const isGenerated = family.source !== undefined && family.generators.length > 0;
    // Code that was compiled for one set-up would be thrown away at the second, in a timed run.
    let twin = solve;
    if (family.setupsDiffer && !isGenerated) {
      this.#timeSetup(() => twin = this.#prepare(family, puzzle).solve);
    }
    await this.#rehearse(() => {
      const practice = family.practice(puzzle);
      const solvers = isGenerated
        ? practice.map((one) => this.#prepare(family, one).solve)
        : [twin, solve];
      const most = callsPython(this.#choice!) ? PYTHON_WARM_UP_NODES : WARM_UP_NODES;
      const nodes = Math.min(most, Math.ceil(5e5 / spaceOf(practice[0]).words));
      const began = performance.now();
      const limit = (round: number): number =>
        WARM_UP_MS[+(round < WARM_UP_TURNS * practice.length)];
      for (let round = 0; performance.now() - began < limit(round); round++) {
        meter.reset(nodes);
        try {
          solvers[round % solvers.length](practice[round % practice.length], meter, `${round}`);
        } catch (error) {
          if (!meter.halted) throw error;
        }
      }
    });
    this.#warmed.add(key);
  }

  /** Replaces the time of a single run by the median of many. */
  #sample(puzzle: unknown, { solve }: Prepared, seed: string, outcome: Outcome): Promise<void> {
    const { meter } = this.#control;
    const nanoseconds = (): number => {
      meter.reset(this.#briefing.limits.maxNodes);
      const began = performance.now();
      solve(puzzle, meter, seed);
      return Math.round(1e6 * (performance.now() - began));
    };
    return this.#rehearse(async () => {
      const { p50, samples } = await measure(nanoseconds, SAMPLING);
      outcome.time_ms = p50 / 1e6;
      outcome.detail = `${outcome.detail ?? ""} samples=${samples.length}`.trim();
    });
  }
}
