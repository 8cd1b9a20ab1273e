import { Buffer } from "node:buffer";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import defer * as zlib from "node:zlib";
import { causeOf, exists, readAll, replaceFile, writeAll } from "../input/files.ts";
import type { CachedTable, TableStore } from "../solvers/tables.ts";
import type { Listener } from "./listener.ts";

/** A file is the table's bytes, then a CRC-32 of its key and its bytes. */
const CHECKSUM_BYTES = 4;

export function cacheFolder(): string {
  const { get } = Deno.env;
  const system = Deno.build.os === "darwin"
    ? join(homedir(), "Library", "Caches")
    : get("LOCALAPPDATA") || get("XDG_CACHE_HOME") || join(homedir(), ".cache");
  return resolve(get("PUZZLEBENCH_CACHE") || join(system, "puzzlebench"));
}

function checksum(key: string, bytes: Uint8Array): Uint8Array {
  const sum = Buffer.alloc(CHECKSUM_BYTES);
  sum.writeUInt32LE(zlib.crc32(bytes, zlib.crc32(key)) >>> 0);
  return sum;
}

/** Nothing, if the file is missing, cut or damaged. */
function readTable(path: string, { key, into }: CachedTable): Uint8Array | undefined {
  try {
    using file = Deno.openSync(path);
    const length = file.statSync().size - CHECKSUM_BYTES;
    if (length <= 0 || (into && into.length !== length)) return undefined;
    const bytes = readAll(file, into ?? new Uint8Array(length));
    const stored = readAll(file, new Uint8Array(CHECKSUM_BYTES));
    return Buffer.compare(stored, checksum(key, bytes)) === 0 ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Tables kept in a folder. Of several processes that want one, one builds it while the rest wait.
 */
export function cachedTables(listener: Listener, folder: string = cacheFolder()): TableStore {
  function orWarn<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      listener.warning?.(
        `cannot write to the cache ${folder} (${causeOf(error)}), so tables are built each time; ` +
          "set PUZZLEBENCH_CACHE to a folder that you can write",
      );
    }
  }
  function lock(path: string, { label, cost }: CachedTable): Deno.FsFile {
    Deno.mkdirSync(folder, { recursive: true });
    const file = Deno.openSync(`${path}.lock`, { write: true, create: true });
    if (file.tryLockSync(true)) return file;
    if (cost) listener.note?.(`waiting for another process to build the ${label}`);
    file.lockSync(true);
    return file;
  }
  return {
    load(table) {
      const path = join(folder, `${table.key}.table`);
      const cached = readTable(path, table);
      if (cached) return cached;
      using held = orWarn(() => lock(path, table));
      const builtMeanwhile = readTable(path, table);
      if (builtMeanwhile) return builtMeanwhile;
      if (exists(path)) listener.warning?.(`${path} is cut or damaged; building it again`);
      if (table.cost) listener.note?.(`${table.label}: ${table.cost}`);
      listener.table?.(table.label, 0);
      const bytes = table.build((share) => listener.table?.(table.label, Math.min(share, 0.99)));
      listener.table?.(table.label, 1);
      if (held) {
        const parts = [bytes, checksum(table.key, bytes)];
        orWarn(() => replaceFile(path, (file) => parts.forEach((part) => writeAll(file, part))));
      }
      return bytes;
    },
  };
}
