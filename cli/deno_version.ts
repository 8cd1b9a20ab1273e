// An old Deno lacks things that are needed only after hours of runs, so it is turned away at once.
const OLDEST = [2, 8];

/** Why that version of Deno will not do; undefined if it will. */
export function versionFault(version: string): string | undefined {
  const [major, minor] = version.split(".").map(Number);
  if (major > OLDEST[0] || (major === OLDEST[0] && minor >= OLDEST[1])) return undefined;
  return `puzzlebench needs Deno ${OLDEST.join(".")} or newer, and this is ${version}; ` +
    "run `deno upgrade`, or use `npx -y deno@2.9.6` in place of `deno`";
}
