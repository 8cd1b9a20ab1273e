import { assertEquals } from "@std/assert";
import { sandbox } from "../cli/testing.ts";
import { Judge } from "../runner/judge.ts";
import { standInRunner } from "../runner/testing.ts";
import { resolveSettings } from "./experiment_schema.ts";
import { makePlan } from "./plan.ts";
import { units } from "./schedule.ts";

/** The runs in the order that they are made, each as its instance, strategy and repeat. */
async function orderOf(experiment, work = {}) {
  const plan = await makePlan(resolveSettings({ optimumNodes: 0, ...experiment }), {});
  const runs = [];
  const runner = standInRunner((_, __, { repeat }) => ({ status: "gave_up", detail: `${repeat}` }));
  function record(slot, row) {
    assertEquals([slot, row.detail], [plan.slotOf(row), `${row.repeat}`]);
    runs.push(`${row.instance}${row.strategy[0]}${row.repeat}`);
  }
  const all = units({ plan, jobs: 1, isDone: () => false, record, ...work }, new Judge(runner, 0));
  for (const unit of all) await unit();
  return runs.join(" ");
}

const boards = (count) => ({
  strategies: ["astar", "bfs", "dfs"],
  datasets: [`walk,size=3x3,steps=9,count=${count}`],
});

Deno.test("the strategies take turns to go first, by instance and by repeat", async () => {
  const rotating = "1a1 1b1 1d1 2b1 2d1 2a1 3d1 3a1 3b1 4a1 4b1 4d1";
  assertEquals(await orderOf(boards(4)), rotating);
  assertEquals(await orderOf(boards(4), { jobs: 2 }), rotating);
  assertEquals(
    await orderOf({ ...boards(2), repeat: 2 }),
    "1a1 1b1 1d1 1b2 1d2 1a2 2d1 2a1 2b1 2a2 2b2 2d2",
  );
});

Deno.test("only the shard's runs are made, and none that is done", async () => {
  const shard = { index: 2, count: 3 };
  assertEquals(await orderOf(boards(6), { shard }), "2a1 2b1 2d1 5b1 5d1 5a1");
  assertEquals(await orderOf(boards(2), { isDone: (slot) => slot % 2 === 0 }), "1b1 2d1 2a1");
});

Deno.test("a large dataset goes in chunks, of which the last may be short", async () => {
  const runs = (await orderOf(boards(101))).split(" ");
  assertEquals(runs.slice(0, 8).join(" "), "1a1 2a1 1b1 2b1 1d1 2d1 3b1 4b1");
  assertEquals([runs.length, runs.slice(-3).join(" ")], [303, "101d1 101a1 101b1"]);
});

Deno.test("routes that alternate between maps are run map by map", async () => {
  const widths = [2, 3, 4, 5, 6];
  using box = sandbox({
    ...Object.fromEntries(widths.map((width) => [
      `m${width}.map`,
      `type octile\nheight 1\nwidth ${width}\nmap\n${".".repeat(width)}\n`,
    ])),
    "all.scen": "version 1\n" +
      [...widths, ...widths].map((width) => `0 m${width}.map ${width} 1 0 0 1 0 1\n`).join(""),
  });
  assertEquals(
    (await orderOf({ strategies: ["bfs"], datasets: [box.path("all.scen")] })).replaceAll("b1", ""),
    "1 6 2 7 3 8 4 9 5 10",
  );
});
