import { assertEquals } from "@std/assert";
import { codeVersions, describeLimits, hasPartialCounts } from "./run_file.ts";

Deno.test("limits in words", () => {
  assertEquals(describeLimits({ timeout: 0.5, memory: 16 }), "0.5 s, 16 MB");
  assertEquals(describeLimits({ timeout: 1, memory: 2, maxNodes: 3000 }), "1 s, 2 MB, 3,000 nodes");
});

Deno.test("machines ran the same code if its checksums agree, or else their versions", () => {
  const [a, b] = ["a", "b"].map((letter) => letter.repeat(64));
  const versions = (...machines) =>
    codeVersions(machines.map((one) => ({ puzzlebench: "1", ...one })));
  assertEquals(versions({ solverCode: a }, { solverCode: a, commit: "c" }), [
    "1 (c), checksum aaaaaaaa",
  ]);
  assertEquals(versions({ solverCode: a }, { solverCode: b }).length, 2);
  assertEquals(versions({}, {}, { commit: "c" }), ["1", "1 (c)"]);
});

Deno.test("counts are partial as the run declares, or else as the built-in names imply", () => {
  const specs = ["reduce", "reduce,engine=plain", "jps:octile", "reducer", "mine"];
  const partial = (run) => specs.filter((spec) => hasPartialCounts(spec, run));
  const declaring = (partialCounts) => ({
    strategies: specs.map((spec) => ({ spec, partialCounts })),
  });
  assertEquals(partial(declaring(true)), specs);
  assertEquals(partial(declaring(false)), []);
  assertEquals(partial(declaring(undefined)), specs.slice(0, 2));
  assertEquals(partial(undefined), specs.slice(0, 3));
});
