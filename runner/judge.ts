// Finds optima and checks answers, for experiments, `solve` and `generate` alike.
import { isExact, withoutNoise } from "../puzzles/cost_sums.ts";
import type { Replay } from "../puzzles/family.ts";
import type { Instance } from "../puzzles/instance.ts";
import { type Choice, choose } from "../solvers/choice.ts";
import { builtIn } from "../solvers/registry.ts";
import { InProcess } from "./in_process.ts";
import { reversalsOf } from "./reversals.ts";
import { type Case, type Checked, disproved, openCase } from "./row.ts";
import { failureOf, type Runner } from "./runner.ts";

const SILENT_MS = 700;
/** Of many slow instances, one is named this often. */
const REMINDER_MS = 30_000;

export class Judge {
  readonly #inProcess = new InProcess();
  readonly #plainChoices = new Map<string, Choice>();
  #toldAt = -Infinity;
  /** The checks that may need a process, one after another. */
  #checking: Promise<unknown> = Promise.resolve();

  /** `advice` ends the note that the exact solver is at work, and says how to do without. */
  constructor(readonly runner: Runner, readonly optimumNodes: number, readonly advice: string) {}

  open(dataset: string, instance: Instance): Case {
    return openCase(dataset, instance, this.runner.catalogue.registry);
  }

  /** A user's rules check an answer in a process of their own, never in that of its strategy. */
  async #replayApart({ solvers, instance }: Case, solution: string): Promise<Replay> {
    const said = await this.runner.ask({ solvers }, instance, { kind: "replay", solution });
    return said.reply ?? { fault: `it could not be replayed: ${failureOf(said)}` };
  }

  /** The checker's word, which also says if a wrong solution would be right in reverse. */
  async #explained(known: Case, solution: string, first?: Replay): Promise<Replay> {
    const { puzzle, solvers: { family } } = known;
    const replay = first ?? await this.#replayApart(known, solution);
    if (!("fault" in replay)) return replay;
    for (const { solution: meant, advice } of reversalsOf(family, solution)) {
      const other = first ? family.replay(puzzle, meant) : await this.#replayApart(known, meant);
      if (!("fault" in other)) return { fault: `${advice}; as they stand, ${replay.fault}` };
    }
    return replay;
  }

  #check(known: Case, solution: string, take: (replay: Replay) => void): void {
    const { puzzle, solvers: { family } } = known;
    const replay = family.runsUserCode ? undefined : family.replay(puzzle, solution);
    if (replay && !("fault" in replay)) return take(replay);
    this.#checking = this.#checking.then(async () =>
      take(await this.#explained(known, solution, replay))
    );
    // Whoever asked hears of a failure when its own work ends.
    this.#checking.catch(() => {});
  }

  /** Runs a strategy on cases of its family, and gives each outcome once it is checked. */
  async run(
    choice: Choice,
    cases: readonly Case[],
    how: Parameters<Runner["search"]>[2],
    take: (checked: Checked, index: number) => void,
  ): Promise<void> {
    const open: number[] = [];
    cases.forEach((known, at) =>
      known.disproof ? take(disproved(known, choice), at) : open.push(at)
    );
    await this.runner.search(
      choice,
      open.map((at) => cases[at].instance),
      how,
      (outcome, index) => {
        const at = open[index];
        if (outcome.status !== "solved") return take(outcome, at);
        this.#check(
          cases[at],
          outcome.solution ?? "",
          (replay) => take(Object.assign(outcome, { replay }), at),
        );
      },
    ).finally(() => this.#checking);
  }

  /**
   * As `run`, but with no process, if the search is very short. There is no warm-up either, so its
   * time is not one to compare.
   */
  runAtOnce(
    choice: Choice,
    known: Case,
    maxNodes = this.runner.limits.maxNodes,
  ): Checked | undefined {
    const { disproof, puzzle, solvers: { family } } = known;
    const outcome = disproof ? undefined : this.#inProcess.search(choice, puzzle, maxNodes, true);
    if (outcome?.status !== "solved" || outcome.time_ms! > 1000 * this.runner.limits.timeout) {
      return undefined;
    }
    return { ...outcome, replay: family.replay(puzzle, outcome.solution!) };
  }

  /** Adds to each case what the exact solver can prove of it. Its answers are checked like any other. */
  async findOptima(
    cases: readonly Case[],
    done?: (method?: string) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    const open = cases.filter((known) =>
      this.optimumNodes > 0 && known.disproof === undefined && known.optimalCost === undefined &&
      !this.#solvesAtOnce(known, done)
    );
    for (const [solvers, own] of Map.groupBy(open, ({ solvers }) => solvers)) {
      let current = { known: own[0], since: performance.now() };
      const timer = setInterval(() => this.#tell(current.known, current.since), SILENT_MS / 5);
      const question = { kind: "optimum", nodes: this.optimumNodes } as const;
      await this.runner.askEach(
        { solvers },
        own.map(({ instance }) => instance),
        question,
        ({ reply }, at) => {
          current = { known: own[at + 1], since: performance.now() };
          if (reply?.solution !== undefined) {
            this.#check(own[at], reply.solution, (replay) => learn(own[at], replay));
          }
          done?.(reply?.method);
        },
        signal,
      ).finally(() => {
        clearInterval(timer);
        return this.#checking;
      });
    }
  }

  /** Tries the exact solver's first method, without the kernel that would have to be compiled. */
  #solvesAtOnce(known: Case, done?: (method?: string) => void): boolean {
    const { solvers: { family, exact }, puzzle } = known;
    if (family.runsUserCode) return false;
    const [[method, nodes]] = exact(puzzle, this.optimumNodes);
    const choice = this.#plainChoices.getOrInsertComputed(
      `${family.name} ${method}`,
      () => choose(`${method},engine=plain`, builtIn, family.name),
    );
    const outcome = this.#inProcess.search(choice, puzzle, Math.ceil(nodes));
    if (!outcome) return false;
    if (outcome.solution !== undefined) learn(known, family.replay(puzzle, outcome.solution));
    done?.(method);
    return true;
  }

  #tell(known: Case | undefined, since: number): void {
    const now = performance.now();
    if (!known || now - since < SILENT_MS || now - this.#toldAt < REMINDER_MS) return;
    this.#toldAt = now;
    this.runner.listener.note?.(
      `the exact solver is at work on instance ${known.instance.id} of ${known.dataset}, to judge ` +
        `the answers by; ${this.advice}`,
    );
  }
}

export function learn(known: Case, replay: Replay): void {
  if ("fault" in replay) return;
  known.solvable = true;
  if (!known.solvers.family.hasPaths || !isExact(replay.cost)) return;
  known.optimalLength = replay.length;
  known.optimalCost = withoutNoise(replay.cost);
}
