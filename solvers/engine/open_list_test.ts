import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { OpenList } from "./open_list.ts";

const ORDERS = {
  oldest: (a, b) => a.node - b.node,
  newest: (a, b) => b.node - a.node,
  deepest: (a, b) => b.depth - a.depth || b.node - a.node,
};

Deno.test("the open list serves nodes as a sorted array would, for whole, fractional and huge costs", () => {
  const push = fc.record({
    cost: fc.constantFrom(0, 1, 2, 2.5, 3, 0.1, 7, 7e4, 1e12),
    depth: fc.nat(3),
  });
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(ORDERS)),
      fc.array(fc.option(push), { size: "large" }),
      (tie, steps) => {
        const list = new OpenList(tie);
        const model = [];
        [...steps, ...steps.map(() => null)].forEach((step, node) => {
          assertEquals(list.isEmpty, model.length === 0);
          if (step) {
            list.push(node, step.cost, step.depth);
            model.push({ ...step, node });
          } else if (model.length > 0) {
            assertEquals(
              list.pop(),
              model.sort((a, b) => a.cost - b.cost || ORDERS[tie](a, b)).shift().node,
            );
          }
        });
      },
    ),
    { seed: 1 },
  );
});
