// The page's requests to its server.
import type { Instance } from "../puzzles/family.ts";
import type { Update } from "./api.ts";

async function post(name: string, request: object, signal?: AbortSignal): Promise<Response> {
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
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

export async function ask<T>(name: string, request: object, signal?: AbortSignal): Promise<T> {
  return await (await post(name, request, signal)).json();
}

export function solveRequest({ puzzle, board, goal, size }: Instance, strategy?: string): object {
  return { puzzle, board, goal, size, strategy };
}

export async function* solveUpdates(
  instance: Instance,
  strategy: string | undefined,
  signal: AbortSignal,
): AsyncGenerator<Update> {
  const response = await post("solve", solveRequest(instance, strategy), signal);
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  for (let unfinished = "", part; !(part = await reader.read()).done;) {
    const lines: string[] = (unfinished + part.value).split("\n");
    unfinished = lines.pop()!;
    for (const line of lines) yield JSON.parse(line);
  }
}
