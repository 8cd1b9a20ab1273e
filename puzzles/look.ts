export type Colour = readonly [red: number, green: number, blue: number];

/** A thing's name and colour; and its colour on a dark page, if that differs. */
export interface Look {
  label: string;
  colour: Colour;
  dark?: Colour;
}
