#!/usr/bin/env node
// The command that npm installs. Deno runs no TypeScript from under node_modules, so this copies
// the sources to the user's cache, once for each content, and runs them there.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { constants, homedir, tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** @param {string} folder @returns {string[]} */
function sourcesIn(folder) {
  return fs.readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && name !== "package.json")
    .flatMap((entry) =>
      entry.isDirectory() ? sourcesIn(join(folder, entry.name)) : join(folder, entry.name)
    )
    .sort();
}

/** Whole or not at all, even when two commands start at once. @param {string} parent */
function copyInto(parent) {
  const files = sourcesIn("");
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0`).update(fs.readFileSync(join(root, file)));
  const copy = join(parent, `sources-${hash.digest("hex").slice(0, 16)}`);
  if (files.every((file) => fs.existsSync(join(copy, file)))) return copy;
  fs.mkdirSync(parent, { recursive: true });
  const draft = fs.mkdtempSync(`${copy}-`);
  for (const file of files) fs.cpSync(join(root, file), join(draft, file));
  try {
    fs.renameSync(draft, copy);
  } catch {
    // Another command was quicker, or a cleaner has removed some of an earlier copy.
    fs.cpSync(draft, copy, { recursive: true, force: false });
    fs.rmSync(draft, { recursive: true });
  }
  return copy;
}

function runnableSources() {
  if (!root.split(sep).includes("node_modules")) return root;
  const cache = process.env.LOCALAPPDATA || process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  try {
    return copyInto(join(cache, "puzzlebench"));
  } catch {
    const temporary = fs.mkdtempSync(join(tmpdir(), "puzzlebench-"));
    process.on("exit", () => fs.rmSync(temporary, { recursive: true, force: true }));
    return copyInto(temporary);
  }
}

/** The binary itself: the deno package's own launcher passes no signals on. */
function denoBinary() {
  try {
    return createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  } catch {
    return "deno";
  }
}

const sources = runnableSources();
const program = [
  "run",
  "--quiet",
  `--config=${join(sources, "deno.json")}`,
  "--allow-all",
  join(sources, "cli", "main.ts"),
];
const child = spawn(denoBinary(), [...program, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, PUZZLEBENCH_LAUNCHER: String(process.pid) },
});
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  // On Windows the console tells the command itself, and a signal from here would kill it outright.
  process.on(signal, () => process.platform === "win32" || child.kill(signal));
}
child.on("error", (error) => {
  console.error(
    `error: cannot start Deno (${error.message}); install it with: npm install deno@2.9.6`,
  );
  process.exit(1);
});
child.on(
  "exit",
  (status, signal) => process.exit(signal ? 128 + constants.signals[signal] : status),
);
