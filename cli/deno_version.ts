// An old Deno lacks things that are needed only after hours of runs, so it is turned away at once.

/** The first with `stripTypeScriptTypes`, which reports need. `.ci/run` runs the main job on it. */
export const OLDEST_DENO = "2.8.2";

/** Why that version of Deno will not do; undefined if it will. */
export function versionFault(version: string): string | undefined {
  const [own, oldest] = [version, OLDEST_DENO].map((text) =>
    text.split(".").map((part) => parseInt(part))
  );
  const differing = oldest.findIndex((part, at) => part !== own[at]);
  if (differing < 0 || own[differing] > oldest[differing]) return undefined;
  return `puzzlebench needs Deno ${OLDEST_DENO} or newer, and this is ${version}; ` +
    "run `deno upgrade`, or use `npx -y deno@2.9.6` in place of `deno`";
}
