// A Python process that a search can call as it would a function.
import { basename } from "node:path";
import type { SharedState } from "../process/control.ts";
import { holdInJob } from "../process/windows_tree.ts";
import { jsonOf } from "./json.ts";
import { Mailbox } from "../mailbox.ts";
import { MARKS, type PythonFailure, type PythonRequest } from "./protocol.ts";
import type { RelayNews, RelayStart } from "./relay.ts";

export type CallPython = (request: PythonRequest) => unknown;

export function failureText({ file, line, kind, text }: PythonFailure, program: string): string {
  const place = line === null ? "" : `${basename(file)}:${line}: `;
  const said = `${place}${kind}${text && `: ${text}`}`;
  if (kind.endsWith("MemoryError")) return `allocation failed: ${said}`;
  if (text.includes("unhashable type")) {
    return `${said}; use a tuple as the key, such as tuple(state.tiles)`;
  }
  if (kind !== "ModuleNotFoundError") return said;
  return `${said} in ${program}; activate your virtual environment, or set PUZZLEBENCH_PYTHON`;
}

/** Starts Python, which ends when this process does. */
export async function connectToPython(state: SharedState): Promise<CallPython> {
  // Elsewhere Python is in this process's group.
  if (Deno.build.os === "windows") holdInJob();
  const mailbox = new Mailbox();
  const relay = new Worker(new URL("./relay.ts", import.meta.url), { type: "module" });
  relay.postMessage({ state, mailbox: mailbox.buffer } satisfies RelayStart);
  const news = await new Promise<RelayNews>((resolve) =>
    relay.onmessage = ({ data }) => resolve(data)
  );
  if ("failure" in news) throw new Error(news.failure);
  return (request) => {
    mailbox.sendText(`${jsonOf(request)}\n`);
    const lines = mailbox.receiveText().trimEnd().split("\n");
    const last = lines.pop()!;
    for (const printed of lines) console.log("%s", JSON.parse(printed.slice(1)));
    const value = JSON.parse(last.slice(1));
    if (last[0] === MARKS.value) return value;
    throw new Error(failureText(value, news.program));
  };
}
