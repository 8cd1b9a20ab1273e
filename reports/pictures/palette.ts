// The colours of a picture: light in a saved file, and light or dark on a page, as the page is.
import type { Colour, Look } from "../../puzzles/look.ts";

export interface Palette {
  paper: string;
  /** Black, unless it is set. */
  ink?: string;
  edge: string;
  tile: string;
  moved: string;
  vacant: string;
  vacantEdge: string;
  piece(colour: Colour): string;
  of(look: Look): string;
}

export const ON_PAPER: Palette = {
  paper: "white",
  edge: "#555555",
  tile: "#d6e6f4",
  moved: "#f5c26b",
  vacant: "#f4f4f4",
  vacantEdge: "#dddddd",
  piece: (colour) => `rgb(${colour})`,
  of: ({ colour }) => `rgb(${colour})`,
};

/** The variables are those of reports/browser/style.css. */
export const ON_SCREEN: Palette = {
  paper: "none",
  ink: "var(--ink)",
  edge: "var(--muted)",
  tile: "var(--tile)",
  moved: "var(--moved)",
  vacant: "var(--paper)",
  vacantEdge: "var(--line)",
  piece: (colour) => lightOrDark(colour, colour.map((part) => Math.round(0.82 * part))),
  of: ({ colour, dark = colour }) => lightOrDark(colour, dark),
};

function lightOrDark(light: readonly number[], dark: readonly number[]): string {
  return `light-dark(rgb(${light}), rgb(${dark}))`;
}
