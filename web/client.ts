// The page's requests to its server.
import type { Instance } from "../puzzles/instance.ts";
import { MAPS } from "../puzzles/maps.ts";
import type { Puzzles } from "./api.ts";

/** In Base64, this fits the largest request that the server takes. */
const MAX_FILE_BYTES = 700_000;

/** The searches of a race that was just abandoned take a moment to end, and to make room. */
const [BUSY, BUSY_TRIES, BUSY_WAIT_MS] = [429, 8, 250];

async function post(
  name: string,
  request: object,
  signal?: AbortSignal,
  tries = BUSY_TRIES,
): Promise<Response> {
  const options = {
    method: "POST",
    body: JSON.stringify(request),
    headers: { "content-type": "application/json" },
    signal,
  };
  const response = await fetch(`/api/${name}`, options).catch((error) => {
    throw signal?.aborted
      ? error
      : new Error("The server does not answer. Is `serve` still running?");
  });
  if (response.status === BUSY && tries > 1) {
    await new Promise((resolve) => setTimeout(resolve, BUSY_WAIT_MS));
    return post(name, request, signal, tries - 1);
  }
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

export async function ask<T>(name: string, request: object, signal?: AbortSignal): Promise<T> {
  return await (await post(name, request, signal)).json();
}

export function solveRequest({ puzzle, board, goal, size }: Instance, strategy?: string): object {
  return { puzzle, board, goal, size, strategy };
}

export async function askPuzzles(name: "read" | "generate", request: object): Promise<Puzzles> {
  const puzzles = await ask<Puzzles>(name, request);
  for (const [map, text] of Object.entries(puzzles.maps)) MAPS.set(map, text);
  return puzzles;
}

async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** The first file has the puzzles, and may refer to the others. */
export async function readFiles(files: readonly File[], flags: object): Promise<Puzzles> {
  const [{ name }, ...others] = files;
  if (files.reduce((bytes, { size }) => bytes + size, 0) > MAX_FILE_BYTES) {
    throw new Error(`${name} is too large for the page; use the commands for it`);
  }
  const [base64, ...rest] = await Promise.all(files.map(base64Of));
  const beside = Object.fromEntries(others.map(({ name }, at) => [name, rest[at]]));
  return askPuzzles("read", { base64, name, beside, ...flags });
}

/** The lines of an answer. Its last line ends the reading, so running out of them is an error. */
export async function* updates<T extends object>(
  name: "solve" | "search",
  request: object,
  signal: AbortSignal,
): AsyncGenerator<T> {
  const response = await post(name, request, signal);
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  for (let unfinished = "", part; !(part = await reader.read()).done;) {
    const lines: string[] = part.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    for (const update of lines.map((line) => JSON.parse(line))) {
      if ("error" in update) throw new Error(update.error);
      yield update;
    }
  }
  throw new Error("The server stopped.");
}
