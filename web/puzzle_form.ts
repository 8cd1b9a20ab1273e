// The fields that make, read, change and save the puzzle.
import { messageOf } from "../input/errors.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import { familyColumns, plainName, UNIT_COST } from "../puzzles/move_costs.ts";
import { button, byId, el, fill, option } from "../reports/browser/dom.ts";
import { action } from "./action.ts";
import type { Menu, Offered, PuzzleFile, Puzzles } from "./api.ts";
import { ask, askPuzzles, readFiles, solveRequest } from "./client.ts";
import { saveFile } from "./download.ts";
import { withFields } from "./field_words.ts";
import { PuzzleBoard } from "./puzzle_board.ts";

const field = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);
const costOf = (puzzle: string): string => familyColumns(puzzle).move_cost || UNIT_COST;

function showField(id: string, isShown: boolean): void {
  byId(id).parentElement!.hidden = !isShown;
}

export class PuzzleForm {
  readonly #menu: Menu;
  readonly #onChange: (puzzle: string) => void;
  #board: PuzzleBoard | undefined;
  #shown = new AbortController();
  #offered: Offered[] = [];
  /** The one that the user chose, which holds until another kind of puzzle is made. */
  #moveCost: string | undefined;

  /** `onChange` hears of each new puzzle and each edit. */
  constructor(menu: Menu, onChange: (puzzle: string) => void) {
    this.#menu = menu;
    this.#onChange = onChange;
    const families = menu.puzzles.map(({ name }) => name).filter((name) =>
      name === plainName(name)
    );
    const goals = new Set(menu.puzzles.flatMap(({ goals }) => goals));
    byId("kind").append(...menu.generators.map(({ name, label }) => option(name, label)));
    byId("goal").append(...goals.values().map((name) => option(name)));
    byId("puzzle").append(option("", "automatic"), ...families.map((name) => option(name)));
    byId("quick").append(...families.flatMap((name) => this.#quickStarts(name)));
    this.#suitGenerator();
    byId("kind").onchange = () => this.#suitGenerator();
    byId("generate").onsubmit = action(() => this.generate());
    byId("paste").onsubmit = action(() => this.#read([new File([field("text").value], "text")]));
    byId("file").onchange = action(() => this.#readChosen());
    byId("instance").onchange = () => {
      const next = this.#offered[byId<HTMLSelectElement>("instance").selectedIndex];
      this.#choose(next, next.goal ? [`goal ${next.goal}`] : []);
    };
    byId("goal").onchange = action(() => this.#changeGoal());
    byId("move-cost").onchange = action(async () => {
      const puzzle = field("move-cost").value;
      this.#moveCost = costOf(puzzle);
      this.#choose({ ...await this.instance(), puzzle }, []);
    });
    byId("save").onclick = action(async () => {
      const { name, text } = await ask<PuzzleFile>("save", solveRequest(await this.instance()));
      saveFile(name, text);
    });
  }

  instance(): Promise<Offered> {
    return this.#board!.instance();
  }

  async generate(): Promise<void> {
    const options = { seed: String(Math.floor(Math.random() * 1e6)) };
    const [generator, size, goal] = ["kind", "size", "goal"].map((id) => field(id).value);
    const moveCost = this.#moveCost;
    this.#offer(await askPuzzles("generate", { generator, size, options, goal, moveCost }));
  }

  /** For a family that can be drawn on: a button for its blank puzzle, and one for each generator. */
  #quickStarts(family: string): HTMLElement[] {
    const { blank } = drawingOf({ puzzle: family });
    if (!blank) return [];
    const generators = this.#menu.generators.filter(({ puzzle }) => plainName(puzzle) === family);
    const start = (label: string, generator: string, make: () => Promise<void>): HTMLElement =>
      button(
        label,
        action(() => {
          field("kind").value = generator;
          this.#suitGenerator();
          field("puzzle").value = "";
          return make();
        }),
      );
    return [
      start(blank.label, generators[0].name, () => this.#read([new File([blank.text], "blank")])),
      ...generators.map(({ name, label }) => start(label, name, () => this.generate())),
    ];
  }

  /** Fills in the size that the chosen generator likes, and its family for what is pasted. */
  #suitGenerator(): void {
    const { generators, puzzles } = this.#menu;
    const { size, puzzle } = generators.find(({ name }) => name === field("kind").value)!;
    field("size").value = size;
    showField("size", size !== "");
    this.#suitGoal();
    field("puzzle").value = puzzle === puzzles[0].name ? "" : plainName(puzzle);
    this.#moveCost = undefined;
  }

  /** The Goal field is for the puzzle that is shown, and for the one that would be made. */
  #suitGoal(): void {
    const { generators, puzzles } = this.#menu;
    const made = generators.find(({ name }) => name === field("kind").value)!.puzzle;
    const kinds = [made, field("move-cost").value];
    showField("goal", puzzles.some(({ name, goals }) => kinds.includes(name) && goals.length > 0));
  }

  async #changeGoal(): Promise<void> {
    const { goal, size, board, puzzle } = await this.instance();
    if (goal) await this.#read([new File([`${size}\n${board}`], "board")], puzzle);
  }

  async #readChosen(): Promise<void> {
    const isMap = ({ name }: File): number => +/\.map$/i.test(name);
    const files = [...field("file").files!].sort((a, b) => isMap(a) - isMap(b));
    if (files.length > 0) await this.#read(files).finally(() => field("file").value = "");
  }

  async #read(files: readonly File[], puzzle = field("puzzle").value): Promise<void> {
    const flags = {
      puzzle: puzzle || undefined,
      moveCost: this.#moveCost,
      goal: field("goal").value,
      wall: field("wall").value.trim(),
    };
    try {
      this.#offer(
        await readFiles(files, flags).catch((error) => {
          // Only a board that has no shape of its own takes it from the Size field.
          if (!messageOf(error).includes("--size")) throw error;
          const sized = { ...flags, size: field("size").value };
          return readFiles(files, sized).catch(() => Promise.reject(error));
        }),
      );
    } catch (error) {
      const message = messageOf(error);
      if (message.includes("--wall")) showField("wall", true);
      // Choosing a generator sets that field, which is easily missed.
      const kind = field("puzzle").value;
      throw new Error(withFields(kind ? `${message} (--puzzle is set to ${kind})` : message));
    }
  }

  #offer({ instances, notes }: Puzzles): void {
    this.#offered = instances;
    byId("instance").replaceChildren(...instances.map(({ id }) => el("option", {}, id)));
    showField("instance", instances.length > 1);
    this.#choose(instances[0], notes);
  }

  #choose(instance: Offered, notes: readonly string[]): void {
    const { puzzle, size, board } = instance;
    const drawing = drawingOf(instance);
    this.#shown.abort();
    this.#shown = new AbortController();
    this.#board = new PuzzleBoard(instance, () => this.#onChange(puzzle), this.#shown.signal);
    fill("start", [this.#board.element]);
    const forms = this.#menu.puzzles.filter(({ name }) => plainName(name) === plainName(puzzle));
    byId("move-cost").replaceChildren(
      ...forms.map(({ name }) => option(name, drawing.moveCosts?.[costOf(name)] ?? costOf(name))),
    );
    field("move-cost").value = puzzle;
    showField("move-cost", forms.length > 1);
    this.#suitGoal();
    const { move_cost } = familyColumns(puzzle);
    const about = [
      size && `Size ${size}`,
      move_cost && `move cost ${move_cost}`,
      ...notes.map(withFields),
      drawing.hint?.(board),
    ];
    byId("about").textContent = `${about.filter(Boolean).join("; ") || puzzle}.`;
    this.#onChange(puzzle);
  }
}
