// A chart's specification for a dark page. The saved charts stay light.

type Spec = Record<string, unknown>;

/** Those of style.css, on a dark page. */
const PAPER = [0x16, 0x19, 0x1d];
const INK = [0xe6, 0xea, 0xee];
/** A colour that is darker than this, from 0 to 1, is hard to see on that paper. */
const DIM = 0.6;

const NAMED: Record<string, string> = { white: "#ffffff", black: "#000000" };
const COLOUR_KEY = /^(fill|stroke|background|color|range|category|value)$|Color$/;

/** What Vega would draw in black or grey, since a specification does not mention it. */
const GUIDE = { labelColor: "black", titleColor: "black" };
const DEFAULTS: Record<string, Spec> = {
  axis: { ...GUIDE, domainColor: "#888888", tickColor: "#888888" },
  legend: { ...GUIDE, symbolBaseFillColor: "black", symbolBaseStrokeColor: "#888888" },
  header: GUIDE,
  title: { color: "black" },
  text: { color: "black" },
  rule: { color: "black" },
};

function mixed(from: readonly number[], to: readonly number[], share: number): string {
  const parts = from.map((part, at) => Math.round(part + share * (to[at] - part)));
  return `#${parts.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}

/** A grey runs from ink to paper in place of black to white. Another colour keeps its hue. */
export function darkColour(colour: string): string {
  const hex = (NAMED[colour] ?? colour).replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");
  if (!/^#[\da-f]{6}$/i.test(hex)) return colour;
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const brightness = (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
  if (red === green && green === blue) return mixed(INK, PAPER, brightness);
  return mixed([red, green, blue], [255, 255, 255], 0.7 * Math.max(0, DIM - brightness));
}

/** Rows are left as they are, since a user's text may look like a colour. */
function recoloured(value: unknown, key = ""): unknown {
  if (typeof value === "string") return COLOUR_KEY.test(key) ? darkColour(value) : value;
  if (typeof value !== "object" || value === null || key === "data") return value;
  if (Array.isArray(value)) return value.map((item) => recoloured(item, key));
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, recoloured(part, name)]),
  );
}

/** A user's theme that has a background of its own is left alone. */
export function darkChart(spec: unknown): unknown {
  const { config } = spec as { config: Spec };
  if (darkColour(String(config.background)) !== darkColour("white")) return spec;
  const filled = Object.entries(DEFAULTS).map((
    [part, colours],
  ) => [part, { ...colours, ...config[part] as Spec }]);
  return recoloured({ ...spec as Spec, config: { ...config, ...Object.fromEntries(filled) } });
}
