// Lines as people type them.

const COMMENT = /#|(^|\s)\/\/(\s|[a-z])/i;

export function commentOf(text: string): string {
  const at = text.search(COMMENT);
  return at < 0 ? "" : text.slice(at);
}

/** Without its comment, and with the characters that word processors slip in made plain. */
export function cleanLine(text: string): string {
  return text.slice(0, text.length - commentOf(text).length)
    .replace(/[\u00a0\u2007\u202f\u3000]/g, " ")
    // deno-lint-ignore no-control-regex
    .replace(/[\u200b\ufeff\u001a\f]|\u001b\[[\d;]*m/g, "");
}
