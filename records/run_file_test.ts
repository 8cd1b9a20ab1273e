import { assertEquals } from "@std/assert";
import { codeVersions, describeLimits } from "./run_file.ts";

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
