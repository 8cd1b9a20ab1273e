import { makersOf } from "../datasets/load.ts";
import { experiments } from "../experiments/built_in.ts";
import { BUILT_IN, lookUp, type Options, parseSpec } from "../input/spec.ts";
import { widthOf } from "../input/width.ts";
import type { Family } from "../puzzles/family.ts";
import {
  type Choice,
  choose,
  COMMON_OPTIONS,
  NO_HEURISTIC,
  puzzlesText,
} from "../solvers/choice.ts";
import { familiesOf, type Registry } from "../solvers/registry.ts";
import { astar } from "../solvers/search/astar.ts";
import type { Command } from "./flags.ts";
import { PLUGIN_FLAG, runnerOf } from "./shared_flags.ts";
import { labelled, styled, terminal } from "./terminal.ts";

interface Item {
  name: string;
  summary: string;
  traits?: (string | false | undefined)[];
  options?: Options;
}

function claimOf(
  { strategy, options, heuristic, optimal, solvers: { family } }: Choice,
): string | false {
  const claims = heuristic ?? NO_HEURISTIC;
  const holds = (change: Partial<Family>): boolean =>
    strategy.optimal(options, claims, { ...family, ...change });
  if (!optimal || (holds({ unitCosts: false }) && holds({ fixedParity: false }))) {
    return optimal && "optimal";
  }
  return holds({ fixedParity: false })
    ? "optimal where every move costs 1"
    : `optimal for ${family.name}`;
}

function heuristicIn({ spec }: Choice): string {
  return parseSpec(spec).heuristic!;
}

function defaultText(choice: Choice): string {
  const { strategy, solvers: { family } } = choice;
  return heuristicIn(choice) + (strategy.heuristic === true ? ` for ${family.name}` : "");
}

function sections(registry: Registry): { name: string; items: readonly Item[] }[] {
  const strategies = registry.strategies.map((one) => ({
    ...one,
    traits: [
      puzzlesText(one),
      one.backward && "needs a single goal state",
      claimOf(choose(one.name, registry)),
      one.complete ? "complete" : "incomplete",
      one.heuristic && `takes a heuristic (default ${defaultText(choose(one.name, registry))})`,
      one.sizes && `needs ${one.sizes.summary}`,
    ],
  }));
  const heuristics = registry.heuristics.map((one) => ({
    ...one,
    traits: [
      puzzlesText(one),
      one.admissible && "admissible",
      one.consistent && (one.partNames ? "consistent, each if all its parts are" : "consistent"),
      one.sizes && `needs ${one.sizes.summary}`,
    ],
  }));
  const file = { name: "./PATH", summary: "A file of puzzles, or a folder of such files" };
  return [
    { name: "strategies", items: strategies },
    { name: "heuristics", items: heuristics },
    {
      name: "puzzles",
      items: registry.families.map(({ family: { name, summary, hasPaths } }) => ({
        name,
        summary,
        traits: [
          hasPaths &&
          `default heuristic ${heuristicIn(choose(BUILT_IN + astar.name, registry, name))}`,
        ],
      })),
    },
    { name: "datasets", items: [...makersOf(familiesOf(registry)), file] },
    { name: "experiments", items: experiments },
  ];
}

function optionLines(options: Options): string[] {
  return Object.entries(options).flatMap(([key, option]) =>
    labelled([[`  ${key}=${option.default}`, option.summary ?? ""]], { least: 18, gap: 1 })
  );
}

function rowOf({ name, summary, traits = [], options = {} }: Item): [string, string] {
  const lines = [
    summary,
    styled("2", traits.filter(Boolean).join(", ")),
    ...optionLines(options),
  ].filter((line, at) => at === 1 ? traits.some(Boolean) : line);
  return [`  ${name}`, lines.join("\n")];
}

export const command: Command = {
  usage: "[strategies|heuristics|puzzles|datasets|experiments]",
  operands: [0, 1],
  flags: PLUGIN_FLAG,
  examples: ["", "heuristics --plugin my.ts"],
  async run(args) {
    const all = sections((await runnerOf(args)).catalogue.registry);
    const shown = args.operands.length > 0 ? [lookUp("section", args.operands[0], all)] : all;
    const width = Math.max(...shown.flatMap(({ items }) => items.map(({ name }) => widthOf(name))));
    const layout = { least: width + 4, style: (name: string) => styled("1", name) };
    const texts = shown.map(({ name, items }) =>
      [`${name[0].toUpperCase()}${name.slice(1)}`, ...labelled(items.map(rowOf), layout)].join("\n")
    );
    const grammar = [
      "A spec is name[:heuristic][,key=value]..., as in astar:pdb,weight=1.5",
      "Strategies also take these, where they have a meaning:",
      ...optionLines(COMMON_OPTIONS),
    ].join("\n");
    terminal.print([...texts, ...shown.includes(all[0]) ? [grammar] : []].join("\n\n"));
    return 0;
  },
};
