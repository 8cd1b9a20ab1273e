// A bare call to Python by way of a second thread and Deno's streams: one byte there, one back.
// Prints the number of calls and their milliseconds.

const CALLS = 60_000;
const ECHO = "import os\nwhile os.read(0, 1): os.write(1, b'.')";

if (self.name === "relay") {
  self.onmessage = async ({ data: turn }: MessageEvent<Int32Array>) => {
    const python = Deno.env.get("PUZZLEBENCH_PYTHON") || "python3";
    const child = new Deno.Command(python, { args: ["-c", ECHO], stdin: "piped", stdout: "piped" })
      .spawn();
    const [input, output] = [child.stdin.getWriter(), child.stdout.getReader()];
    self.postMessage("ready");
    for (const byte = new Uint8Array(1);;) {
      Atomics.wait(turn, 0, 0);
      if (Atomics.load(turn, 0) === 0) continue;
      await input.write(byte);
      await output.read();
      Atomics.store(turn, 0, 0);
      Atomics.notify(turn, 0);
    }
  };
} else {
  const turn = new Int32Array(new SharedArrayBuffer(4));
  const relay = new Worker(import.meta.url, { type: "module", name: "relay" });
  relay.postMessage(turn);
  await new Promise((resolve) => relay.onmessage = resolve);
  const millisecondsOf = (calls: number): number => {
    const began = performance.now();
    while (calls-- > 0) {
      Atomics.store(turn, 0, 1);
      Atomics.notify(turn, 0);
      while (Atomics.load(turn, 0) === 1) Atomics.wait(turn, 0, 1);
    }
    return performance.now() - began;
  };
  millisecondsOf(CALLS / 4);
  console.log(`${CALLS} ${millisecondsOf(CALLS)}`);
  Deno.exit();
}
