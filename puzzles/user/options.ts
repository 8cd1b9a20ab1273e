import { InputError, quoted } from "../../input/errors.ts";
import type { Options } from "../../input/spec.ts";

/** Refuses the options of a plugin's entry, if a spec could not set them. */
export function checkDeclared(name: string, options: Options): void {
  for (const [key, option] of Object.entries(options)) {
    const hasDefault = ["boolean", "number", "string"].includes(typeof option?.default);
    if (/^[\w-]+$/.test(key) && hasDefault) continue;
    throw new InputError(
      `${name}: declare ${quoted(key)} like width: { default: 10, summary: "" }`,
    );
  }
}
