import type { Family } from "../family.ts";
import { Random } from "../random.ts";
import { formatSize, sizedTitle } from "../size.ts";
import { NO_MOVE } from "../state_space.ts";
import { traffic } from "./generator.ts";
import { formatLot, type Lot, lotAt, lotOf, parseLot, parseLotText } from "./lot.ts";
import { RUSH_HOUR_TEXT } from "./reader.ts";
import { replaySlides } from "./replay.ts";
import { LotSpace } from "./space.ts";

function misalignment({ exitPlace, text }: Lot): string | undefined {
  return exitPlace < 0 ? `${text.primary} is not in line with the exit` : undefined;
}

export const rushHour: Family<Lot> = {
  name: "rush-hour",
  summary: "Vehicles that slide along their own line, until one of them reaches the exit",
  words: {
    step: "move",
    instance: "board",
    title: (sizes) => sizedTitle(sizes, "Rush Hour"),
    heading: ({ size, board }) =>
      `Start (${size}; ${parseLotText(board).primary} must reach the arrow)`,
  },
  hasPaths: true,
  unitCosts: true,
  searchesBackward: false,
  decidesSolvability: false,
  parse: parseLot,
  sizeOf: formatSize,
  setupKey: ({ text }) => formatLot(text),
  setupsDiffer: true,
  spaces: () => (lot) => new LotSpace(lot),
  joinMoves: (names) => names.join(" "),
  replay: replaySlides,
  disproof: misalignment,
  explain: (lot) => ({
    argument: [
      misalignment(lot)
        ? `${misalignment(lot)}, so it is unsolvable.`
        : `${lot.text.primary} is in line with the exit, so only a search can tell whether it gets there.`,
    ],
  }),
  // Heuristics are made for one set of vehicles, so these are the same ones in other places.
  practice(lot) {
    const [space, random] = [new LotSpace(lot), new Random(0x5eed)];
    return [1, 2, 3, 4].map(() => {
      for (let step = 0; step < 20 && space.moves(NO_MOVE).length > 0; step++) {
        space.apply(random.pick(space.moves(NO_MOVE)));
      }
      return lotOf(lotAt(lot, space.state));
    });
  },
  solverInput: ({ rows, cols, text }) =>
    [`${rows} ${cols}`, `${text.primary} ${text.side} ${text.lane + 1}`, ...text.rows].join("\n"),
  solverAnswer: (_, text) =>
    /^([\s,]*[a-z][udlr]\d+)*[\s,]*$/i.test(text)
      ? text.toUpperCase().match(/[A-Z][UDLR]\d+/g)?.join(" ") ?? ""
      : undefined,
  text: RUSH_HOUR_TEXT,
  generators: [traffic],
};
