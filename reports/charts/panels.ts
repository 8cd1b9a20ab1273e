// A chart with a line for each strategy, as several panels where the lines would crowd.
import { type Named, strategiesIn, type Style, type VegaSpec } from "./style.ts";

/** More lines than this cannot be followed by eye. */
export const MOST_LINES = 6;

/** Panels have legends of their own. */
export const OWN_LEGENDS = {
  scale: {
    color: "independent",
    shape: "independent",
    size: "independent",
    strokeDash: "independent",
  },
};

/** The strategies are dealt out evenly, in the order of the rows. `draw` gives every panel its axes. */
export function inPanels<T extends Named>(
  rows: readonly T[],
  style: Style,
  draw: (rows: readonly T[]) => VegaSpec,
): VegaSpec {
  const { width, height, narrow } = style.layout;
  const strategies = strategiesIn(rows);
  const count = Math.ceil(strategies.length / MOST_LINES);
  if (count === 1) return { width, height, ...draw(rows) };
  const panelOf = ({ strategy }: T): number =>
    Math.floor(strategies.indexOf(strategy) * count / strategies.length);
  const size = { width, height: narrow ? height : 220 };
  const concat = [...Map.groupBy(rows, panelOf).values()].map((own) => ({ ...size, ...draw(own) }));
  return { columns: 1, concat, resolve: OWN_LEGENDS };
}
