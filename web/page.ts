// The solver page's script. It solves nothing itself.
import { messageOf } from "../input/errors.ts";
import { formatBoard, parseBoard } from "../puzzles/tiles/board.ts";
import { neighbours, slide } from "../puzzles/tiles/moves.ts";
import { byId, el } from "../reports/browser/dom.ts";
import { Player } from "../reports/browser/player.ts";
import { TileBoard } from "../reports/browser/tile_board.ts";
import type { Explanation, Instance, Puzzles, TraceEvent } from "./api.ts";
import { ask, solveRequest } from "./client.ts";
import { explanationView, treeView } from "./insight.ts";
import { Lane } from "./lane.ts";
import { StrategyForm } from "./strategy_form.ts";

const MAX_ENTRANTS = 4;
const MAX_FILE_BYTES = 700_000;

const form = new StrategyForm(await (await fetch("/api/registry")).json());
const field = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);
const entrants = new Set<string | undefined>();
let offered: Instance[] = [];
let instance: Instance;
let lanes: Lane[] = [];
let work = new AbortController();

/** Runs an action of the user's, and shows what went wrong with it. */
function action(run: () => Promise<void> | void): (event?: Event) => Promise<void> {
  return async (event) => {
    event?.preventDefault();
    byId("problem").textContent = "";
    try {
      await run();
    } catch (error) {
      if (error instanceof DOMException && error.name === "AbortError") return;
      byId("problem").textContent = messageOf(error);
      byId("problem").scrollIntoView({ block: "nearest" });
    }
  };
}

function fill(id: string, content: readonly HTMLElement[]): void {
  byId(id).replaceChildren(...content);
  byId(id).hidden = content.length === 0;
}

function clearResults(): void {
  work.abort();
  work = new AbortController();
  for (const lane of lanes) lane.player?.pause();
  lanes = [];
  for (const id of ["lanes", "explanation", "tree"]) fill(id, []);
  field("cancel").disabled = true;
}

function editableBoard(): HTMLElement {
  const start = parseBoard(instance.board);
  let { tiles } = start;
  const view = new TileBoard(start, (tile) => {
    if (!neighbours(start, tiles.indexOf(0)).includes(tiles.indexOf(tile))) return;
    view.show(tiles = slide(tiles, tiles.indexOf(tile)));
    instance = { ...instance, board: formatBoard(tiles, start.cols) };
    clearResults();
  });
  return view.element;
}

function showEntrants(): void {
  const remove = (spec: string | undefined): void => {
    entrants.delete(spec);
    showEntrants();
    byId("enter").focus();
  };
  fill(
    "entrants",
    [...entrants].map((spec) =>
      el("button", {
        ariaLabel: `Remove ${spec ?? "automatic"}`,
        onclick: () => remove(spec),
      }, `${spec ?? "automatic"} ×`)
    ),
  );
  byId("race").hidden = entrants.size < 2;
}

function choose(next: Instance, notes: readonly string[]): void {
  if (next.puzzle !== instance?.puzzle) {
    form.offer(next.puzzle);
    entrants.clear();
    showEntrants();
  }
  instance = next;
  clearResults();
  const isTiles = next.puzzle === "tiles";
  fill("start", [isTiles ? editableBoard() : new Player({ ...next, solution: "" }).element]);
  const about = isTiles
    ? [...notes, "press a tile beside the blank to slide it"]
    : [`${parseInt(next.board.split(" ")[2])} pieces`, ...notes];
  byId("about").textContent = `${[next.size, ...about].join("; ")}.`;
}

function offer({ instances, notes }: Puzzles): void {
  offered = instances;
  byId("instance").replaceChildren(...instances.map(({ id }) => el("option", {}, id)));
  byId("several").hidden = instances.length < 2;
  choose(instances[0], notes);
}

async function read(content: Blob, name: string): Promise<void> {
  if (content.size > MAX_FILE_BYTES) {
    throw new Error(`${name} is too large for the page; use the commands for it`);
  }
  const bytes = new Uint8Array(await content.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const request = { base64, name, goal: field("goal").value };
  // Only a board that has no shape of its own takes it from the Size field.
  offer(
    await ask<Puzzles>("read", request).catch((error) => {
      if (!messageOf(error).includes("--size")) throw error;
      return ask<Puzzles>("read", { ...request, size: field("size").value }).catch(() => {
        throw new Error(messageOf(error).replaceAll("--size", "Size"));
      });
    }),
  );
}

async function generate(): Promise<void> {
  const generator = field("kind").value;
  const size = field("size").value;
  const cells = size.split(/x/i).reduce((product, side) => product * Number(side), 1) || 1;
  const pieces = generator === "cut" ? { pieces: String(Math.min(12, Math.ceil(cells / 5))) } : {};
  const options = { size, seed: String(Math.floor(Math.random() * 1e6)), ...pieces };
  offer(await ask("generate", { generator, options, goal: field("goal").value }));
}

async function solve(specs: readonly (string | undefined)[]): Promise<void> {
  clearResults();
  const { signal } = work;
  lanes = specs.map((spec) => new Lane(instance, spec));
  fill("lanes", lanes.map(({ element }) => element));
  field("cancel").disabled = false;
  const [first] = await Promise.all(lanes.map((lane) => lane.run(signal)));
  if (signal === work.signal) field("cancel").disabled = true;
  // Only now, so that these runs take no time from the ones that are timed.
  if (!first) return;
  fill(
    "explanation",
    explanationView(await ask<Explanation>("explain", solveRequest(instance), signal)),
  );
  const events = await ask<TraceEvent[]>("tree", solveRequest(instance, first.strategy), signal);
  fill("tree", treeView(first.strategy, events, first.solution));
  const frame = byId("tree").querySelector(".scroll");
  frame?.scrollTo((frame.scrollWidth - frame.clientWidth) / 2, 0); // The root is in the middle.
}

byId("generate").onsubmit = action(generate);
byId("paste").onsubmit = action(() => read(new Blob([field("text").value]), "text"));
byId("file").onchange = action(async () => {
  const [file] = field("file").files!;
  if (file) await read(file, file.name).finally(() => field("file").value = "");
});
byId("instance").onchange = () => {
  const next = offered[byId<HTMLSelectElement>("instance").selectedIndex];
  choose(next, next.goal ? [`goal ${next.goal}`] : []);
};
byId("goal").onchange = action(async () => {
  if (instance.puzzle === "tiles") {
    await read(new Blob([`${instance.size}\n${instance.board}`]), "board");
  }
});
byId("solve").onsubmit = action(() => solve([form.spec]));
byId("race").onclick = action(() => solve([...entrants]));
byId("cancel").onclick = () => work.abort();
byId("enter").onclick = action(() => {
  if (entrants.size === MAX_ENTRANTS) {
    throw new Error(`A race has at most ${MAX_ENTRANTS} strategies.`);
  }
  entrants.add(form.spec);
  showEntrants();
});
document.addEventListener(
  "keydown",
  (event) => lanes.forEach(({ player }) => player?.handleKey(event)),
);
await action(generate)();
