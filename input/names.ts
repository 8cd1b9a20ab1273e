// The rule for a name that is both built in and a user's: it means the user's, and a note says so.
// `builtin.NAME` then means the built-in one, and that is how the harness itself asks for it.
import { BUILT_IN } from "./spec.ts";

/**
 * The exception: these never mean a file, which `./NAME` reaches. Released commands rely on that,
 * and on any other name giving way to a file, so the lists must neither shrink nor grow. The names
 * of goals never mean a file either.
 */
const NEVER_FILES = {
  dataset: [
    "all",
    "random",
    "depth",
    "walk",
    "cut",
    "course-boards",
    "course-packings",
    "random100",
    "classics",
    "pyramids",
  ],
  experiment: ["default", "everything", "published"],
};

type Kind = keyof typeof NEVER_FILES;

/** Whether a file that has the name of a built-in dataset or experiment takes its place. */
export function fileWins(kind: Kind, name: string): boolean {
  return !name.startsWith(BUILT_IN) && !NEVER_FILES[kind].includes(name);
}

export function takenNote(kind: string, name: string, yours = kind): string {
  return `${name} means your ${yours} here; the built-in ${kind} is ${BUILT_IN}${name}`;
}

/** What to say where a file has the name of a built-in dataset or experiment. */
export function fileNote(kind: Kind, name: string, yours = "file"): string {
  return fileWins(kind, name)
    ? takenNote(kind, name, yours)
    : `${name} means the built-in ${kind}; your ${yours} is ./${name}`;
}
