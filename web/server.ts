// Serves the solver page, to this machine's own browser only.
import { InputError, messageOf } from "../input/errors.ts";
import { causeOf } from "../input/files.ts";
import { browserModules, projectText } from "../reports/browser_modules.ts";
import { sendable } from "../runner/process/protocol.ts";
import type { Recorded, Service, Streamed, Update } from "./api.ts";

export const MAX_BODY_BYTES = 1 << 20;
/** A race of four and its explanation. */
export const MAX_RUNNING = 6;

const ROUTES = ["read", "generate", "save", "explain", "tree", "solve", "search"] as const;

const HEADERS = {
  "content-security-policy":
    "default-src 'self'; img-src 'self' data: blob:; frame-ancestors 'none'; " +
    "base-uri 'none'; form-action 'self'",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};

class Refusal extends Error {
  constructor(readonly status: number, message: string) {
    super(message);
  }
}

function respond(body: BodyInit, type: string, status = 200): Response {
  return new Response(body, {
    status,
    headers: { ...HEADERS, "content-type": `${type}; charset=utf-8` },
  });
}

function json(value: unknown, status = 200): Response {
  return respond(JSON.stringify(sendable(value)), "application/json", status);
}

/** All that is served is read at the start, so no request reaches the disk. */
function loadAssets(): Map<string, { text: string; type: string }> {
  const modules = browserModules("web/page.ts", (path) => `/app/${path}`);
  const css = ["reports/browser/style.css", "web/page.css", "web/race.css", "web/tree.css"]
    .map(projectText).join("");
  return new Map([
    ["/", { text: projectText("web/page.html"), type: "text/html" }],
    ["/app/style.css", { text: css, type: "text/css" }],
    ...[...modules].map(([path, text]) =>
      [`/app/${path}`, { text, type: "text/javascript" }] as const
    ),
  ]);
}

/** A foreign Host is DNS rebinding, and a foreign Origin is another site's script. */
function checkSender({ headers }: Request, port: number): void {
  const host = headers.get("host")?.toLowerCase();
  if (!["127.0.0.1", "localhost"].some((name) => host === new URL(`http://${name}:${port}`).host)) {
    throw new Refusal(403, "this server answers only to 127.0.0.1 and localhost");
  }
  if ((headers.get("origin") ?? `http://${host}`) !== `http://${host}`) {
    throw new Refusal(403, "this server answers only to its own page");
  }
}

async function readBody(request: Request): Promise<unknown> {
  const tooLarge = new Refusal(
    413,
    "the page takes at most 1 MB at a time; use the commands for larger files",
  );
  if (Number(request.headers.get("content-length")) > MAX_BODY_BYTES) throw tooLarge;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    if ((size += chunk.length) > MAX_BODY_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(await new Blob(chunks).text());
  } catch {
    throw new Refusal(400, "the request is not JSON");
  }
}

export interface Viewer extends AsyncDisposable {
  url: string;
}

/** Port 0 is any free one. */
export function startViewer(service: Service, port: number): Viewer {
  const assets = loadAssets();
  const running = new Map<AbortController, Promise<unknown>>();

  function start<T>(work: (signal: AbortSignal) => Promise<T>): { done: Promise<T>; stop(): void } {
    if (running.size >= MAX_RUNNING) {
      throw new Refusal(429, `${MAX_RUNNING} solves are running; wait for one, or cancel it`);
    }
    const controller = new AbortController();
    const done = work(controller.signal).finally(() => running.delete(controller));
    running.set(controller, done.catch(() => {}));
    return { done, stop: () => controller.abort() };
  }

  /** The browser cancels by closing the connection. */
  function stream(work: Streamed): Response {
    let output: ReadableStreamDefaultController<Uint8Array> | undefined;
    const send = (update: Update | Recorded): void =>
      output?.enqueue(new TextEncoder().encode(`${JSON.stringify(sendable(update))}\n`));
    const body = new ReadableStream<Uint8Array>({
      start: (controller) => void (output = controller),
      cancel() {
        output = undefined;
        stop();
      },
    });
    const { done, stop } = start((signal) => work(send, signal));
    send({ generated: 0, expanded: 0 });
    done.catch((error) => send({ error: messageOf(error) })).then(() => output?.close());
    return respond(body, "application/x-ndjson");
  }

  async function route(request: Request): Promise<Response> {
    checkSender(request, server.addr.port);
    const { pathname } = new URL(request.url);
    const asset = assets.get(pathname);
    if (request.method === "GET" && asset) return respond(asset.text, asset.type);
    if (request.method === "GET" && pathname === "/api/registry") return json(service.registry);
    const name = ROUTES.find((name) => pathname === `/api/${name}`);
    if (!name || request.method !== "POST") throw new Refusal(404, "there is nothing here");
    const body = await readBody(request);
    if (name === "solve" || name === "search") return stream(service[name](body));
    if (name !== "explain" && name !== "tree") return json(service[name](body));
    return json(await start<unknown>((signal) => service[name](body, signal)).done);
  }

  const handler = (request: Request): Promise<Response> =>
    route(request).catch((error) =>
      json(
        { error: messageOf(error) },
        error instanceof Refusal ? error.status : error instanceof InputError ? 400 : 500,
      )
    );
  let server: Deno.HttpServer<Deno.NetAddr>;
  try {
    server = Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, handler);
  } catch (error) {
    throw new InputError(
      `cannot listen on port ${port}: ${causeOf(error)}; choose another with --port`,
    );
  }
  return {
    url: `http://127.0.0.1:${server.addr.port}/`,
    async [Symbol.asyncDispose]() {
      for (const controller of running.keys()) controller.abort();
      await Promise.all([...running.values(), server.shutdown()]);
    },
  };
}
