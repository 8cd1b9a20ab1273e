// Text in a terminal's columns, where a Chinese character takes two and an accent none.
// @std/cli's `unicodeWidth` cannot serve: its build on npm lacks the table that it imports.
import defer * as library from "string-width";

/** ASCII, most Latin letters, and the signs and lines of our own output. Each takes one column. */
const NARROW = /^[ -~¡-¬®-ɏ–—…≤≥─-▟]*$/;

export function widthOf(text: string): number {
  return NARROW.test(text) ? text.length : library.default(text);
}

/** The text, then spaces up to that many columns. */
export function alignLeft(text: string, columns: number): string {
  return text + " ".repeat(Math.max(0, columns - widthOf(text)));
}

export function alignRight(text: string, columns: number): string {
  return " ".repeat(Math.max(0, columns - widthOf(text))) + text;
}
