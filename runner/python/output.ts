// Python's standard output, read in whole lines.

const NEWLINE = 10;

/** Reads into one buffer. A stream's own reader makes a new one each time, which doubles a call's cost. */
export class PythonOutput {
  readonly #reader: ReadableStreamBYOBReader;
  #buffer = new ArrayBuffer(2 ** 14);

  constructor(stream: ReadableStream<Uint8Array>) {
    this.#reader = stream.getReader({ mode: "byob" });
  }

  /**
   * Reads until `isLast` holds for the newest line. The bytes are valid until the next read. Gives
   * nothing if the output ends first.
   */
  async read(isLast: (line: Uint8Array) => boolean): Promise<Uint8Array | undefined> {
    for (let filled = 0;;) {
      if (filled === this.#buffer.byteLength) this.#buffer = this.#buffer.transfer(2 * filled);
      const { value, done } = await this.#reader.read(new Uint8Array(this.#buffer, filled));
      if (done) return undefined;
      this.#buffer = value.buffer;
      const bytes = new Uint8Array(this.#buffer, 0, filled += value.length);
      if (bytes.at(-1) !== NEWLINE) continue;
      if (isLast(bytes.subarray(bytes.lastIndexOf(NEWLINE, -2) + 1))) return bytes;
    }
  }
}
