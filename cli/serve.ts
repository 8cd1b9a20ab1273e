import { InputError } from "../input/errors.ts";
import type { Service } from "../web/api.ts";
import { startViewer, type Viewer } from "../web/server.ts";
import { solverService } from "../web/service.ts";
import type { Command } from "./flags.ts";
import { catchInterrupts, INTERRUPTED } from "./invocation.ts";
import { CODE_FLAGS, LIMIT_FLAGS, runnerOf } from "./shared_flags.ts";
import { isLive, terminal } from "./terminal.ts";

const DEFAULT_PORT = 8015;

function start(service: Service, port?: number): Viewer {
  try {
    return startViewer(service, port ?? DEFAULT_PORT);
  } catch (error) {
    if (port !== undefined || !(error instanceof InputError)) throw error;
    return startViewer(service, 0);
  }
}

function openBrowser(url: string): void {
  const program = Deno.build.os === "darwin"
    ? "open"
    : Deno.build.os === "windows"
    ? "explorer"
    : "xdg-open";
  try {
    new Deno.Command(program, { args: [url], stdin: "null", stdout: "null", stderr: "null" })
      .spawn().unref();
  } catch {
    // The address is printed anyway.
  }
}

export const command: Command = {
  usage: "",
  operands: [0, 0],
  flags: {
    port: {
      value: "N",
      summary: `default ${DEFAULT_PORT}, or any free one if that is taken; 0 is any free one`,
    },
    "no-open": { summary: "do not open a browser" },
    ...LIMIT_FLAGS,
    ...CODE_FLAGS,
  },
  examples: ["", "--plugin my.ts --timeout 10"],
  async run(args) {
    const { catalogue, limits } = await runnerOf(args);
    const viewer = start(solverService(catalogue, limits), args.whole("port", 0, 65535));
    const signal = catchInterrupts();
    terminal.print(`The solver page is at ${viewer.url} until Ctrl-C.`);
    if (isLive(Deno.stdout) && !args.has("no-open")) openBrowser(viewer.url);
    // Solver processes end with this one, and open connections are not worth waiting for.
    await new Promise((resolve) => signal.addEventListener("abort", resolve));
    return INTERRUPTED;
  },
};
