// The arrays that searches grow. Fresh memory is slow to touch for the first time, by an amount that
// depends on the machine and its mood, so a search leaves its smaller arrays to the next.

const LARGEST = 2 ** 31 - 1;

let spareBytes = 64 * 2 ** 20;
/** By length. */
const spares = new Map<number, Int32Array[]>();
let spared = 0;
/** What the search in progress has taken, of the arrays that are small enough to keep. */
let lent: Int32Array[] | undefined;

/** What one search leaves counts against the next, so this must be small beside the memory limit. */
export function limitSpares(bytes: number): void {
  spareBytes = bytes;
}

/** Runs a search, none of whose arrays may be used afterwards. */
export function withSpares<T>(search: () => T): T {
  const outer = lent;
  const own: Int32Array[] = lent = [];
  try {
    return search();
  } finally {
    lent = outer;
    for (const array of own) {
      if (spared + array.byteLength > spareBytes) continue;
      spared += array.byteLength;
      spares.getOrInsert(array.length, []).push(array);
    }
  }
}

/** Its content is unknown, unless it is `zeroed`. */
export function borrowed(length: number, zeroed = false): Int32Array {
  const spare = lent && spares.get(length)?.pop();
  if (spare) spared -= spare.byteLength;
  const array = spare ?? new Int32Array(length);
  if (4 * length <= spareBytes) lent?.push(array);
  return spare && zeroed ? array.fill(0) : array;
}

/**
 * A longer copy of an array that is filled from the front. Untouched pages cost nothing, so past
 * a few megabytes it takes one long stride, and never holds two large copies at once.
 */
export function grown(
  array: Int32Array,
  make: (length: number) => Int32Array = borrowed,
): Int32Array {
  const { length } = array;
  if (length === LARGEST) throw new RangeError("Array buffer allocation failed");
  const wanted = length < 2 ** 20 ? length * 8 : Math.max(2 ** 28, length * 2);
  const longer = make(Math.min(wanted, LARGEST));
  longer.set(array);
  return longer;
}

/** As `grown`, for an array that outlives the search. */
export function grownToKeep(array: Int32Array): Int32Array {
  return grown(array, (length) => new Int32Array(length));
}
