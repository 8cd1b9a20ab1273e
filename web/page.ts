// The solver page's script. It solves nothing itself.
import { messageOf } from "../input/errors.ts";
import type { Explanation } from "../inspect/explain.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import { MAPS } from "../puzzles/maps.ts";
import { familyColumns, familyName, plainName, UNIT_COST } from "../puzzles/move_costs.ts";
import { byId, el } from "../reports/browser/dom.ts";
import { PictureView } from "../reports/browser/picture_view.ts";
import type { TraceEvent } from "../solvers/meter.ts";
import type { Menu, Offered, Puzzles } from "./api.ts";
import { ask, solveRequest } from "./client.ts";
import { explanationView, treeView } from "./insight.ts";
import { Lane } from "./lane.ts";
import { StrategyForm } from "./strategy_form.ts";

const MAX_ENTRANTS = 4;
const MAX_FILE_BYTES = 700_000;

const menu: Menu = await (await fetch("/api/registry")).json();
const form = new StrategyForm(menu);
const field = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);
const entrants = new Set<string | undefined>();
let offered: Offered[] = [];
let instance: Offered;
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
  const drawing = drawingOf(instance);
  const view = new PictureView(drawing.picture(instance.picture ?? instance.board), (board) => {
    view.show(drawing.picture(board));
    instance = { ...instance, board };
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

function choose(next: Offered, notes: readonly string[]): void {
  if (next.puzzle !== instance?.puzzle) {
    form.offer(next.puzzle);
    entrants.clear();
    showEntrants();
  }
  instance = next;
  clearResults();
  fill("start", [editableBoard()]);
  const { move_cost } = familyColumns(next.puzzle);
  const about = [
    next.size && `Size ${next.size}`,
    move_cost && `move cost ${move_cost}`,
    ...notes,
    drawingOf(next).hint?.(next.board),
  ]
    .filter(Boolean);
  byId("about").textContent = `${about.join("; ") || next.puzzle}.`;
}

function offer({ instances, notes, maps }: Puzzles): void {
  for (const [name, text] of Object.entries(maps)) MAPS.set(name, text);
  offered = instances;
  byId("instance").replaceChildren(...instances.map(({ id }) => el("option", {}, id)));
  byId("several").hidden = instances.length < 2;
  choose(instances[0], notes);
}

async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** The first file has the puzzles, and may refer to the others. */
async function read(files: readonly File[], puzzle = field("puzzle").value): Promise<void> {
  const [{ name }, ...others] = files;
  if (files.reduce((bytes, { size }) => bytes + size, 0) > MAX_FILE_BYTES) {
    throw new Error(`${name} is too large for the page; use the commands for it`);
  }
  const [base64, ...rest] = await Promise.all(files.map(base64Of));
  const request = {
    base64,
    name,
    beside: Object.fromEntries(others.map(({ name }, at) => [name, rest[at]])),
    puzzle: puzzle || undefined,
    moveCost: field("move-cost").value || undefined,
    goal: field("goal").value,
    wall: field("wall").value.trim(),
  };
  // Only a board that has no shape of its own takes it from the Size field.
  offer(
    await ask<Puzzles>("read", request).catch((error) => {
      if (messageOf(error).includes("--wall")) {
        byId("wall").parentElement!.hidden = false;
        throw new Error(messageOf(error).replaceAll("--wall", "Wall"));
      }
      if (!messageOf(error).includes("--size")) throw error;
      return ask<Puzzles>("read", { ...request, size: field("size").value }).catch(() => {
        throw new Error(messageOf(error).replaceAll("--size", "Size"));
      });
    }),
  );
}

async function generate(): Promise<void> {
  const options = { seed: String(Math.floor(Math.random() * 1e6)) };
  const [generator, size, goal] = ["kind", "size", "goal"].map((id) => field(id).value);
  offer(
    await ask("generate", {
      generator,
      size,
      options,
      goal,
      moveCost: field("move-cost").value || undefined,
    }),
  );
}

/** Fills in the size that the chosen generator likes, and its family for what is pasted. */
function suitGenerator(): void {
  const { size, puzzle } = menu.generators.find(({ name }) => name === field("kind").value)!;
  field("size").value = size;
  byId("size").parentElement!.hidden = size === "";
  byId("goal").parentElement!.hidden = !menu.puzzles.some(({ name, goals }) =>
    name === puzzle && goals.length > 0
  );
  field("puzzle").value = puzzle === menu.puzzles[0].name ? "" : plainName(puzzle);
  const others = menu.puzzles.filter(({ name }) =>
    name !== puzzle && plainName(name) === plainName(puzzle)
  );
  const costOf = (name: string): string => familyColumns(name).move_cost || UNIT_COST;
  byId("move-cost").replaceChildren(
    option("", costOf(puzzle)),
    ...others.map(({ name }) => option(costOf(name))),
  );
  byId("move-cost").parentElement!.hidden = others.length === 0;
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
  fill("tree", treeView(first.strategy, events, drawingOf(instance), first.solution));
  const frame = byId("tree").querySelector(".scroll");
  frame?.scrollTo((frame.scrollWidth - frame.clientWidth) / 2, 0); // The root is in the middle.
}

const option = (value: string, label = value): HTMLElement => el("option", { value }, label);
byId("kind").append(...menu.generators.map(({ name, label }) => option(name, label)));
byId("goal").append(
  ...new Set(menu.puzzles.flatMap(({ goals }) => goals)).values().map((name) => option(name)),
);
byId("puzzle").append(
  option("", "automatic"),
  ...menu.puzzles.filter(({ name }) => name === plainName(name)).map(({ name }) => option(name)),
);
byId("kind").onchange = suitGenerator;
suitGenerator();
byId("generate").onsubmit = action(generate);
byId("paste").onsubmit = action(() => read([new File([field("text").value], "text")]));
byId("file").onchange = action(async () => {
  const isMap = ({ name }: File): number => +/\.map$/i.test(name);
  const files = [...field("file").files!].sort((a, b) => isMap(a) - isMap(b));
  if (files.length > 0) await read(files).finally(() => field("file").value = "");
});
byId("instance").onchange = () => {
  const next = offered[byId<HTMLSelectElement>("instance").selectedIndex];
  choose(next, next.goal ? [`goal ${next.goal}`] : []);
};
byId("goal").onchange = action(async () => {
  if (instance.goal) {
    await read([new File([`${instance.size}\n${instance.board}`], "board")], instance.puzzle);
  }
});
byId("move-cost").onchange = () => {
  const puzzle = familyName({
    puzzle: plainName(instance.puzzle),
    move_cost: byId<HTMLSelectElement>("move-cost").selectedOptions[0].text,
  });
  if (menu.puzzles.some(({ name }) => name === puzzle)) choose({ ...instance, puzzle }, []);
};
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
