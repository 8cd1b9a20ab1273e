import { assertEquals } from "@std/assert";
import { IS_LINUX, processesIn, sandbox, until } from "../../cli/testing.ts";

const TWO =
  "compare --strategy bfs --strategy astar --dataset walk,size=3x3,count=2 --no-report --out r";

Deno.test("processes that were started early are used, and no others", {
  ignore: !IS_LINUX || navigator.hardwareConcurrency < 2,
}, async () => {
  using box = sandbox();
  const harness = box.start(
    "compare --strategy iddfs --dataset random,size=4x4,count=1 --optimum-nodes 0 --no-report --timeout 30",
    {
      stdout: "null",
      stderr: "null",
    },
  );
  const cpuTicks = (pid) => Number(Deno.readTextFileSync(`/proc/${pid}/stat`).split(" ")[13]);
  try {
    await until(
      () => processesIn(box).some((pid) => pid !== harness.pid && cpuTicks(pid) > 150),
      "the search",
    );
    assertEquals(processesIn(box).length, 2);
  } finally {
    harness.kill("SIGKILL");
    await harness.status;
  }
  await until(() => processesIn(box).length === 0, "the processes to end");
});

Deno.test("none outlives a command that had no use for it", { ignore: !IS_LINUX }, async () => {
  using box = sandbox();
  for (const [words, status] of [["compare --nonsense", 2], [`${TWO} --memory 100`, 0]]) {
    await box.run(words, status);
    await until(() => processesIn(box).length === 0, "the processes to end");
  }
  assertEquals(box.rows("r").map(({ status }) => status), Array(4).fill("solved"));
});
