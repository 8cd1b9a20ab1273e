import { assertEquals } from "@std/assert";
import { minutesOf, wishesOf } from "./options.ts";

Deno.test("times are read in each form of sbatch's manual", () => {
  const times = ["90", "2:30", "1:02:00", "1-2", "1-0:05", "2-00:00:01", "0", "infinite"];
  assertEquals(times.map(minutesOf), [90, 3, 62, 1560, 1445, 2881, Infinity, Infinity]);
});

Deno.test("an option wins over the environment, however it is written", () => {
  const env = { SBATCH_PARTITION: "env", SBATCH_TIMELIMIT: "9", SBATCH_ARRAY_INX: "0-3%2" };
  const wished = (options) => {
    const { partition, time, throttle, hasMemory, args } = wishesOf(options, env);
    return [partition, time, throttle, hasMemory, args.join(" ")];
  };
  assertEquals(wished({}), ["env", "9", 2, false, ""]);
  assertEquals(
    wished({
      partition: "a",
      sbatch: ["-pb", "--time", "5", "--array=%4", "--time-min=1", "--mem 1G"],
    }),
    ["b", "5", 4, true, "--partition=a --partition=b --time=5 --time-min=1 --mem=1G"],
  );
  const { args, setsIndices } = wishesOf({ sbatch: ["--array=1-5"] }, {});
  assertEquals([args, setsIndices], [[], true]);
});
