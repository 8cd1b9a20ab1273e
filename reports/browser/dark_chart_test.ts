import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { Style, WIDE } from "../charts/style.ts";
import { darkChart, darkColour } from "./dark_chart.ts";

/** As the Web Content Accessibility Guidelines define it. */
function contrast(...colours) {
  const [light, dark] = colours.map((colour) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const part = parseInt(colour.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    }, 0.05)
  );
  return light / dark;
}

Deno.test("on a dark page every strategy's colour stands out, and no two become one", () => {
  const names = [..."abcdefghijkl"];
  const style = new Style(names, WIDE);
  const colours = names.map((name) => darkColour(style.colour(name)));
  assertEquals(new Set(colours).size, names.length);
  for (const colour of colours) assert(contrast(colour, darkColour("white")) >= 3, colour);
  assertEquals(["#e69f00", "#fff", "teal"].map(darkColour), ["#e69f00", "#16191d", "teal"]);
});

Deno.test("a chart is recoloured, but not its rows, its names or a user's own background", () => {
  const data = { values: [{ strategy: "white", color: "#000000" }] };
  const scale = { domain: ["white"], range: ["#000000"] };
  const chart = { data, mark: { fill: "white" }, encoding: { color: { field: "black", scale } } };
  const { config, ...dark } = darkChart(new Style([], WIDE).frame(chart));
  assertEquals([dark.data, dark.mark, dark.encoding.color], [
    data,
    { fill: config.background },
    { field: "black", scale: { domain: ["white"], range: [config.axis.labelColor] } },
  ]);
  assert(contrast(config.axis.labelColor, config.background) > 7);
  const own = new Style([], WIDE, { background: "#fdf6e3" }).frame(chart);
  assertStrictEquals(darkChart(own), own);
});
