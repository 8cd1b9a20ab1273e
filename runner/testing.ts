// For tests of what stands above the runner, without its processes.
import { exactSolver } from "../solvers/exact.ts";
import { builtIn } from "../solvers/registry.ts";
import { tables } from "../solvers/testing.ts";

/**
 * A runner that answers questions itself, and has `answer(instance, choice, how)` say what a search
 * finds. `asked` lists the kinds of the questions.
 */
export function standInRunner(answer, registry = builtIn) {
  function reply({ family }, { board, goal }, { kind, solution, nodes }) {
    const puzzle = family.parse(board, goal);
    runner.asked.push(kind);
    if (kind === "replay") return { reply: family.replay(puzzle, solution) };
    const found = exactSolver(registry, nodes, tables)(family, puzzle);
    return { reply: { solution: found.solution, method: found.detail.method } };
  }
  const runner = {
    asked: [],
    catalogue: { registry },
    limits: { timeout: 60 },
    listener: {},
    getReady: () => Promise.resolve(),
    search: (choice, instances, how, take) =>
      Promise.resolve(instances.forEach((one, at) => take(answer(one, choice, how), at))),
    ask: ({ solvers }, instance, question) => Promise.resolve(reply(solvers, instance, question)),
    askEach: ({ solvers }, instances, question, take) =>
      Promise.resolve(instances.forEach((one, at) => take(reply(solvers, one, question), at))),
  };
  return runner;
}
