// For tests that hold a kernel to the plain engine.
import { assertEquals } from "@std/assert";
import { Meter } from "../meter.ts";
import { prepared } from "../testing.ts";

/** At the ends of the range, next to 1, and where rounding decides ties. */
const ODD_WEIGHTS = [0, 5e-324, 1e-17, 1e-15, 1e-9, 0.1, 1 / 3, 1 - 2 ** -53, 1, 1 + 2 ** -52]
  .concat(1.0000001, 1.05, 1.1, Math.SQRT2, 1.5, 2, 3, Math.PI, 5, 40, 1000 / 7, 1e6);

export function someWeights(random, count) {
  return random.sample([...ODD_WEIGHTS], Math.min(count, ODD_WEIGHTS.length))
    .concat(random.below(4000) / 1000);
}

/** The counts, and the answer if the limit leaves one. */
function limited({ solve }, puzzle, nodes) {
  const meter = new Meter();
  meter.reset(nodes);
  try {
    return { ...solve(puzzle, meter), ...meter.counts };
  } catch (error) {
    if (!meter.halted) throw error;
    return meter.counts;
  }
}

/** Gives what both engines found. The puzzles must share a set-up. */
export function assertLikePlain(spec, puzzles, nodes, family, registry) {
  const [fast, plain] = [spec, `${spec},engine=plain`].map((one) =>
    prepared(one, puzzles[0], family, registry)
  );
  assertEquals([fast.hasKernel, plain.hasKernel], [true, false], spec);
  return puzzles.map((puzzle) => {
    const found = limited(fast, puzzle, nodes);
    assertEquals(found, limited(plain, puzzle, nodes), `${spec} on ${puzzle.start}`);
    return found;
  });
}
