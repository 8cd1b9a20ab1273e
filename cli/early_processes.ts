/** With these flags a run may need no process for built-in code. */
const OTHER_WORK = /^(-h|--(help|dry-run|slurm|plugin|solver))(=|$)/;
const NAMES_STRATEGIES = /^--(strategy|heuristic|sweep|algorithm)(=|$)/;

/**
 * How many solver processes to start before the command is loaded, and so before its flags can be
 * parsed. A wrong guess only costs a little time.
 */
export function earlyProcesses(command: string, words: readonly string[]): number {
  if (!["bench", "compare"].includes(command)) return 0;
  if (words.some((word) => OTHER_WORK.test(word))) return 0;
  const [first, ...others] = words.keys().filter((at) => NAMES_STRATEGIES.test(words[at]));
  const isOne = others.length === 0 && /^--(strategy|heuristic)$/.test(words[first]) &&
    (words[first + 2] ?? "--").startsWith("--");
  return isOne ? 1 : 2;
}
