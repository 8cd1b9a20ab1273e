import type { Frame } from "./board.ts";
import { neighbours } from "./moves.ts";

/** A board as a string, one character a tile: compact, and fit to be a key. */
export function boardKey(tiles: readonly number[]): string {
  return String.fromCharCode(...tiles);
}

export function keyTiles(key: string): number[] {
  const tiles: number[] = [];
  for (let cell = 0; cell < key.length; cell++) tiles.push(key.charCodeAt(cell));
  return tiles;
}

/** Up to this size a board's number is a small integer, which a set finds faster than a key. */
const NUMBERED_CELLS = 9;

function boardNumber(tiles: readonly number[]): number {
  return tiles.reduce((number, tile) => number * tiles.length + tile);
}

/**
 * The boards 0, 1, 2, ... moves from the goal, as keys. Deliberately plain: this is the truth that
 * the solvers are held to. Seeded datasets depend on the order within a layer.
 */
export function* layers(frame: Frame): Generator<string[]> {
  const around = frame.goal.map((_, cell) => neighbours(frame, cell));
  const idOf = frame.goal.length <= NUMBERED_CELLS ? boardNumber : boardKey;
  let [previous, current] = [new Set<number | string>(), new Set([idOf(frame.goal)])];
  let layer = [boardKey(frame.goal)];
  while (layer.length > 0) {
    yield [...layer];
    const [next, nextIds] = [[] as string[], new Set<number | string>()];
    for (const key of layer) {
      const tiles = keyTiles(key);
      const blank = tiles.indexOf(0);
      for (const cell of around[blank]) {
        tiles[blank] = tiles[cell];
        tiles[cell] = 0;
        // Every cycle has even length, so a neighbour is never in the same layer.
        const id = idOf(tiles);
        if (!previous.has(id) && nextIds.size < nextIds.add(id).size) next.push(boardKey(tiles));
        tiles[cell] = tiles[blank];
      }
    }
    [previous, current, layer] = [current, nextIds, next];
  }
}
