// Speaks for Python where there is none. Its heuristics are fixed, and the file is not read.
import { createInterface } from "node:readline";
import process from "node:process";

const send = (mark, value) => process.stdout.write(`${mark}${JSON.stringify(value)}\n`);
const held = [];
const HEURISTICS = {
  "wrong-row": ({ tiles, home, cols }) =>
    tiles.filter((tile, cell) => tile && Math.floor(cell / cols) !== Math.floor(home[tile] / cols))
      .length,
  throws() {
    throw new Error("division by zero");
  },
  loops() {
    for (;;);
  },
  hoards() {
    for (;;) {
      if (held.length < 200) held.push(new Uint8Array(2 ** 21).fill(1));
    }
  },
  dies: () => Deno.exit(3),
};

Deno.writeTextFileSync("pids", `${Deno.pid}\n`, { append: true });
console.log("a line from some start-up script");
send("puzzlebench=", { pid: Deno.pid, program: "stand-in" });
let path;
for await (const line of createInterface({ input: process.stdin })) {
  const [method, first, state] = JSON.parse(line);
  if (method === "load") {
    send("#", "loaded");
    const heuristics = Object.keys(HEURISTICS).map((name) => ({ name, admissible: true }));
    send("=", { heuristics, files: [path = first] });
    continue;
  }
  try {
    send("=", String(Object.values(HEURISTICS)[first](state)));
  } catch ({ message }) {
    send("!", { file: path, line: 7, kind: "ZeroDivisionError", text: message });
  }
}
