import { datasetMakers } from "../datasets/load.ts";
import { experiments } from "../experiments/built_in.ts";
import { lookUp, type Options } from "../input/spec.ts";
import { choose } from "../solvers/choice.ts";
import type { Registry } from "../solvers/registry.ts";
import type { Command } from "./flags.ts";
import { catalogueAndLimits, PLUGIN_FLAG } from "./shared_flags.ts";
import { styled, terminal } from "./terminal.ts";

interface Item {
  name: string;
  summary: string;
  traits?: (string | false | undefined)[];
  options?: Options;
}

function sections(registry: Registry): { name: string; items: readonly Item[] }[] {
  const strategies = registry.strategies.map((one) => ({
    ...one,
    traits: [
      one.puzzles.join(" and "),
      choose(one.name, registry).optimal && "optimal",
      one.complete ? "complete" : "incomplete",
      one.heuristic && `takes a heuristic (default ${one.heuristic})`,
      one.sizes && `needs ${one.sizes.summary}`,
    ],
  }));
  const heuristics = registry.heuristics.map((one) => ({
    ...one,
    traits: [
      one.admissible && "admissible",
      one.consistent && "consistent",
      one.sizes && `needs ${one.sizes.summary}`,
    ],
  }));
  const file = { name: "./PATH", summary: "A file of puzzles, or a folder of such files" };
  return [
    { name: "strategies", items: strategies },
    { name: "heuristics", items: heuristics },
    { name: "datasets", items: [...datasetMakers, file] },
    { name: "experiments", items: experiments },
  ];
}

function describe({ name, summary, traits = [], options = {} }: Item, width: number): string {
  const lines = [
    summary,
    styled("2", traits.filter(Boolean).join(", ")),
    ...Object.entries(options).map(([key, option]) =>
      `  ${`${key}=${option.default}`.padEnd(15)} ${option.summary ?? ""}`
    ),
  ].filter((line, at) => at === 1 ? traits.some(Boolean) : line);
  return `  ${styled("1", name.padEnd(width))}  ${lines.join(`\n${" ".repeat(width + 4)}`)}`;
}

export const command: Command = {
  usage: "[strategies|heuristics|datasets|experiments]",
  operands: [0, 1],
  flags: PLUGIN_FLAG,
  examples: ["", "heuristics --plugin my.ts"],
  async run(args) {
    const all = sections((await catalogueAndLimits(args)).catalogue.registry);
    const shown = args.operands.length > 0 ? [lookUp("section", args.operands[0], all)] : all;
    const width = Math.max(...shown.flatMap(({ items }) => items.map(({ name }) => name.length)));
    const texts = shown.map(({ name, items }) =>
      [`${name[0].toUpperCase()}${name.slice(1)}`, ...items.map((item) => describe(item, width))]
        .join("\n")
    );
    const grammar = "A spec is name[:heuristic][,key=value]..., as in astar:pdb,weight=1.5";
    terminal.print([...texts, grammar].join("\n\n"));
    return 0;
  },
};
