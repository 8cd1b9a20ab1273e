// What the cells of a grid look like, in a picture and on the solver page.
import type { Raster } from "../drawing.ts";

type Mark = Raster["legend"][number];

export const FREE: Mark = { mark: " ", label: "free", colour: [250, 250, 247], dark: [24, 28, 33] };
export const WALL: Mark = { mark: "#", label: "wall", colour: [70, 74, 82], dark: [139, 147, 158] };
export const WATER: Mark = {
  mark: "~",
  label: "water",
  colour: [52, 104, 160],
  dark: [66, 135, 215],
};
export const LAND: Mark = {
  mark: "=",
  label: "land",
  colour: [176, 160, 128],
  dark: [110, 98, 74],
};
export const EXPANDED: Mark = {
  mark: ".",
  label: "expanded",
  colour: [158, 202, 236],
  dark: [40, 72, 104],
};
export const PATH: Mark = { mark: "*", label: "path", colour: [240, 150, 30], vital: true };
export const JUMP_POINT: Mark = {
  mark: "o",
  label: "jump point",
  colour: [30, 100, 200],
  dark: [130, 200, 255],
  vital: true,
};
export const START: Mark = { mark: "S", label: "start", colour: [40, 170, 90], vital: true };
export const GOAL: Mark = { mark: "G", label: "goal", colour: [220, 60, 60], vital: true };
export const HERE: Mark = { mark: "@", label: "here", colour: [160, 90, 210], vital: true };
