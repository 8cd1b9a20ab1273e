// Holds a heuristic to the true distances, around one puzzle or several.
import { InputError } from "../input/errors.ts";
import type { Instance } from "../puzzles/instance.ts";
import { failureOf, type Runner } from "../runner/runner.ts";
import type { Audit, AuditFinding } from "../solvers/audit/check.ts";
import { type HeuristicChoice, whyUnsuitable } from "../solvers/choice.ts";
import type { FamilySolvers } from "../solvers/strategy.ts";

function addFindings(a: AuditFinding, b: AuditFinding): AuditFinding {
  const depth = ({ shallowest }: AuditFinding): number => shallowest?.distance ?? Infinity;
  return {
    failures: a.failures + b.failures,
    shallowest: (depth(b) < depth(a) ? b : a).shallowest ?? b.shallowest,
  };
}

function addAudits(a: Audit, b: Audit): Audit {
  const sums = { ...a.sums };
  for (const key of Object.keys(sums) as (keyof Audit["sums"])[]) sums[key] += b.sums[key];
  return {
    states: a.states + b.states,
    sample: a.sample ?? b.sample,
    atGoal: a.atGoal || (b.atGoal ?? a.atGoal),
    admissible: addFindings(a.admissible, b.admissible),
    consistent: addFindings(a.consistent, b.consistent),
    deadEnds: {
      ...addFindings(a.deadEnds, b.deadEnds),
      states: a.deadEnds.states + b.deadEnds.states,
    },
    update: a.update && b.update && addFindings(a.update, b.update),
    fromStart: a.fromStart && b.fromStart && addFindings(a.fromStart, b.fromStart),
    sums,
  };
}

/** One instance for each set-up that the heuristic would have on them. */
export function distinctSetups(
  { family }: FamilySolvers,
  instances: Iterable<Instance>,
): Instance[] {
  const own = Iterator.from(instances).filter(({ puzzle }) => puzzle === family.name);
  return [
    ...new Map(own.map((one) => [family.setupKey(family.parse(one.board, one.goal)), one]))
      .values(),
  ];
}

export async function audit(
  choice: HeuristicChoice,
  instances: readonly Instance[],
  sampling: { walks: number; seed: number },
  runner: Runner,
): Promise<Audit> {
  const audits: Audit[] = [];
  for (const { size } of instances) {
    const cause = whyUnsuitable(choice, size);
    if (cause) throw new InputError(cause);
  }
  await runner.askEach(
    choice,
    instances,
    { kind: "audit", heuristic: choice.spec, ...sampling },
    (said) => {
      if (!said.reply) throw new Error(`${choice.spec} failed: ${failureOf(said)}`);
      audits.push(said.reply);
    },
  );
  return audits.reduce(addAudits);
}
