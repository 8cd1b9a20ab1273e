import { defineHeuristic } from "puzzlebench";

export default defineHeuristic({
  name: "out-of-line",
  summary: "Tiles outside their row, plus tiles outside their column",
  admissible: true,
  consistent: true,
  estimate: ({ tiles, home, cols }) =>
    tiles.reduce((sum, tile, cell) => {
      const rowDiffers = Math.floor(cell / cols) !== Math.floor(home[tile] / cols);
      const colDiffers = cell % cols !== home[tile] % cols;
      return tile === 0 ? sum : sum + Number(rowDiffers) + Number(colDiffers);
    }, 0),
});
