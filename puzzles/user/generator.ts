// A user's `generate`, as a dataset.
import { InputError } from "../../input/errors.ts";
import { checkCount, type DatasetMaker, SEED_OPTION, wholeOption } from "../dataset_maker.ts";
import { checkDeclared } from "./options.ts";
import type { UserRules } from "./rules.ts";

export function userGenerator(name: string, { options = {} }: UserRules): DatasetMaker {
  checkDeclared(name, options);
  const common = { count: wholeOption(20, 1, "how many"), seed: SEED_OPTION };
  const taken = Object.keys(common).find((key) => Object.hasOwn(options, key));
  if (taken) throw new InputError(`${name}: every dataset has the option ${taken}; rename yours`);
  return {
    name,
    summary: `Puzzles from the generate function of ${name}`,
    options: { ...options, ...common },
    single: { label: name },
    make({ count, seed, ...own }, { userCode }) {
      checkCount(+count);
      return userCode!.generate(name, own, +count, +seed).map((board, at) => (
        { id: String(at + 1), puzzle: name, size: "", board, goal: "" }
      ));
    },
  };
}
