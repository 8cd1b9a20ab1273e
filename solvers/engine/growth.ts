const LARGEST = 2 ** 31 - 1;

/**
 * A longer copy of an array that is filled from the front. Untouched pages cost nothing, so past
 * a few megabytes it takes one long stride, and never holds two large copies at once.
 */
export function grown(array: Int32Array, exactly?: number): Int32Array {
  const { length } = array;
  if (length === LARGEST) throw new RangeError("Array buffer allocation failed");
  const wanted = exactly ?? (length < 2 ** 20 ? length * 8 : Math.max(2 ** 28, length * 2));
  const longer = new Int32Array(Math.min(wanted, LARGEST));
  longer.set(array);
  return longer;
}
