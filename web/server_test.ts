import { assertEquals, assertMatch } from "@std/assert";
import { request } from "node:http";
import { slowTest, until } from "../cli/testing.ts";
import { projectPath } from "../runner/installation.ts";
import { MAX_BODY_BYTES, MAX_RUNNING } from "./server.ts";
import { serve } from "./testing.ts";

const HARD = "0 12 9 13/15 11 10 14/3 7 2 5/4 8 6 1";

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
      [400, "/api/tree", { body: { ...puzzle, strategy: "./my.ts" } }],
      [200, "/api/save", { body: puzzle }],
      [403, "/api/save", { body: puzzle, headers: { origin: "http://example.test" } }],
      [403, "/api/search", { body: puzzle, headers: { origin: "http://example.test" } }],
      [400, "/api/search", { body: puzzle }],
      [400, "/api/search", { body: { ...puzzle, strategy: "./my.ts" } }],
      [400, "/api/search", { body: { ...puzzle, strategy: "bfs", maxNodes: 0 } }],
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
  assertEquals(await status(viewer, "/api/search", { body }), 429);
  await Promise.all(running.map((response) => response.body.cancel()));
  const easy = { ...body, board: "1 2/0 3", size: "2x2" };
  await until(async () => await status(viewer, "/api/solve", { body: easy }) === 200, "room");
});

slowTest("a traced run keeps to the limits, and says what its counts leave out", async () => {
  await using viewer = await serve(["hill_climb.ts"], { maxNodes: 500 });
  const search = async (strategy, more) => {
    const body = JSON.stringify({
      board: HARD,
      goal: "blank-last",
      size: "4x4",
      strategy,
      ...more,
    });
    const answer = await fetch(`${viewer.url}api/search`, { method: "POST", body });
    return JSON.parse((await answer.text()).trim().split("\n").at(-1));
  };
  for (const [maxNodes, generated] of [[undefined, 500], [9000, 500], [70, 70]]) {
    const { recording, notes } = await search("bfs", { maxNodes });
    assertEquals([recording.generated, recording.isFull, notes], [generated, false, []]);
  }
  assertMatch((await search("reduce")).notes.join(), /^Its counts leave out/);
  assertMatch((await search("hill-climb")).notes.join(), /^A plugin that keeps its own nodes/);
  assertEquals(await search("bfs", { board: "2 1/3 0", size: "2x2" }), { notes: [] });
});

slowTest("a walled-off goal is searched only to be watched", async () => {
  await using viewer = await serve();
  const post = async (route, body) => {
    const options = { method: "POST", body: JSON.stringify(body) };
    const answer = await fetch(`${viewer.url}api/${route}`, options);
    return JSON.parse((await answer.text()).trim().split("\n").at(-1));
  };
  const file = { name: "maze", base64: btoa("S.#.\n..#G") };
  const [{ puzzle, board, goal, size }] = (await post("read", file)).instances;
  const request = { puzzle, board, goal, size, strategy: "astar" };
  const { status, figures, measures } = await post("solve", request);
  assertEquals([status, figures[0], measures], ["unsolvable", ["Generated", "0"], undefined]);
  assertEquals(await post("tree", request), []);
  const asked = await post("solve", { ...request, measures: true });
  assertEquals(asked.measures, { generated: 0, expanded: 0, isDisproved: true });
  const flood = await post("search", request);
  assertEquals([flood.status, flood.recording.expanded], ["unsolvable", 4]);
  const easy = { board: "1 2/0 3", goal: "blank-last", size: "2x2", strategy: "astar" };
  assertEquals((await post("tree", easy))[0].board, "1 2/0 3");
});
