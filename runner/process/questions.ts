// The main thread's work in a process that answers questions.
import { messageOf } from "../../input/errors.ts";
import type { Family } from "../../puzzles/family.ts";
import type { UserCode } from "../../puzzles/user/code.ts";
import { localCode } from "../../puzzles/user/local_code.ts";
import { checkFromStart, checkHeuristic } from "../../solvers/audit/check.ts";
import { survey } from "../../solvers/audit/survey.ts";
import { choose, chooseHeuristic } from "../../solvers/choice.ts";
import { DEFAULT_OPTIMUM_NODES, exactSolver } from "../../solvers/exact.ts";
import type { Definition } from "../../solvers/plugins/definitions.ts";
import { prepare, setupOf } from "../../solvers/prepare.ts";
import { type Registry, solversOf } from "../../solvers/registry.ts";
import type { Answer, Estimator, Heuristic, Setup } from "../../solvers/strategy.ts";
import type { TableStore } from "../../solvers/tables.ts";
import { type Control, IDLE, SEARCH, SETUP } from "./control.ts";
import {
  type Briefing,
  type Outcome,
  type Question,
  type Replies,
  sendable,
  type Task,
} from "./protocol.ts";
import { enterSetup, MB, reportingTables } from "./setup.ts";

export class Inspector {
  readonly #tables: TableStore;
  readonly #userCode: UserCode;
  #exact: ReturnType<typeof exactSolver> | undefined;

  constructor(
    readonly control: Control,
    readonly briefing: Briefing,
    readonly registry: Registry,
    definitions: readonly Definition[],
  ) {
    this.#tables = reportingTables(control);
    const puzzles = definitions.flatMap(({ kind, body }) => kind === "puzzle" ? body : []);
    this.#userCode = localCode(puzzles, () => this.#limit());
  }

  run(task: Task): Outcome {
    try {
      this.#limit();
      return { status: "solved", reply: sendable(this.#reply(task, task.question!)) };
    } catch (error) {
      return { status: "error", detail: messageOf(error) };
    } finally {
      this.control.enter(IDLE);
    }
  }

  /** The limits of a run, counted from now. */
  #limit(): void {
    const { timeout, memory } = this.briefing.limits;
    this.control.enter(SEARCH, 1000 * timeout, Deno.memoryUsage().rss + memory * MB);
  }

  #solveExactly(family: Family, puzzle: unknown, nodes: number): Answer {
    // A process is asked with one budget only.
    return (this.#exact ??= exactSolver(this.registry, nodes, this.#tables))(family, puzzle);
  }

  /** Has a heuristic make an estimator, as set-up. */
  #prepared<T>(
    spec: string,
    family: Family,
    puzzle: unknown,
    make: (heuristic: Heuristic, setup: Setup) => T,
  ): T {
    const choice = chooseHeuristic(spec, this.registry, family.name);
    enterSetup(this.control, this.briefing);
    const made = make(choice.heuristic, setupOf(choice, puzzle, this.registry, this.#tables));
    this.#limit();
    return made;
  }

  #estimator(spec: string, family: Family, puzzle: unknown): Estimator {
    return this.#prepared(spec, family, puzzle, (heuristic, setup) => heuristic.prepare(setup));
  }

  #reply(task: Task, question: Question): Replies[keyof Replies] {
    const { control, registry } = this;
    const { family } = solversOf(registry, task.puzzle);
    const puzzle = family.parse(task.board, task.goal);
    switch (question.kind) {
      case "optimum": {
        const { solution, detail } = this.#solveExactly(family, puzzle, question.nodes);
        return { solution, method: detail?.method?.toString() };
      }
      case "replay":
        return family.replay(puzzle, question.solution);
      case "start":
        return this.#userCode.start(task.puzzle, task.board);
      case "read":
        return this.#userCode.read(task.puzzle, question.text);
      case "generate":
        return this.#userCode.generate(
          task.puzzle,
          question.options,
          question.count,
          question.seed,
        );
      case "estimate":
        return this.#estimator(question.heuristic, family, puzzle).estimate(
          family.spaces(puzzle)(puzzle).state,
        );
      case "audit": {
        // The states come first, so that the heuristic can have no say in them.
        if (family.runsUserCode) enterSetup(control, this.briefing);
        else control.enter(SETUP);
        const { graph, sample } = survey(family, task, {
          ...question,
          solveExactly: (one) => this.#solveExactly(family, one, DEFAULT_OPTIMUM_NODES).solution,
          progress: (done, total) => control.send({ type: "progress", done, total }),
        });
        const distances = graph.distances();
        const estimator = this.#estimator(question.heuristic, family, puzzle);
        const renew = (): void => this.#limit();
        const audit = checkHeuristic(graph, distances, estimator, renew);
        const back = !family.cannotSwapEnds ? undefined : this.#prepared(
          question.heuristic,
          family,
          puzzle,
          (heuristic, setup) => heuristic.prepareFromStart?.(setup),
        );
        return { ...audit, sample, fromStart: back && checkFromStart(graph, back, renew) };
      }
      case "tables": {
        let bytes = 0;
        const load: TableStore["load"] = (table) => {
          const loaded = this.#tables.load(table);
          bytes += loaded.length;
          return loaded;
        };
        enterSetup(control, this.briefing);
        prepare(choose(question.spec, registry, family.name), puzzle, registry, { load });
        return bytes;
      }
    }
  }
}
