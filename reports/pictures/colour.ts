import type { Colour } from "../../puzzles/look.ts";

/** Light enough for black letters. Hues a golden angle apart keep neighbouring letters unlike. */
export function pieceColour(letter: string): Colour {
  const index = letter.charCodeAt(0) - 65;
  const hue = index * 137.508 / 30;
  const light = [0.72, 0.62, 0.82][index % 3];
  const [red, green, blue] = [0, 8, 4].map((offset) => {
    const angle = (offset + hue) % 12;
    return Math.round(
      255 * (light - 0.7 * (1 - light) * Math.max(-1, Math.min(angle - 3, 9 - angle, 1))),
    );
  });
  return [red, green, blue];
}
