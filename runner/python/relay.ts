// The thread that holds Python's pipes. A search cannot wait for a pipe, since that takes `await`.
// So it sleeps at a mailbox while this thread does the waiting. Windows has all that this needs.
import { messageOf } from "../../input/errors.ts";
import { Control, type SharedState } from "../process/control.ts";
import { residentBytes } from "../process/tree.ts";
import { endOf, type Interpreter, startPython } from "./interpreter.ts";
import { Mailbox } from "./mailbox.ts";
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

async function relay({ child, lines, pid }: Interpreter, start: RelayStart): Promise<never> {
  const [control, mailbox] = [new Control(start.state), new Mailbox(start.mailbox)];
  const [input, encoder] = [child.stdin.getWriter(), new TextEncoder()];
  const measure = followMemory(control, pid);
  for (let isLoading = true;; isLoading = false) {
    // A write fails only if Python has ended, which its output then shows.
    await input.write(mailbox.receive()).catch(() => {});
    const reply: string[] = [];
    while (reply.length === 0 || reply.at(-1)!.startsWith(MARKS.printed)) {
      const next = await lines.next();
      if (!next.done) reply.push(...next.value);
      else {
        const detail = `Python ${endOf(await child.status)}`;
        control.locked(() => control.die({ status: "error", detail }));
      }
    }
    // What the file builds as it loads is billed to no search.
    if (isLoading) measure();
    mailbox.send(encoder.encode(reply.join("\n")));
  }
}

self.onmessage = async ({ data }: MessageEvent<RelayStart>) => {
  const tell = (news: RelayNews): void => self.postMessage(news);
  const python = await startPython().catch((error) => tell({ failure: messageOf(error) }));
  if (!python) return;
  tell({ program: python.program });
  await relay(python, data);
};
