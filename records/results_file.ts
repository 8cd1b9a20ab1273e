import { Buffer } from "node:buffer";
import { readAll, replaceFile, writeAll } from "../input/files.ts";
import { formatRow, RESULTS_HEADER, type Row } from "./rows.ts";

const SYNC_MS = 5000;
const BUFFER_BYTES = 1 << 20;
const encoder = new TextEncoder();

/** Writes many small parts with few system calls. */
export function buffered(
  file: Deno.FsFile,
  produce: (write: (bytes: Uint8Array) => void) => void,
): void {
  const buffer = new Uint8Array(BUFFER_BYTES);
  let used = 0;
  produce((bytes) => {
    if (used + bytes.length > buffer.length) {
      writeAll(file, buffer.subarray(0, used));
      used = 0;
    }
    if (bytes.length > buffer.length) return writeAll(file, bytes);
    buffer.set(bytes, used);
    used += bytes.length;
  });
  writeAll(file, buffer.subarray(0, used));
}

/** A results.csv being written. Each row is on disk as soon as the harness would wait for the next. */
export class ResultsFile {
  readonly #path: string;
  /** Where each slot's row is in the file; its length is 0 until there is one. */
  readonly #starts: Float64Array;
  readonly #lengths: Uint32Array;
  readonly #file: Deno.FsFile;
  readonly #unwritten: Uint8Array[] = [];
  #lastSlot = -1;
  #isSorted = true;
  #size = 0;
  #syncedAt = performance.now();

  /** Replaces the file, all at once, by the header and the rows that `earlier` keeps. */
  constructor(
    path: string,
    slots: number,
    earlier: (keep: (slot: number, row: Row) => boolean) => void,
  ) {
    this.#path = path;
    this.#starts = new Float64Array(slots);
    this.#lengths = new Uint32Array(slots);
    replaceFile(path, (file) =>
      buffered(file, (write) => {
        write(encoder.encode(RESULTS_HEADER));
        this.#size = RESULTS_HEADER.length;
        earlier((slot, row) => {
          if (this.has(slot)) return false;
          write(this.#place(slot, row));
          return true;
        });
      }));
    this.#file = Deno.openSync(path, { write: true });
    this.#file.seekSync(0, Deno.SeekMode.End);
  }

  has(slot: number): boolean {
    return this.#lengths[slot] > 0;
  }

  #place(slot: number, row: Row): Uint8Array {
    const bytes = encoder.encode(formatRow(row));
    this.#isSorted &&= slot > this.#lastSlot;
    this.#lastSlot = slot;
    this.#starts[slot] = this.#size;
    this.#size += this.#lengths[slot] = bytes.length;
    return bytes;
  }

  /** Rows that arrive together are written together, by `flush`. */
  append(slot: number, row: Row): void {
    this.#unwritten.push(this.#place(slot, row));
  }

  flush(): void {
    if (this.#unwritten.length === 0) return;
    writeAll(this.#file, Buffer.concat(this.#unwritten.splice(0)));
    if (performance.now() - this.#syncedAt < SYNC_MS) return;
    this.#file.syncDataSync();
    this.#syncedAt = performance.now();
  }

  /**
   * Closes the file, and puts its rows in the plan's order, so that it does not depend on the jobs
   * or on breaks.
   */
  sort(): void {
    if (this.#isSorted) this.#file.syncDataSync();
    this[Symbol.dispose]();
    if (this.#isSorted) return;
    let scratch = new Uint8Array(4096);
    replaceFile(this.#path, (file) =>
      buffered(file, (write) => {
        using unsorted = Deno.openSync(this.#path);
        write(encoder.encode(RESULTS_HEADER));
        this.#lengths.forEach((length, slot) => {
          if (length === 0) return;
          if (length > scratch.length) scratch = new Uint8Array(2 * length);
          unsorted.seekSync(this.#starts[slot], Deno.SeekMode.Start);
          write(readAll(unsorted, scratch.subarray(0, length)));
        });
      }));
  }

  /** Safe to repeat. */
  [Symbol.dispose](): void {
    this.#file[Symbol.dispose]();
  }
}
