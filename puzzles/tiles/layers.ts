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

/**
 * The boards 0, 1, 2, ... moves from the goal, as keys. Deliberately plain: this is the truth that
 * the solvers are held to. Seeded datasets depend on the order within a layer.
 */
export function* layers(frame: Frame): Generator<string[]> {
  const around = frame.goal.map((_, cell) => neighbours(frame, cell));
  let previous = new Set<string>();
  let layer = new Set([boardKey(frame.goal)]);
  while (layer.size > 0) {
    yield [...layer];
    const next = new Set<string>();
    for (const key of layer) {
      const tiles = keyTiles(key);
      const blank = tiles.indexOf(0);
      for (const cell of around[blank]) {
        tiles[blank] = tiles[cell];
        tiles[cell] = 0;
        // Every cycle has even length, so a neighbour is never in the same layer.
        const child = boardKey(tiles);
        if (!previous.has(child)) next.add(child);
        tiles[cell] = tiles[blank];
      }
    }
    [previous, layer] = [layer, next];
  }
}
