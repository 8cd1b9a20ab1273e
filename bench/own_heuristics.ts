// Manhattan distance as a user would write it, in each of the ways that a plugin can.
import { defineHeuristic } from "puzzlebench";

export const summed = defineHeuristic({
  name: "summed",
  admissible: true,
  consistent: true,
  tileCost: ({ cell, home, cols }) =>
    Math.abs(Math.floor(cell / cols) - Math.floor(home / cols)) +
    Math.abs(cell % cols - home % cols),
});

export const whole = defineHeuristic({
  name: "whole",
  admissible: true,
  consistent: true,
  estimate({ tiles, home, cols }) {
    let sum = 0;
    for (let cell = 0; cell < tiles.length; cell++) {
      if (tiles[cell] === 0) continue;
      const place = home[tiles[cell]];
      sum += Math.abs(Math.floor(cell / cols) - Math.floor(place / cols)) +
        Math.abs(cell % cols - place % cols);
    }
    return sum;
  },
});
