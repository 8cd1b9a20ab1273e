import defer * as os from "node:os";
import defer * as paths from "node:path";
import defer * as process from "node:process";
import { causeOf, exists, readAll, replaceFile, writeAll } from "../input/files.ts";
import type { CachedTable, TableStore } from "../solvers/tables.ts";
import type { Listener } from "./listener.ts";

/** A file is the table's bytes, then a CRC-32 of its key and its bytes. */
const CHECKSUM_BYTES = 4;

export function cacheFolder(): string {
  const [{ get }, { join, resolve }] = [Deno.env, paths];
  const system = Deno.build.os === "darwin"
    ? join(os.homedir(), "Library", "Caches")
    : get("LOCALAPPDATA") || get("XDG_CACHE_HOME") || join(os.homedir(), ".cache");
  return resolve(get("PUZZLEBENCH_CACHE") || join(system, "puzzlebench"));
}

function checksum(key: string, bytes: Uint8Array): Uint8Array {
  // Deno loads this slow module with the program, even if its import is deferred.
  const { crc32 } = process.getBuiltinModule("node:zlib");
  const sum = new Uint8Array(CHECKSUM_BYTES);
  new DataView(sum.buffer).setUint32(0, crc32(bytes, crc32(key)), true);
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
    return String(stored) === String(checksum(key, bytes)) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Tables kept in a folder. Of several processes that want one, one builds it while the rest wait.
 */
export function cachedTables(listener: Listener, givenFolder?: string): TableStore {
  const folder = (): string => givenFolder ?? cacheFolder();
  function orWarn<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const fault = `cannot write to the cache ${folder()} (${causeOf(error)})`;
      listener.warning?.(
        `${fault}, so tables are built each time; ` +
          "set PUZZLEBENCH_CACHE to a folder that you can write",
      );
    }
  }
  function lock(path: string, { label, cost }: CachedTable): Deno.FsFile {
    Deno.mkdirSync(folder(), { recursive: true });
    const file = Deno.openSync(`${path}.lock`, { write: true, create: true });
    if (file.tryLockSync(true)) return file;
    if (cost) listener.note?.(`waiting for another process to build the ${label}`);
    file.lockSync(true);
    return file;
  }
  return {
    load(table) {
      const path = paths.join(folder(), `${table.key}.table`);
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
