// The solver page in a browser: reading, solving and stepping through each kind of puzzle.
import { assert, assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { lacks, slowTest } from "../cli/testing.ts";
import { openSolver, serve } from "./testing.ts";

const HARD = "0 12 9 13/15 11 10 14/3 7 2 5/4 8 6 1";

slowTest(
  "the solver page, in a browser",
  { ignore: lacks("chromium") || lacks("python3") },
  async (test) => {
    await using viewer = await serve([
      "out_of_line.ts",
      "jugs.ts",
      "queens.ts",
      "sokoban.ts",
      "wrong_row.py",
    ]);
    await using opened = await openSolver(viewer.url);
    const { page, press, says, paste, boardIn, replacing } = opened;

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
      assertMatch(await page.locator(".tree .node").first().innerText(), /g=0 h=4 f=4/);
      assertEquals(await page.locator(".node.on-path").count(), 5);
      await press("Solution");
      await press("Next");
      await page.keyboard.press("ArrowRight");
      await press("Previous");
      assertEquals(await boardIn(".solution"), "1 2 3/0 4 5/7 8 6");
      await press("Play");
      await says("Step 4 of 4");
    });

    await test.step("races, and fits a phone in light and dark", async () => {
      await press("Add to race");
      await page.locator("#strategy").selectOption("bfs");
      await press("Add to race");
      await press("Race");
      await page.locator(".lane .children").nth(1).waitFor();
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
      await says("there is no search to show");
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
      await press("Solution");
      await press("Previous");
      assertEquals(await boardIn(".solution"), "AA_");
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
      await press("Solution");
      await press("Next");
      assertEquals(await boardIn(".solution"), "3 1 2 4");
      await page.locator("#puzzle").selectOption("jugs");
      await paste("3 5 -> 4");
      await press("Solve");
      await says("Solved in 6 moves at a cost of 19, proved optimal.");
      await press("Solution");
      await press("Next");
      assertEquals(await boardIn(".solution"), "0 5");
    });

    await test.step("draws a user's generated boards and files", async () => {
      await page.locator("#kind").selectOption("queens");
      await page.locator("#size").fill("4");
      await replacing(() => press("Generate"));
      assertMatch(await page.locator("#start .lines").innerText(), /^([Q.]{4}\n){3}[Q.]{4}$/);
      await page.locator("#puzzle").selectOption("");
      await paste("#####\n# @ #\n# $.#\n#   #\n#####");
      await page.locator("#strategy").selectOption("astar");
      await press("Solve");
      await says("Solved in 3 moves, proved optimal.");
      await press("Solution");
      await page.keyboard.press("End");
      assertEquals(await boardIn(".solution"), "#####\n#   #\n# @*#\n#   #\n#####");
    });

    await test.step("solves with a heuristic in Python, and asks for a maze's wall", async () => {
      await page.locator("#puzzle").selectOption("tiles");
      await paste("0 2 3/1 4 5/7 8 6");
      await page.locator("#strategy").selectOption("astar");
      await page.locator("#heuristic").selectOption("wrong-row");
      await press("Solve");
      await says("The search tree of astar:wrong-row");
      assertMatch(await page.locator(".tree .node").first().innerText(), /g=0 h=2 f=2/);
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
        await replacing(() => press("Generate"));
        if (cost) await page.locator("#move-cost").selectOption(`tiles:${cost}`);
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
        await press("Solution");
        const picture = () => page.locator(".solution [role=group]").first().innerHTML();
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
