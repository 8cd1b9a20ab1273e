// Puzzles from files and folders.
import { basename, dirname, join, resolve } from "node:path";
import { InputError, quoted, within } from "../input/errors.ts";
import { isFile } from "../input/files.ts";
import { MAX_FILE_BYTES, readLines } from "../input/text.ts";
import { listed, plural } from "../input/words.ts";
import { checkCount, MAX_INSTANCES } from "../puzzles/dataset_maker.ts";
import type { Instance } from "../puzzles/instance.ts";
import { PAIRS_ADVICE } from "../puzzles/text_forms.ts";
import type { ReadContext } from "./dataset.ts";
import { readPuzzles } from "./read.ts";

/** Two million small grids, each with a title and an empty line, stay below this. */
const MAX_LINES = 8 * MAX_INSTANCES;

/** A line that surely holds a board: with a slash, or with the digits 0 to 8 and no others. */
const WHOLE_BOARD = /\d\s*\/\s*\d|^(?=.*0)(?=.*8)(\D*[0-8]){9}\D*$/;

const PROSE_FILE = /(^|\/)(read-?me|licen[cs]e|copying|notice|changelog|authors)([._-][^/]*)?$/i;

export function fileIn(
  folder: string,
  relative: string,
): { name: string; lines: string[] } | undefined {
  const name = resolve(folder, relative);
  return isFile(name)
    ? { name: basename(name), lines: within(name, () => [...readLines(name)]) }
    : undefined;
}

/** `-` is standard input. */
export function readPuzzleFile(path: string, context: ReadContext): Instance[] {
  const name = path === "-" ? "standard input" : path;
  return within(name, () => {
    const lines: string[] = [];
    let long = 0;
    let guessed = false;
    for (const text of readLines(path, MAX_FILE_BYTES, () => guessed = true)) {
      // Boards are counted before any is read, to refuse quickly.
      if (WHOLE_BOARD.test(text.slice(0, 200))) checkCount(++long);
      if (lines.push(text) > MAX_LINES) {
        throw new InputError("too many lines for the limit of 2 million instances");
      }
    }
    const note = (message: string): void => context.note(`${name}: ${message}`);
    const instances = readPuzzles(lines, {
      ...context,
      file: name,
      beside: (other) => fileIn(dirname(path), other) ?? fileIn(".", other),
      note,
      warning: (message) => (context.warning ?? context.note)(`${name}: ${message}`),
    });
    const doubtful = instances.find(({ id }) => guessed && /[^ -~]/.test(id));
    if (doubtful) {
      note(`read as Windows-1252; if the id ${quoted(doubtful.id)} looks wrong, save it as UTF-8`);
    }
    return instances;
  });
}

function filesIn(folder: string, prefix = ""): string[] {
  return [...Deno.readDirSync(join(folder, prefix))]
    .filter(({ name }) => !/^(\..*|__MACOSX|Thumbs\.db|desktop\.ini)$/i.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .flatMap(({ name, isDirectory }) =>
      isDirectory ? filesIn(folder, `${prefix}${name}/`) : [prefix + name]
    );
}

/** An instance's id is its file's name, and its own id too where the file holds several. */
export function readPuzzleFolder(folder: string, context: ReadContext): Instance[] {
  const instances: Instance[] = [];
  const faults: string[] = [];
  const { prose = [], files = [] } = Object.groupBy(
    filesIn(folder),
    (file) => PROSE_FILE.test(file) ? "prose" : "files",
  );
  if (prose.length > 0) context.note(`${folder}: passed over ${listed(prose)}`);
  const pairs: string[] = [];
  for (const file of files) {
    let isSupport = false;
    try {
      const found = readPuzzleFile(join(folder, file), {
        ...context,
        mayBePair: () => pairs.push(file),
        isSupport: () => isSupport = true,
      });
      for (const one of found) {
        instances.push({ ...one, id: found.length > 1 ? `${file}:${one.id}` : file });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!isSupport) faults.push(error.message);
    }
    within(folder, () => checkCount(instances.length));
  }
  if (faults.length > 0 && !context.skipInvalid) {
    const count = faults.length === 1 ? "this file" : `these ${faults.length} files`;
    throw new InputError(
      `${faults.join("\n")}\nMend ${count}, or pass --skip-invalid to go on without.`,
    );
  }
  if (pairs.length > 0) {
    (context.warning ?? context.note)(
      `${folder}: in ${plural(pairs.length, "file")}, such as ${pairs[0]}, ${PAIRS_ADVICE}`,
    );
  }
  for (const fault of faults) context.note(`skipped ${fault}`);
  if (instances.length === 0) throw new InputError(`${folder}: there is no puzzle in this folder`);
  return instances;
}
