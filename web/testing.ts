// For tests of the solver page.
import { resolve } from "node:path";
import { readPuzzles } from "../datasets/read.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import { openPage } from "../reports/testing.ts";
import { loadCatalogue } from "../runner/catalogue.ts";
import { projectPath } from "../runner/installation.ts";
import { Meter } from "../solvers/meter.ts";
import { Recorder } from "../solvers/recorder.ts";
import { builtIn, solversOf } from "../solvers/registry.ts";
import { prepared } from "../solvers/testing.ts";
import { Playback } from "./playback.ts";
import { startViewer } from "./server.ts";
import { solverService } from "./service.ts";

export function instanceIn(text, context = {}) {
  const [instance] = readPuzzles(text.split("\n"), { note() {}, ...context });
  return instance;
}

export function mapIn(text) {
  const instance = instanceIn(text);
  return drawingOf(instance).cellMap(instance);
}

/** A search's playback, beside the answer and the counts of an untraced run. */
export function played(spec, instance, { registry = builtIn, maxEvents } = {}) {
  const puzzle = solversOf(registry, instance.puzzle).family.parse(instance.board, instance.goal);
  const { solve } = prepared(spec, puzzle, instance.puzzle, registry);
  const [untraced, meter] = [new Meter(), new Meter()];
  const row = { ...solve(puzzle, untraced), ...untraced.counts };
  const recorder = new Recorder(meter, maxEvents);
  try {
    solve(puzzle, meter);
  } catch (error) {
    if (!meter.halted) throw error;
  }
  return { row, meter, playback: new Playback(recorder.finish()) };
}

/** A plugin is a path, or the name of one of the examples. */
export async function serve(plugins = [], limits = {}) {
  const catalogue = await loadCatalogue(
    plugins.map((one) => resolve(projectPath("examples"), one)),
  );
  return startViewer(solverService(catalogue, { timeout: 60, memory: 512, ...limits }), 0);
}

/** The page in a browser, with what a user does on it. A search waits there to be played. */
export async function openSolver(url) {
  const opened = await openPage(url);
  const { page } = opened;
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.locator("#start .board").waitFor();
  const press = (name) => page.getByRole("button", { name, exact: true }).first().click();
  const says = (text) => page.getByText(text).first().waitFor();
  /** Waits until the action has put another puzzle on the page. */
  const replacing = async (action) => {
    const old = await page.locator("#start > *").elementHandle();
    await action();
    await page.waitForFunction((old) => !old.isConnected, old);
  };
  const choose = async (spec) => {
    const [, strategy, heuristic, options] = /^([^:,]+):?([^,]*),?(.*)/.exec(spec);
    await page.locator("#strategy").selectOption(strategy);
    if (heuristic) await page.locator("#heuristic").selectOption(heuristic);
    if (options) await page.locator("#options").fill(options);
  };
  const touchscreen = await page.context().newCDPSession(page);
  return {
    ...opened,
    press,
    says,
    replacing,
    choose,
    boardIn: (selector) =>
      page.locator(`${selector} [data-board]`).first().getAttribute("data-board"),
    paste: (text) =>
      replacing(async () => {
        await page.locator("#text").fill(text);
        await press("Use text");
      }),
    /** Solves with one strategy or races several, until their searches can be played. */
    async race(...specs) {
      for (const old of (await page.locator("#entrants button").all()).reverse()) await old.click();
      for (const spec of specs) {
        await choose(spec);
        if (specs.length > 1) await press("Add to race");
      }
      await press(specs.length > 1 ? "Race" : "Solve");
      await page.locator(".bar .transport").waitFor();
    },
    seek: (step) => page.getByRole("slider", { name: "Nodes expanded" }).fill(String(step)),
    async saved() {
      const [download] = await Promise.all([page.waitForEvent("download"), press("Save puzzle")]);
      return Deno.readTextFileSync(await download.path());
    },
    /** Presses at the first point, moves through the others, and lets go. */
    async drag(by, [first, ...others]) {
      if (by === "mouse") {
        await page.mouse.move(first.x, first.y);
        await page.mouse.down();
        for (const { x, y } of others) await page.mouse.move(x, y);
        return await page.mouse.up();
      }
      const touch = (type, ...touchPoints) =>
        touchscreen.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", first);
      for (const point of others) await touch("touchMove", point);
      await touch("touchEnd");
    },
    /** Brings a map or board into view, and gives the middles of these cells, each as x and y. */
    async points(selector, ...cells) {
      const board = page.locator(selector).first();
      await board.scrollIntoViewIfNeeded();
      const { x, y, width } = await board.boundingBox();
      const side = width / await board.evaluate(({ style }) => style.getPropertyValue("--cols"));
      return cells.map(([col, row]) => ({ x: x + side * (col + 0.5), y: y + side * (row + 0.5) }));
    },
  };
}
