import { join } from "node:path";
import { InputError } from "../input/errors.ts";
import { causeOf } from "../input/files.ts";

/**
 * Makes the folder, and keeps other commands out of it until the result is disposed of. The lock
 * is the system's, so it ends with the process that holds it, however that ends.
 */
export function lockFolder(folder: string): Disposable {
  let file: Deno.FsFile;
  try {
    Deno.mkdirSync(folder, { recursive: true });
    file = Deno.openSync(join(folder, ".lock"), { write: true, create: true });
  } catch (error) {
    throw new InputError(`cannot write to ${folder}: ${causeOf(error)}`);
  }
  if (file.tryLockSync(true)) return file;
  file.close();
  throw new InputError(
    `another command is writing to ${folder}; wait for it to end, or choose another folder`,
  );
}
