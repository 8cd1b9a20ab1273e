// The thread that holds Python's pipes. A search cannot wait for a pipe, since that takes `await`.
// So it sleeps at a mailbox while this thread does the waiting. Windows has all that this needs.
import { messageOf } from "../../input/errors.ts";
import { Control, type SharedState } from "../process/control.ts";
import { residentBytes } from "../process/tree.ts";
import { endOf } from "../programs.ts";
import { type Interpreter, startPython } from "./interpreter.ts";
import { Mailbox } from "../mailbox.ts";
import { MARKS } from "./protocol.ts";

/** On macOS each look at Python's memory starts a program. */
const MEMORY_MS = Deno.build.os === "darwin" ? 250 : 20;

export interface RelayStart {
  state: SharedState;
  mailbox: SharedArrayBuffer;
}

/** What the thread says once it has started Python, or has failed to. */
export type RelayNews = { program: string } | { failure: string };

/** Timers run only while Python is at work, and only then can its memory grow. */
function followMemory(control: Control, pid: number): () => void {
  let known = 0;
  const measure = (): void => {
    const kilobytes = Math.round(residentBytes(pid) / 1024);
    control.addPythonKilobytes(kilobytes - known);
    known = kilobytes;
  };
  setInterval(measure, MEMORY_MS);
  return measure;
}

async function relay({ child, output, pid }: Interpreter, start: RelayStart): Promise<void> {
  const [control, mailbox] = [new Control(start.state), new Mailbox(start.mailbox)];
  const input = child.stdin.getWriter();
  const measure = followMemory(control, pid);
  const isAnswer = (line: Uint8Array): boolean => line[0] !== MARKS.printed.charCodeAt(0);
  for (let isLoading = true;; isLoading = false) {
    // A write fails only if Python has ended, which its output then shows.
    await input.write(mailbox.receive()).catch(() => {});
    const reply = await output.read(isAnswer);
    if (!reply) break;
    // What the file builds as it loads is billed to no search.
    if (isLoading) measure();
    mailbox.send(reply);
  }
  const detail = `Python ${endOf(await child.status)}`;
  control.locked(() => control.die({ status: "error", detail }));
}

self.onmessage = async ({ data }: MessageEvent<RelayStart>) => {
  const tell = (news: RelayNews): void => self.postMessage(news);
  const python = await startPython().catch((error) => tell({ failure: messageOf(error) }));
  if (!python) return;
  tell({ program: python.program });
  await relay(python, data);
};
