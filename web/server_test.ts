import { assert, assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { request } from "node:http";
import { lacks, slowTest, until } from "../cli/testing.ts";
import { openPage } from "../reports/testing.ts";
import { loadCatalogue } from "../runner/catalogue.ts";
import { projectPath } from "../runner/installation.ts";
import { MAX_BODY_BYTES, MAX_RUNNING, startViewer } from "./server.ts";
import { solverService } from "./service.ts";

const HARD = "0 12 9 13/15 11 10 14/3 7 2 5/4 8 6 1";

async function serve(plugins = []) {
  return startViewer(solverService(await loadCatalogue(plugins), { timeout: 60, memory: 512 }), 0);
}

/** The status alone. `fetch` would not send a false Host or an unnormalised path. */
function status({ url }, path, { body, headers } = {}) {
  return new Promise((resolve, reject) => {
    const options = { path, headers, method: body ? "POST" : "GET", agent: false };
    request(
      url,
      options,
      (response) => response.resume().on("end", () => resolve(response.statusCode)),
    )
      .on("error", reject).end(typeof body === "object" ? JSON.stringify(body) : body);
  });
}

Deno.test("the server answers only its own page, with its own files", async () => {
  await using viewer = await serve();
  const puzzle = { board: "1 2/0 3", goal: "blank-last", size: "2x2" };
  assertMatch(viewer.url, /^http:\/\/127\.0\.0\.1:/);
  for (
    const [expected, path, options] of [
      [200, "/"],
      [200, "/api/solve", { body: puzzle, headers: { origin: viewer.url.slice(0, -1) } }],
      [403, "/", { headers: { host: "example.test" } }],
      [403, "/api/solve", { body: puzzle, headers: { origin: "http://example.test" } }],
      [403, "/api/solve", { body: puzzle, headers: { origin: "null" } }],
      [404, "/app/../deno.json"],
      [404, "/app/web/server.ts"],
      [413, "/api/read", { body: " ".repeat(MAX_BODY_BYTES + 1) }],
      [400, "/api/solve", { body: "{" }],
      [400, "/api/solve", { body: { ...puzzle, plugin: "my.ts" } }],
      [400, "/api/solve", { body: { ...puzzle, strategy: "./my.ts" } }],
      [400, "/api/solve", {
        body: { ...puzzle, board: projectPath("datasets/fixtures/korf1.csv") },
      }],
      [400, "/api/generate", { body: { generator: "./boards.csv", options: {} } }],
    ]
  ) assertEquals(await status(viewer, path, options), expected, path);
});

slowTest("the solves that run at once are bounded, and a cancelled one makes room", async () => {
  await using viewer = await serve();
  const body = { board: HARD, goal: "blank-last", size: "4x4", strategy: "iddfs" };
  const start = () =>
    fetch(`${viewer.url}api/solve`, { method: "POST", body: JSON.stringify(body) });
  const running = await Promise.all(Array.from({ length: MAX_RUNNING }, start));
  assertEquals(await status(viewer, "/api/solve", { body }), 429);
  await Promise.all(running.map((response) => response.body.cancel()));
  const easy = { ...body, board: "1 2/0 3", size: "2x2" };
  await until(async () => await status(viewer, "/api/solve", { body: easy }) === 200, "room");
});

slowTest(
  "the solver page, in a browser",
  { ignore: lacks("chromium") || lacks("python3") },
  async (test) => {
    await using viewer = await serve(
      ["out_of_line.ts", "jugs.ts", "queens.ts", "sokoban.ts", "wrong_row.py"].map((name) =>
        projectPath(`examples/${name}`)
      ),
    );
    await using opened = await openPage(viewer.url);
    const { page } = opened;
    const press = (name) => page.getByRole("button", { name, exact: true }).first().click();
    const boardIn = (selector) =>
      page.locator(`${selector} [data-board]`).first().getAttribute("data-board");
    const says = (text) => page.getByText(text).first().waitFor();
    const paste = async (text) => {
      await page.locator("#text").fill(text);
      await press("Use text");
      await page.locator(`#start [data-board="${text.replaceAll("\n", "\\a ")}"]`).waitFor();
    };
    await page.locator("#start .board").waitFor();

    await test.step("slides by keyboard, solves with a plugin, explains and steps", async () => {
      await paste("1 2 3/0 4 5/7 8 6");
      await page.locator("#start").getByRole("button", { name: "1" }).press("Enter");
      assertEquals(await boardIn("#start"), "0 2 3/1 4 5/7 8 6");
      await page.locator("#strategy").selectOption("astar");
      await page.locator("#heuristic").selectOption("out-of-line");
      await press("Solve");
      await says("Solved in 4 moves, proved optimal.");
      await page.locator(".tree .node").first().waitFor();
      assertMatch(
        await page.locator("#explanation").innerText(),
        /Kurang\(i\)\s+0\s+1\s+1\s+0\s+0\s+0\s+1\s+1\s+8[^]*= 12, which is even/,
      );
      assertMatch(await page.locator(".tree .node").first().innerText(), /f=4 g=0 h=4/);
      assertEquals(await page.locator(".node.on-path").count(), 5);
      await press("Next");
      await page.keyboard.press("ArrowRight");
      await press("Previous");
      assertEquals(await boardIn(".lane"), "1 2 3/0 4 5/7 8 6");
      await press("Play");
      await says("Step 4 of 4");
    });

    await test.step("races, and fits a phone in light and dark", async () => {
      await press("Add to race");
      await page.locator("#strategy").selectOption("bfs");
      await press("Add to race");
      await press("Race");
      await page.locator(".lane .player").nth(1).waitFor();
      assertEquals(await page.locator(".lane h3").allTextContents(), ["astar:out-of-line", "bfs"]);
      assertEquals(await opened.overflows(), false);
      const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const light = await paper();
      await page.emulateMedia({ colorScheme: "dark" });
      assertNotEquals(await paper(), light);
    });

    await test.step("shows live counts and cancels; says what is unsolvable or unreadable", async () => {
      await paste(HARD);
      await page.locator("#strategy").selectOption("iddfs");
      await press("Solve");
      await page.locator(".lane dd").getByText(/\d,\d{3}/).first().waitFor();
      await press("Cancel");
      await says("Cancelled.");
      await paste("2 1/3 0");
      await press("Solve");
      await says("Unsolvable: wrong parity");
      await page.locator("#text").fill("1 1/2 0");
      await press("Use text");
      await says("text:1: tile 1 appears twice and 3 is missing");
    });

    await test.step("packs a file's puzzle piece by piece, and saves the picture", async () => {
      await page.locator("#file").setInputFiles({
        name: "p.txt",
        mimeType: "text/plain",
        buffer: Buffer.from("\ufeff1 3 2\r\ndefault\r\naa\r\nb", "utf16le"),
      });
      await says("2 pieces");
      await press("Solve");
      await says("Solved with 2 pieces.");
      await press("Previous");
      assertEquals(await boardIn(".lane"), "AA_");
      const [download] = await Promise.all([page.waitForEvent("download"), press("Save PNG")]);
      assert(
        Buffer.from(Deno.readFileSync(await download.path())).subarray(1, 4).equals(
          Buffer.from("PNG"),
        ),
      );
    });
    await test.step("flips pancakes, and steps through a user's own puzzle", async () => {
      await page.locator("#puzzle").selectOption("pancake");
      await paste("3 1 2 4");
      await page.locator("#start").getByRole("button", { name: "4" }).click();
      assertEquals(await boardIn("#start"), "4 2 1 3");
      await page.locator("#strategy").selectOption("astar");
      await press("Solve");
      await says("The search tree of astar:gap");
      assertEquals(await page.locator(".node.on-path").count(), 4);
      await press("Next");
      assertEquals(await boardIn(".lane"), "3 1 2 4");
      await page.locator("#puzzle").selectOption("jugs");
      await paste("3 5 -> 4");
      await press("Solve");
      await says("Solved in 6 moves at a cost of 19, proved optimal.");
      await press("Next");
      assertEquals(await boardIn(".lane"), "0 5");
    });

    await test.step("draws a user's generated boards and files", async () => {
      await page.locator("#kind").selectOption("queens");
      await page.locator("#size").fill("4");
      await press("Generate");
      assertMatch(await page.locator("#start .lines").innerText(), /^([Q.]{4}\n){3}[Q.]{4}$/);
      await page.locator("#puzzle").selectOption("");
      await paste("#####\n# @ #\n# $.#\n#   #\n#####");
      await page.locator("#strategy").selectOption("astar");
      await press("Solve");
      await says("Solved in 3 moves, proved optimal.");
      await page.keyboard.press("End");
      assertEquals(await boardIn(".lane"), "#####\n#   #\n# @*#\n#   #\n#####");
    });

    await test.step("solves with a heuristic in Python, and asks for a maze's wall", async () => {
      await page.locator("#puzzle").selectOption("tiles");
      await paste("0 2 3/1 4 5/7 8 6");
      await page.locator("#strategy").selectOption("astar");
      await page.locator("#heuristic").selectOption("wrong-row");
      await press("Solve");
      await says("The search tree of astar:wrong-row");
      assertMatch(await page.locator(".tree .node").first().innerText(), /f=2 g=0 h=2/);
      await page.locator("#puzzle").selectOption("grid");
      await page.locator("#text").fill("S01\n101\n10G");
      await press("Use text");
      await page.locator("#wall").fill("1");
      await press("Use text");
      await says("Size 3x3");
      await page.locator("#wall").fill("");
    });

    await test.step("races on each of the other kinds of puzzle, and steps through the answer", async () => {
      await page.evaluate(() => void (Math.random = () => 0.25));
      for (const [generator, cost] of [["traffic"], ["maze"], ["obstacles"], ["random", "heavy"]]) {
        await page.locator("#kind").selectOption(generator);
        if (cost) await page.locator("#move-cost").selectOption(cost);
        await Promise.all([page.waitForResponse(/generate/), press("Generate")]);
        await says(
          {
            traffic: "the red vehicle",
            maze: "Size 21x31",
            obstacles: "octile",
            random: "move cost heavy",
          }[generator],
        );
        for (const strategy of ["astar", "ucs"]) {
          await page.locator("#strategy").selectOption(strategy);
          await press("Add to race");
        }
        await press("Race");
        await says("The search tree of astar");
        for (const verdict of await page.locator(".lane .status").allTextContents()) {
          assertMatch(verdict, /proved optimal/);
        }
        const picture = () => page.locator(".lane [role=group]").first().innerHTML();
        await page.keyboard.press("End");
        const last = await picture();
        await page.keyboard.press("ArrowLeft");
        assertNotEquals(await picture(), last);
        assertEquals(last.includes(">expanded<"), /maze|obstacles/.test(generator), generator);
      }
    });

    await test.step("reads a scenario with its map, and no file of the server's", async () => {
      const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
      const scenario = file("a.scen", "version 1\n0 maps/a.map 2 2 0 0 1 1 1.41421");
      await page.locator("#file").setInputFiles(scenario);
      await says("was not found");
      await page.locator("#file").setInputFiles([
        file("a.map", "type octile\nheight 2\nwidth 2\nmap\n..\n.."),
        scenario,
      ]);
      await says("Size 2x2");
      await press("Solve");
      await says("Solved in 1 move at a cost of 1.41421, proved optimal.");
    });
    assertEquals(opened.problems, []);
  },
);
