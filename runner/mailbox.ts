// Two threads pass bytes or text to and fro, and each sleeps until its turn. No event loop is needed.
import { Buffer } from "node:buffer";

const [TURN, LENGTH] = [0, 1];
const HEADER_BYTES = 8;
const FIRST_BYTES = 2 ** 16;
const MOST_BYTES = 2 ** 28;

export class Mailbox {
  readonly buffer: SharedArrayBuffer;
  readonly #header: Int32Array;
  readonly #side: number;
  #bytes: Buffer;

  /** The end that speaks first; or the other end of the mailbox that owns `buffer`. */
  constructor(buffer?: SharedArrayBuffer) {
    this.#side = buffer ? 1 : 0;
    this.buffer = buffer ?? new SharedArrayBuffer(FIRST_BYTES, { maxByteLength: MOST_BYTES });
    this.#header = new Int32Array(this.buffer, 0, 2);
    this.#bytes = Buffer.from(this.buffer, HEADER_BYTES, FIRST_BYTES - HEADER_BYTES);
  }

  /** Room for a message. Either thread may have grown the buffer. */
  #room(length: number): Buffer {
    if (length <= this.#bytes.length) return this.#bytes;
    const needed = HEADER_BYTES + length;
    if (needed > MOST_BYTES) throw new Error("a message between two threads cannot pass 256 MB");
    if (needed > this.buffer.byteLength) this.buffer.grow(needed);
    return this.#bytes = Buffer.from(this.buffer, HEADER_BYTES, length);
  }

  #pass(length: number): void {
    this.#header[LENGTH] = length;
    Atomics.store(this.#header, TURN, 1 - this.#side);
    Atomics.notify(this.#header, TURN);
  }

  #awaitTurn(): number {
    while (Atomics.load(this.#header, TURN) !== this.#side) {
      Atomics.wait(this.#header, TURN, 1 - this.#side);
    }
    return this.#header[LENGTH];
  }

  send(bytes: Uint8Array): void {
    this.#room(bytes.length).set(bytes);
    this.#pass(bytes.length);
  }

  sendText(text: string): void {
    this.#pass(this.#room(Buffer.byteLength(text)).write(text));
  }

  receive(): Uint8Array {
    const length = this.#awaitTurn();
    return Buffer.from(this.#room(length).subarray(0, length));
  }

  receiveText(): string {
    const length = this.#awaitTurn();
    return this.#room(length).toString("utf8", 0, length);
  }
}
