/** JSON for other programs to read. It has no infinite number, so that is the text "Infinity". */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, (_, part) => part === Infinity ? "Infinity" : part);
}
