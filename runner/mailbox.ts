// Two threads pass bytes to and fro, and each sleeps until its turn. No event loop is needed.

const [TURN, LENGTH] = [0, 1];
const HEADER_BYTES = 8;
const FIRST_BYTES = 2 ** 16;
const MOST_BYTES = 2 ** 28;

export class Mailbox {
  readonly buffer: SharedArrayBuffer;
  readonly #header: Int32Array;
  readonly #side: number;
  readonly #bytes: Uint8Array;

  /** The end that speaks first; or the other end of the mailbox that owns `buffer`. */
  constructor(buffer?: SharedArrayBuffer) {
    this.#side = buffer ? 1 : 0;
    this.buffer = buffer ?? new SharedArrayBuffer(FIRST_BYTES, { maxByteLength: MOST_BYTES });
    this.#header = new Int32Array(this.buffer, 0, 2);
    this.#bytes = new Uint8Array(this.buffer, HEADER_BYTES);
  }

  send(bytes: Uint8Array): void {
    const needed = HEADER_BYTES + bytes.length;
    if (needed > MOST_BYTES) throw new Error("a message between two threads cannot pass 256 MB");
    if (needed > this.buffer.byteLength) this.buffer.grow(needed);
    this.#bytes.set(bytes);
    this.#header[LENGTH] = bytes.length;
    Atomics.store(this.#header, TURN, 1 - this.#side);
    Atomics.notify(this.#header, TURN);
  }

  receive(): Uint8Array {
    while (Atomics.load(this.#header, TURN) !== this.#side) {
      Atomics.wait(this.#header, TURN, 1 - this.#side);
    }
    return this.#bytes.slice(0, this.#header[LENGTH]);
  }
}
