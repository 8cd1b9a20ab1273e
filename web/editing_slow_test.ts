// Changing a puzzle by hand in a browser: by mouse, by touch and by keyboard.
import { assertEquals, assertMatch } from "@std/assert";
import { lacks, sandbox, slowTest } from "../cli/testing.ts";
import { openSolver, serve } from "./testing.ts";

const WATERY = "lake 0,0 to 4,0\ntype octile\nheight 3\nwidth 5\nmap\n.....\n.WWW.\n.....";
const LOT = "..B../AAB../..... A right 2";

slowTest("editing on the solver page", { ignore: lacks("chromium") }, async (test) => {
  await using viewer = await serve();
  await using opened = await openSolver(viewer.url);
  const { page, press, says, paste, boardIn, replacing } = opened;
  const rows = async () => (await opened.saved()).trimEnd().split("\n").slice(-3).join("/");
  const drag = async (by, selector, ...cells) =>
    opened.drag(by, await opened.points(`#start ${selector}`, ...cells));
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  for (const by of ["mouse", "touch"]) {
    await test.step(`draws, erases and drags by ${by}`, async () => {
      if (by === "touch") await page.setViewportSize({ width: 360, height: 740 });
      await paste("S....\n.....\n....G");
      await drag(by, "canvas", [2, 0], [2, 2], [9, 2]);
      assertEquals(await rows(), "S.#../..#../..##G");
      await drag(by, "canvas", [2, 1]);
      await drag(by, "canvas", [0, 0], [0, 2]);
      await drag(by, "canvas", [4, 2], [4, 0], [2, 0]);
      assertEquals(await rows(), "..#G./...../S.##.");
      await press("Solve");
      await says("Solved in 5 moves, proved optimal.");
      await drag(by, "canvas", [2, 1]);
      assertEquals(await page.locator(".lane").count(), 0);
      await press("Solve");
      await says("Unsolvable: walls part the start from the goal.");
    });

    await test.step(`slides vehicles by ${by}`, async () => {
      await paste(LOT);
      await drag(by, ".board", [1, 1], [3, 1]);
      assertEquals(await boardIn("#start"), LOT);
      await drag(by, ".board", [2, 0], [2, 2]);
      assertEquals(await boardIn("#start"), "...../AAB../..B.. A right 2");
      await drag(by, ".board", [2, 1]);
      assertEquals(await boardIn("#start"), LOT);
    });
  }

  await test.step("does the same by keyboard", async () => {
    await paste("S....\n.....\n....G");
    await page.locator("#start canvas").focus();
    await type("Shift+ArrowDown", "ArrowRight", "Space", "ArrowRight", "ArrowUp");
    await page.keyboard.down("Shift");
    await type("ArrowRight", "ArrowDown");
    await page.keyboard.up("Shift");
    await type("Space", "ArrowRight", "g");
    await says("4,1: goal");
    assertEquals(await rows(), "..##./S#..G/.....");
    await press("Clear walls");
    assertEquals(await rows(), "...../S...G/.....");
    await paste("..B./..B./AA../.... A right 3");
    await page.locator("#start").getByRole("button", { name: "B" }).focus();
    await type("ArrowDown", "ArrowLeft", "ArrowDown", "ArrowDown");
    assertEquals(await boardIn("#start"), "..../..../AAB./..B. A right 3");
    await press("Solve");
    await says("Solved in 2 moves, proved optimal.");
  });

  await test.step("keeps water, and saves a file that solve reads", async () => {
    await paste(WATERY);
    await drag("mouse", "canvas", [2, 0], [2, 1], [1, 1]);
    await drag("mouse", "canvas", [1, 1]);
    assertEquals(await rows(), "..@../.W@W./.....");
    await replacing(() => page.locator("#move-cost").selectOption({ label: "four ways" }));
    await press("Solve");
    await says("Solved in 8 moves, proved optimal.");
    using box = sandbox({ "grid.txt": await opened.saved() });
    assertMatch((await box.run("solve grid.txt")).out, /four ways[^]*~ water[^]*Solved in 8 moves/);
  });

  await test.step("gives an empty grid in one click, with a goal that a finger can catch", async () => {
    await replacing(() => press("an empty grid"));
    await drag("touch", "canvas", [25, 11], [8, 10]);
    await press("Solve");
    await says("Solved in 3 moves, proved optimal.");
    await replacing(() => press("a map with obstacles"));
    assertMatch(await opened.saved(), /^puzzle: grid\nobstacles .*\ntype octile/);
  });
  assertEquals([await opened.overflows(), opened.problems], [false, []]);
});
