import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { slowTest } from "../../cli/testing.ts";
import { Random } from "../../puzzles/random.ts";
import { compare, intervalText, noiseFloor } from "./comparison.ts";
import { sampleOf } from "./effort.ts";

function compared(first, second, metric = "generated") {
  const sample = (values) =>
    sampleOf(values.map((value) => ({ status: "solved", [metric]: value })), metric);
  return compare(sample(first), sample(second));
}

slowTest("the interval covers the true ratio at least 93% of the time, and at most 97%", () => {
  const random = new Random(1);
  const uniform = () => (random.below(2 ** 30) + 0.5) / 2 ** 30;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const heavyTailed = () => Math.log(uniform() / uniform());
  for (const noise of [normal, heavyTailed]) {
    for (const n of [5, 8, 15, 50]) {
      let covered = 0;
      for (let trial = 0; trial < 3000; trial++) {
        const base = Array.from({ length: n }, () => 1e9 * Math.exp(2 * normal()));
        const { low, high } = compared(base.map((value) => 3 * value * Math.exp(noise())), base);
        covered += +(low <= 3 && 3 <= high) / 3000;
      }
      assert(covered >= 0.93 && covered <= 0.97, `${noise.name}, ${n} instances: ${covered}`);
    }
  }
});

Deno.test("the words agree with the interval, on either side of its edge", () => {
  // The logarithms have a standard deviation of 0.1 * sqrt(2.5), so the margin is 0.19632.
  const spread = (shift) => [-2, -1, 0, 1, 2].map((step) => 1000 * Math.exp(shift + step / 10));
  const base = Array(5).fill(1000);
  const findings = [-0.197, -0.196, 0.196, 0.197].map((shift) =>
    compared(spread(shift), base).finding
  );
  assertEquals(findings, ["less", "unclear", "unclear", "more"]);
  const { low, ratio, high } = compared(spread(0.197), base);
  assertAlmostEquals(Math.log(ratio), 0.197);
  assertEquals(intervalText(low, high), "1.001 to 1.48");
  assertEquals(compared(base.slice(3), base.slice(3)).finding, "same");
  assertEquals(compared([1, 1, 1, 1], base.slice(1)).finding, "too few");
  assertEquals(compared([], []).finding, "none");
  // 0 and 1 have the same logarithm here, but they are not the same count.
  const { finding, wins, ties, losses } = compared([0, 0, 0, 1, 1], [1, 1, 0, 0, 1]);
  assertEquals([finding, wins, ties, losses], ["unclear", 2, 2, 1]);
});

Deno.test("time has a noise floor, which is higher for short runs", () => {
  const finding = (factor, each) =>
    compared(Array(2000).fill(each * factor), Array(2000).fill(each), "time_ms").finding;
  assertEquals([1.05, 1.15, 1.25, 1 / 1.5].map((factor) => finding(factor, 1)), [
    "about the same",
    "about the same",
    "more",
    "less",
  ]);
  assertEquals([1.3, 1.5].map((factor) => finding(factor, 0.005)), ["about the same", "more"]);
  assertEquals([1.8, 2.1].map((factor) => finding(factor, 0.0002)), ["about the same", "more"]);
  assertEquals(compared([1, 9, 1, 9, 2], [3, 3, 3, 3, 3], "time_ms").finding, "unclear");
  [[0.1, 2], [1, 2], [10 ** 0.5, 1.725], [10, 1.45], [30, 1.45], [30 * 10 ** 0.5, 1.325], [
    900,
    1.2,
  ]]
    .forEach(([total, floor]) => assertAlmostEquals(noiseFloor(total), floor));
  // The floor is that of the slower one, and an interval that lies within it is no difference.
  assertAlmostEquals(compared([0.1], [10], "time_ms").noise, 1.45);
  const around = (centre, step) =>
    compared(
      [-2, -1, 0, 1, 2].map((at) => 1000 * centre * step ** at),
      Array(5).fill(1000),
      "time_ms",
    ).finding;
  assertEquals(
    [
      around(1, 1.05),
      around(1.1, 1.07),
      around(1 / 1.1, 1.07),
      around(1.19, 1.05),
      around(1 / 1.19, 1.05),
    ],
    ["about the same", "unclear", "unclear", "about the same", "about the same"],
  );
  // These intervals exclude 1, but not with the noise. Yet the ratios are more than noise.
  assertEquals([around(1.25, 1.1), around(0.8, 1.1)], ["unclear", "unclear"]);
});
