import { assertAlmostEquals, assertEquals } from "@std/assert";
import {
  effectiveBranching,
  geometricMean,
  holm,
  marginOfMean,
  mean,
  median,
  normalTails,
  quantile,
  student95,
  wilcoxon,
} from "./statistics.ts";

Deno.test("averages and quantiles", () => {
  assertAlmostEquals(geometricMean([1, 3, 9, 27, 81]), 9);
  assertEquals([median([10, 2, 38, 23]), quantile([1, 2, 3, 4], 0.25), median([]), mean([])], [
    16.5,
    1.75,
    NaN,
    NaN,
  ]);
});

Deno.test("Russell and Norvig's effective branching factor: 52 nodes at depth 5 give 1.92", () => {
  assertAlmostEquals(effectiveBranching(52 + 1, 5), 1.92, 0.005);
  assertAlmostEquals(effectiveBranching(1023, 9), 2, 1e-6);
  assertAlmostEquals(effectiveBranching(5001, 5000), 1, 1e-6);
});

Deno.test("normal tails match the tables", () => {
  for (
    const [z, p] of [[0, 1], [1, 0.3173105], [1.959964, 0.05], [3.290527, 0.001], [5, 5.733031e-7]]
  ) assertAlmostEquals(normalTails(z) / p, 1, 1e-5);
});

Deno.test("Wilcoxon's test on Darwin's maize, and on Hollander and Wolfe's depression scores", () => {
  const maize = wilcoxon([6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75]);
  assertEquals(maize.positiveRanks, 96);
  assertAlmostEquals(maize.p, 0.04126, 1e-5);
  const before = [1.83, 0.5, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.3];
  const after = [0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29];
  assertEquals(wilcoxon(before.map((value, at) => value - after[at])), {
    positiveRanks: 40,
    p: 20 / 512,
  });
});

Deno.test("Wilcoxon's test with ties and zeros equals a count of all the sign patterns", () => {
  const ranks = [1.5, 1.5, 3, 5, 5, 5, 7];
  const sums = Array.from(
    { length: 128 },
    (_, signs) => ranks.reduce((sum, rank, at) => sum + rank * (signs >> at & 1), 0),
  );
  assertEquals(wilcoxon([0, 1, -1, 2, 4, 4, -4, 9]), {
    positiveRanks: 21.5,
    p: 2 * sums.filter((sum) => sum >= 21.5).length / 128,
  });
  assertEquals(wilcoxon([0, 0]).p, 1);
  // With every magnitude tied it is the sign test: 60 heads of 100 have p = 0.0569, or 0.0455
  // uncorrected.
  assertAlmostEquals(
    wilcoxon(Array.from({ length: 100 }, (_, at) => at < 60 ? 1 : -1)).p,
    0.0457,
    2e-4,
  );
});

Deno.test("Holm's correction", () => {
  holm([0.01, 0.04, 0.03, 0.005]).forEach((p, at) =>
    assertAlmostEquals(p, [0.03, 0.06, 0.06, 0.02][at])
  );
});

Deno.test("Student's t matches the tables", () => {
  for (
    const [degrees, t] of [
      [4, 2.7764451],
      [5, 2.5705818],
      [7, 2.3646243],
      [14, 2.1447867],
      [49, 2.0095752],
      [1000, 1.9623391],
      [1001, 1.9623367],
      [1e6, 1.9599664],
    ]
  ) assertAlmostEquals(student95(degrees), t, 1e-6);
  // Student's own data on sleep: the interval of the differences is 0.7001 to 2.4599.
  assertAlmostEquals(marginOfMean([1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4]), 0.8799, 1e-4);
  assertEquals(marginOfMean([1, 2, 3, 4]), NaN);
});
