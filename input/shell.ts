// Words as a shell must be given them, so that each stays one word and stays text.

export function shellWords(words: readonly string[]): string {
  return words.map((word) =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
  ).join(" ");
}

function windowsWords(words: readonly string[], quote: (word: string) => string): string {
  return words.map((word) => /^[\w.\\/-][\w@:.\\/-]*$/.test(word) ? word : quote(word)).join(" ");
}

/** A backslash before the closing quote would escape it. No file name holds a quote itself. */
function doubleQuoted(word: string): string {
  return `"${word.replace(/\\+$/, "$&$&")}"`;
}

/** One line that both of Windows' shells take; or, where there is none, a line for each. */
export function windowsCommand(words: readonly string[]): string {
  if (!words.some((word) => /[$`%“”„]/.test(word))) return windowsWords(words, doubleQuoted);
  const cmd = windowsWords(words, (word) => word.split("%").map(doubleQuoted).join("^%"));
  const powerShell = windowsWords(words, (word) => `'${word.replace(/['‘’‚‛]/g, "$&$&")}'`);
  return `in cmd.exe: ${cmd}\n  in PowerShell: ${powerShell}`;
}
