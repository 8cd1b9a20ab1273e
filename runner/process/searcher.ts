// The main thread's work in a solver process: set up, warm up, search and time.
import defer * as mitata from "mitata";
import { messageOf } from "../../input/errors.ts";
import type { Engine } from "../../records/rows.ts";
import { type Choice, choose } from "../../solvers/choice.ts";
import { limitSpares } from "../../solvers/engine/growth.ts";
import { exerciseGrowth } from "../../solvers/engine/warm_up.ts";
import { type Ending, MeteredSearches } from "../../solvers/metered.ts";
import { callsPython, prepare, type Prepared } from "../../solvers/prepare.ts";
import { startTrace, type TraceRequest } from "../../solvers/recorder.ts";
import type { Registry } from "../../solvers/registry.ts";
import { type Control, IDLE, REHEARSAL, SEARCH } from "./control.ts";
import { cpuMilliseconds, SHORTEST_FREEZE_MS } from "./freezes.ts";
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

const TOO_DEEP = "$&: a plugin recurses too deeply; keep a list in place of the recursion";

function formatDetail(entries: [string, unknown][]): string | undefined {
  return entries.map(([key, value]) => `${key}=${value}`).join(" ") || undefined;
}

function failed(detail: string): Outcome {
  const isFull = /allocation failed|(Set|Map) maximum size exceeded/.test(detail);
  return { status: isFull ? "memory_limit" : "error", detail };
}

function outcomeOf({ answer, error }: Ending): Outcome {
  if (!answer) {
    return failed(messageOf(error).replace(/^Maximum call stack size exceeded/, TOO_DEEP));
  }
  const { status, solution, solutions, detail = {} } = answer;
  return {
    status,
    solution,
    solutions: solutions?.toString(),
    detail: formatDetail(Object.entries(detail)),
  };
}

export class Searcher {
  readonly #control: Control;
  readonly #briefing: Briefing;
  readonly #searches: MeteredSearches;
  readonly #warmed = new Set<string>();
  #choice: Choice | undefined;
  #engine: Engine | undefined;
  #lastEnd = 0;
  /** The time of set-ups that no outcome has reported yet. */
  #untoldMs = 0;
  /** The process's memory: between runs, and after the last collection. */
  readonly #memory = { now: 0, collected: 0, measuredAt: 0 };
  /**
   * What the process would hold if the next search were its first. A search may reuse what earlier
   * ones left, so it is billed for all that is held beyond this. If that puts it over the limit,
   * the harness has a new process make the run again.
   */
  #base: number | undefined;
  #isOverLimit = false;

  constructor(control: Control, briefing: Briefing, registry: Registry) {
    this.#control = control;
    this.#briefing = briefing;
    this.#searches = new MeteredSearches(registry, reportingTables(control), control.meter);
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
      const choice = this.#choice ??= choose(
        this.#briefing.spec!,
        this.#searches.registry,
        task.puzzle,
      );
      const { family } = choice.solvers;
      const puzzle = family.parse(task.board, task.goal);
      const [prepared, setup_ms] = this.#setUp(choice, puzzle);
      const seed = `${task.repeat ?? 1} ${task.goal} ${task.board}`;
      const engine = prepared.hasKernel && !task.trace ? "compiled" : "plain";
      if (engine !== this.#engine) {
        this.#control.send({ type: "engine", engine: this.#engine = engine });
      }
      await this.#warmUp(choice, puzzle, prepared);
      this.#untoldMs += setup_ms;
      if (task.getReady) return { status: "gave_up" };
      const aiming_ms = prepared.aimsAtStart
        ? this.#timeSetup(() => prepared.rules.toStart(puzzle), false)
        : 0;
      let initial_h: number | undefined;
      let outcome: Outcome | undefined;
      const watched = task.watch ? family.watched?.(puzzle) : undefined;
      const isFirst = this.#base === undefined;
      while (!outcome) {
        this.#enterSearch(isFirst);
        initial_h = prepared.startValue(puzzle);
        outcome = this.#search(watched?.puzzle ?? puzzle, prepared, seed, task.trace);
      }
      this.#isOverLimit = outcome.status === "memory_limit";
      const finished = ["solved", "unsolvable", "gave_up"].includes(outcome.status);
      if (task.precise && finished && outcome.time_ms! < SHORT_MS) {
        await this.#sample(puzzle, prepared, seed, outcome);
      }
      const untoldMs = this.#untoldMs;
      this.#untoldMs = 0;
      return Object.assign(outcome, {
        setup_ms: untoldMs + aiming_ms,
        initial_h: sendable(initial_h),
        expandedStates: watched?.expandedStates(),
      });
    } catch (error) {
      return failed(messageOf(error));
    } finally {
      this.#control.enter(IDLE);
      this.#tidy();
    }
  }

  #setUp(choice: Choice, puzzle: unknown): [Prepared, number] {
    let milliseconds = 0;
    const prepared = this.#searches.prepared(choice, puzzle, (make) => {
      let made!: Prepared;
      milliseconds = this.#timeSetup(() => made = make());
      return made;
    });
    return [prepared, milliseconds];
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

  #enterSearch(isFirst: boolean): void {
    const { timeout, memory, maxNodes } = this.#briefing.limits;
    // A freeze before this search must be booked before it, too.
    if (performance.now() - this.#lastEnd >= SHORTEST_FREEZE_MS) this.#control.awaitCheck();
    if (this.#base === undefined) this.#memory.now = Deno.memoryUsage().rss;
    this.#base = Math.min(this.#base ?? Infinity, this.#memory.now);
    this.#control.meter.reset(maxNodes);
    const allowed = memory - (isFirst ? 0 : Math.min(NEAR_LIMIT_MB, memory / 4));
    this.#control.enter(SEARCH, 1000 * timeout, this.#base + allowed * MB);
  }

  /** Gives nothing if a freeze has spoilt the time of a short run, which must be made again. */
  #search(
    puzzle: unknown,
    prepared: Prepared,
    seed: string,
    trace?: TraceRequest,
  ): Outcome | undefined {
    const control = this.#control;
    const { meter } = control;
    const endTrace = trace ? startTrace(meter, trace) : undefined;
    const frozenBefore = control.frozen;
    const ending = this.#searches.run(prepared, puzzle, seed);
    let [outcome, time_ms] = [outcomeOf(ending), ending.milliseconds];
    const { milliseconds, bytes } = control.phase;
    control.enter(IDLE);
    const traced = endTrace?.();
    this.#lastEnd = ending.began + time_ms;
    if (time_ms >= SHORTEST_FREEZE_MS) {
      control.awaitCheck();
      time_ms -= control.frozen - frozenBefore;
      if (time_ms < SHORTEST_FREEZE_MS) return undefined;
    }
    // The watchdog looks only now and then, so a limit may have been passed since.
    if (meter.halted) outcome = { status: control.haltStatus };
    else if (time_ms > milliseconds) outcome = { status: "timeout" };
    else if (time_ms > 2 && Deno.memoryUsage().rss > bytes) outcome = { status: "memory_limit" };
    const { counters } = prepared;
    if (counters.size > 0 && outcome.status !== "error") {
      outcome.detail = `${outcome.detail ?? ""} ${formatDetail([...counters])}`;
    }
    return Object.assign(outcome, meter.counts, { time_ms }, sendable(traced));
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
  async #warmUp(choice: Choice, puzzle: unknown, prepared: Prepared): Promise<void> {
    const { family, spaceOf } = prepared.rules;
    const kind = family.hasPaths ? family.sizeOf(puzzle) : family.setupKey(puzzle);
    if (this.#warmed.has(kind)) return;
    const searches = this.#searches;
    const prepareAnew = (example: unknown): Prepared =>
      prepare(choice, example, searches.registry, searches.tables);
    // Code is compiled as if a field were constant until it is first set, and then thrown away.
    searches.meter.trace = undefined;
    if (family.hasPaths) exerciseGrowth();
    // Code that was compiled for one set-up would be thrown away at the second, in a timed run.
    let twin = prepared;
    if (family.setupsDiffer && !family.practiceNeedsSetups) {
      this.#timeSetup(() => twin = prepareAnew(puzzle));
    }
    await this.#rehearse(() => {
      const practice = family.practice(puzzle);
      const setups = family.practiceNeedsSetups ? practice.map(prepareAnew) : [twin, prepared];
      const most = callsPython(choice) ? PYTHON_WARM_UP_NODES : WARM_UP_NODES;
      const nodes = Math.min(most, Math.ceil(5e5 / spaceOf(practice[0]).words));
      // A user's set-ups may be slow, and plain code must be warmed up just as a user's is.
      for (const one of prepared.hasKernel && family.widerPractice?.(puzzle) || []) {
        searches.runWithin(nodes, prepareAnew(one), one);
      }
      const [began, cpuBefore] = [performance.now(), cpuMilliseconds()];
      // Time that other processes have taken from it does not count.
      const spent = (): number =>
        Math.min(performance.now() - began, cpuMilliseconds() - cpuBefore);
      const limit = (round: number): number =>
        WARM_UP_MS[+(round < WARM_UP_TURNS * practice.length)];
      for (let round = 0; spent() < limit(round); round++) {
        const [setup, one] = [setups[round % setups.length], practice[round % practice.length]];
        searches.runWithin(nodes, setup, one, `${round}`);
      }
    });
    this.#warmed.add(kind);
  }

  /** Replaces the time of a single run by the median of many. */
  #sample(puzzle: unknown, prepared: Prepared, seed: string, outcome: Outcome): Promise<void> {
    const { maxNodes = Infinity } = this.#briefing.limits;
    const nanoseconds = (): number => {
      const { answer, error, milliseconds } = this.#searches.runWithin(
        maxNodes,
        prepared,
        puzzle,
        seed,
      );
      if (!answer) throw error;
      return Math.round(1e6 * milliseconds);
    };
    return this.#rehearse(async () => {
      const { p50, samples } = await mitata.measure(nanoseconds, SAMPLING);
      outcome.time_ms = p50 / 1e6;
      outcome.detail = `${outcome.detail ?? ""} samples=${samples.length}`.trim();
    });
  }
}
