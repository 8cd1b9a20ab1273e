// Playing searches in a browser.
import { assert, assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { lacks, sandbox, slowTest } from "../cli/testing.ts";
import { HOSTILE } from "../reports/testing.ts";
import { openSolver, serve } from "./testing.ts";

const MARKED_UP = `import { definePuzzle } from "puzzlebench";
export default definePuzzle({
  name: "marked",
  parse: Number,
  successors: (state) => [{ move: "<b>on</b>", state: state + 1 }],
  isGoal: (state) => state === 2,
  key: String,
  show: (state) => ${JSON.stringify(HOSTILE)} + state,
});`;

slowTest("playing searches on the solver page", { ignore: lacks("chromium") }, async (test) => {
  using box = sandbox({ "marked.ts": MARKED_UP });
  await using viewer = await serve([box.path("marked.ts")]);
  await using opened = await openSolver(viewer.url);
  const { page, press, says, paste, race, seek, boardIn } = opened;
  const texts = (selector) => page.locator(`.lane ${selector}`).allInnerTexts();
  const reading = async () => (await texts(".reading"))[0];
  /** The colour near the corner of a cell in the first lane. */
  const colourOf = (x, y) =>
    page.locator(".lane canvas").first().evaluate((canvas, [x, y]) => {
      const side = canvas.width / canvas.style.getPropertyValue("--cols");
      const pixel = canvas.getContext("2d").getImageData(
        side * (x + 0.15),
        side * (y + 0.15),
        1,
        1,
      );
      return [...pixel.data];
    }, [x, y]);

  await test.step("times every run before it traces any, and plays them in step", async () => {
    await page.setViewportSize({ width: 1600, height: 900 });
    await paste("......\n.S.#.G\n......");
    const order = [];
    page.on("request", (request) => order.push(request.url().split("/").at(-1)));
    await page.route("**/api/solve", async (route) => {
      const response = await route.fetch();
      order.push("timed");
      await route.fulfill({ response });
    });
    await race("astar", "bfs", "idastar");
    await page.unroute("**/api/solve");
    assertEquals(order.slice(3, 9), ["timed", "timed", "timed", "search", "search", "search"]);
    const lanes = await page.locator("#lanes").boundingBox();
    assert(lanes.width > 1550, `the race is ${lanes.width} wide`);
    await press("Next");
    await page.keyboard.press("ArrowRight");
    assertEquals(await texts(".counts"), [
      "2 expanded, 7 generated, 5 open",
      "2 expanded, 7 generated, 5 open",
      "2 expanded, 7 generated, bound 4",
    ]);
    await page.getByLabel("Speed").selectOption("100");
    await press("Play");
    await page.waitForFunction(() => document.querySelectorAll(".counts mark").length === 3);
    for (const [at, figures] of (await texts(".figures")).entries()) {
      const [, generated, expanded] = /Generated\s+(\d+)\s+Expanded\s+(\d+)/.exec(figures);
      assert(
        (await texts(".counts"))[at].startsWith(`${expanded} expanded, ${generated} generated`),
      );
    }
    await page.getByLabel("Speed").selectOption("1");
    await press("Play");
    await press("Pause");
    await page.getByRole("button", { name: "Play" }).waitFor();
    assertEquals(await page.locator(".counts mark").count(), 0);
  });

  await test.step("reads out a cell by mouse, touch and keyboard, at the step shown", async () => {
    await seek(1);
    assertEquals(await reading(), "Cell 1,1: closed, g=0 h=4 f=4");
    const [above, ahead] = await opened.points(".lane canvas", [1, 0], [2, 1]);
    await page.mouse.move(above.x, above.y);
    assertEquals(await reading(), "Cell 1,0: open, g=1 h=5 f=6");
    await page.mouse.move(0, 0);
    await opened.drag("touch", [ahead]);
    assertEquals(await reading(), "Cell 2,1: open, g=1 h=3 f=4");
    const open = await colourOf(2, 1);
    await seek(2);
    assertEquals(await reading(), "Cell 2,1: closed, g=1 h=3 f=4");
    assertEquals(await colourOf(2, 0), open);
    assertNotEquals(await colourOf(2, 1), open);
    await page.locator(".lane canvas").first().press("ArrowRight");
    assertEquals(await reading(), "Cell 3,1: wall");
    await page.keyboard.press("ArrowRight");
    assertEquals(await reading(), "Cell 4,1: not reached");
    assertMatch((await texts(".counts"))[0], /^2 expanded/);
  });

  await test.step("follows dark mode, and fits a phone", async () => {
    assert((await colourOf(5, 2))[0] > 200);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.waitForFunction(() =>
      document.querySelector(".lane canvas").getContext("2d").getImageData(3, 3, 1, 1).data[0] < 60
    );
    await press("Solution");
    const free = page.locator(".solution path").first();
    assertEquals(await free.evaluate((path) => getComputedStyle(path).fill), "rgb(24, 28, 33)");
    await press("Search");
    assertEquals(await opened.overflows(), false);
  });

  await test.step("starts a race again at once, and shows a large map around its search", async () => {
    const rows = Array(150).fill(".".repeat(200));
    await paste(rows.with(100, `${".".repeat(120)}S.G${".".repeat(77)}`).join("\n"));
    await race("astar", "bfs", "ucs", "best-first");
    await page.locator("#race").evaluate(async (button) => {
      button.click();
      await new Promise((resolve) => setTimeout(resolve, 100));
      button.click();
    });
    await page.locator(".lane canvas").nth(3).waitFor();
    await says("64x64 cells of the map's 150x200");
    await page.locator(".lane canvas").first().click({ position: { x: 1, y: 1 } });
    assertMatch(await reading(), /^Cell (88|89),(68|69): not reached/);
  });

  await test.step("shows the node just taken and its children, and says where a trace ends", async () => {
    await paste("0 2 3/1 4 5/7 8 6");
    await race("astar,undo=true");
    await seek(2);
    assertEquals(await boardIn(".taken-node"), "1 2 3/0 4 5/7 8 6");
    assertEquals(await texts(".fate"), ["duplicate", "opened", "opened"]);
    await paste("1 6 2 4/5 0 3 8/9 7 15 11/13 14 10 12");
    await race("bfs");
    await says(/The trace reached its limit .* of the 517,030 nodes expanded/);
    await page.keyboard.press("End");
    await says("end of trace");
  });

  await test.step("says which strategy has no trace, and keeps a user's text as text", async () => {
    await paste("2 3 2\nDEFAULT\nA\nAA\nB\nBB");
    await race("dlx", "backtrack");
    await says("dlx keeps no trace.");
    await page.locator("#puzzle").selectOption("marked");
    await paste("0");
    await race("bfs");
    await seek(2);
    assertEquals(await texts(".children li > *"), ["<b>on</b>", `${HOSTILE}2`, "g=2", "goal"]);
  });
  assertEquals(opened.problems, []);
});

slowTest("what a race says beside its searches", { ignore: lacks("chromium") }, async (test) => {
  await using viewer = await serve(["jugs.ts", "queens.ts"]);
  await using opened = await openSolver(viewer.url);
  const { page, press, says, paste, race, seek } = opened;
  const texts = (selector) => page.locator(`.lane ${selector}`).allInnerTexts();

  await test.step("marks the times of unlike engines", async () => {
    await paste("S..\n..G");
    await race("astar", "astar,engine=plain");
    assertEquals((await texts(".figures")).map((text) => /ms(\*?)/.exec(text)[1]), ["*", ""]);
    assertMatch(await page.locator(".engines").innerText(), /\* marks code tuned for the puzzle/);
    await race("astar", "astar,weight=2");
    assertEquals((await texts(".figures")).join().includes("*"), false);
    assertEquals(await page.locator(".engines").isVisible(), false);
  });

  await test.step("keeps the race when the moves change, and floods a walled-off region", async () => {
    await page.locator("#move-cost").selectOption("grid:octile");
    await says("astar:octile,weight=2 ×");
    await paste("S..#.\n...#G");
    await race("astar", "idastar");
    await says("The verdict came from a proof");
    assertEquals(await texts(".figures"), ["", ""]);
    await page.keyboard.press("End");
    assertMatch((await texts(".counts"))[0], /^6 expanded, .* 0 open found no solution$/);
    assertMatch((await texts(".counts"))[1], /end of trace$/);
    await seek(1);
    assertMatch((await texts(".reading"))[1], /^Cell 0,0: visited, g=0/);
    assertEquals(await page.getByLabel("Speed").inputValue(), "1");
  });

  await test.step("draws a jump where it bends, and its end large enough to see", async () => {
    const rows = Array.from(
      { length: 120 },
      (_, y) => Array(160).fill(".").with(80, y < 30 ? "." : "#"),
    );
    [rows[0][0], rows[119][159], rows[118][159], rows[119][158]] = "SG##";
    await paste(`move cost: octile\n${rows.map((row) => row.join("")).join("\n")}`);
    await race("jps");
    await seek(2);
    const [x, y] = /Cell (\d+),(\d+)/.exec((await texts(".reading"))[0]).slice(1).map(Number);
    const isMarked = (...cell) =>
      page.locator(".lane canvas").evaluate((canvas, [x, y]) => {
        const side = canvas.width / 160;
        return canvas.getContext("2d").getImageData(side * (x + 0.5), side * (y + 0.5), 1, 1)
          .data[0] < 230;
      }, cell);
    assert(x > y + 10, `the jump to ${x},${y} bends`);
    assertEquals(
      [await isMarked(y - 5, y - 5), await isMarked(x / 2, y / 2), await isMarked(x + 0.65, y)],
      [true, false, true],
    );
  });

  await test.step("plays a search whose timed run was cancelled", async () => {
    await paste("0 12 9 13/15 11 10 14/3 7 2 5/4 8 6 1");
    await opened.choose("iddfs");
    await press("Solve");
    await page.locator(".lane dd").getByText(/\d,\d{3}/).first().waitFor();
    await press("Cancel");
    await says("which began afresh");
    await seek(3);
    assertMatch((await texts(".counts"))[0], /^3 expanded/);
  });

  await test.step("names its own fields when a text cannot be read", async () => {
    await page.locator("#text").fill("what is this");
    await press("Use text");
    await says('one of your own (jugs, queens), say which with "Read as"');
    await page.locator("#kind").selectOption("traffic");
    await press("Use text");
    await says('("Read as" is set to rush-hour)');
    assert(await page.locator("#goal").isVisible(), "the tiles that are shown still have a goal");
  });
  assertEquals(opened.problems, []);
});
