// Heavy tiles: a move costs the number on the tile that slides.
import type { Family } from "../family.ts";
import type { Move } from "../state_space.ts";
import type { TilePuzzle } from "./board.ts";
import { tiles } from "./family.ts";
import { replayMoves } from "./replay.ts";
import { TileSpace, tileSpaces } from "./space.ts";

class HeavyTileSpace extends TileSpace {
  override cost(move: Move): number {
    return this.state[this.target(move)];
  }
}

export const heavyTiles: Family<TilePuzzle> = {
  ...tiles,
  name: "tiles:heavy",
  summary: "Sliding tiles with --move-cost heavy: a move costs its tile's number",
  words: {
    ...tiles.words,
    title: (sizes) => `${tiles.words.title(sizes)} with heavy tiles`,
    heading: ({ size, goal }) => `Start (${size}, goal ${goal}; a move costs its tile's number)`,
  },
  unitCosts: false,
  spaces: (frame, order) => tileSpaces(frame, order, HeavyTileSpace),
  replay: (puzzle, solution) => replayMoves(puzzle, solution, (tile) => tile),
  survey: { ...tiles.survey!, walkSteps: () => 24 },
  generators: [],
};
