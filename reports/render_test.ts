import { assertEquals } from "@std/assert";
import { svgOf } from "./render.ts";

Deno.test("texts are measured in their own weight, and only for the chart that asks", async () => {
  const title = { text: "Title", fontWeight: "bold", subtitle: "Below" };
  const spec = { title, data: { values: [{}] }, mark: "point" };
  const plain = await svgOf(spec);
  const measured = {};
  await svgOf(spec, (text, _font, _size, isBold) => (measured[text] = isBold, 500));
  assertEquals(measured, { Title: true, Below: false });
  assertEquals(await svgOf(spec), plain);
});
