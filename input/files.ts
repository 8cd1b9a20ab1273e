// Files on disk: what is there, and writing that survives being killed.
import { messageOf } from "./errors.ts";

/** A failed file operation's cause, without the system's codes. */
export function causeOf(error: unknown): string {
  const [cause, code] = messageOf(error).split(/ \(os error (?=\d)/);
  return code === undefined ? cause : cause.replace(/\.$/, "").toLowerCase();
}

export function exists(path: string): boolean {
  try {
    Deno.statSync(path);
    return true;
  } catch {
    return false;
  }
}

export function isFolder(path: string): boolean {
  return exists(path) && Deno.statSync(path).isDirectory;
}

export function isFile(path: string): boolean {
  return exists(path) && !isFolder(path);
}

/** Fills `bytes` as far as the file goes, and gives that part. */
export function readAll(
  file: { readSync(bytes: Uint8Array): number | null },
  bytes: Uint8Array,
): Uint8Array {
  let filled = 0;
  for (let read; filled < bytes.length && (read = file.readSync(bytes.subarray(filled)));) {
    filled += read;
  }
  return bytes.subarray(0, filled);
}

export function writeAll(file: { writeSync(bytes: Uint8Array): number }, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += file.writeSync(bytes.subarray(done));
}

/** Readers see the old file or the whole new one, whenever the writer is killed. */
export function replaceFile(path: string, write: (file: Deno.FsFile) => void): void {
  const draft = `${path}.new`;
  try {
    using file = Deno.openSync(draft, { write: true, create: true, truncate: true });
    write(file);
    file.syncDataSync();
  } catch (error) {
    if (exists(draft)) Deno.removeSync(draft);
    throw error;
  }
  renameOver(draft, path);
}

/** Windows refuses while another program, such as a virus scanner, has either file open. */
export function renameOver(from: string, to: string): void {
  for (let tries = Deno.build.os === "windows" ? 40 : 1;; tries--) {
    try {
      return Deno.renameSync(from, to);
    } catch (error) {
      if (tries > 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
      else if (Deno.build.os !== "windows") throw error;
      else throw new Error(`${to} cannot be replaced; close any program that has it open`);
    }
  }
}
