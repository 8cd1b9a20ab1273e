import { assertEquals } from "@std/assert";
import { Faults } from "./faults.ts";

const CLAIMS = [
  { spec: "sure", optimal: true },
  { spec: "rough", optimal: false },
  { spec: "counting", optimal: false, optimalFor: ["tiles"] },
];
const ROW = {
  dataset: "random,size=3x3",
  instance: "1",
  puzzle: "tiles",
  strategy: "sure",
  status: "solved",
  detail: "",
};
const moves = (length, least) => ({
  length,
  cost: length,
  optimal_length: least,
  optimal_cost: least,
  optimal: length === least,
});

function messagesOf(...rows) {
  const faults = new Faults(CLAIMS);
  for (const row of rows) faults.add({ ...ROW, ...row });
  return faults.messages;
}

Deno.test("each kind of fault is named, and nothing else is", () => {
  const where = "in 1 run, such as instance 1 of random,size=3x3:";
  const longer = "is declared optimal but returned a longer path";
  const heavy = { ...moves(4, 4), move_cost: "heavy", cost: 9, optimal_cost: 8, optimal: false };
  for (
    const [row, ...expected] of [
      [moves(4, 4)],
      [{ status: "timeout", optimal_cost: 4 }],
      [{ length: 6, cost: 6 }],
      [{ ...moves(6, 4), strategy: "rough" }],
      [{ ...heavy, strategy: "counting" }],
      [{ ...heavy, cost: 4.41421356237, optimal_cost: 4.41421, optimal: true }],
      [{ status: "error", detail: "oops" }, `sure failed ${where} oops`],
      [{ status: "invalid", detail: "no" }, `sure gave an invalid answer ${where} no`],
      [moves(6, 4), `NOT OPTIMAL: sure ${longer} ${where} 6 moves where 4 suffice`],
      [
        { ...moves(6, 4), strategy: "counting", dataset: "b.csv" },
        `NOT OPTIMAL: counting ${longer} in 1 run, such as instance 1 of b.csv: ` +
        "6 moves where 4 suffice; if the file says so, check it too",
      ],
      [
        heavy,
        `NOT OPTIMAL: sure is declared optimal but returned a costlier path ${where} ` +
        "a cost of 9 where 8 suffices",
      ],
      [
        { length: 2, cost: 2, detail: "wrong_optimal_length=4" },
        `random,size=3x3 states an optimal_length that was beaten ${where} 2 moves`,
      ],
    ]
  ) assertEquals(messagesOf(row), expected);
});

Deno.test("the example of a fault is the same in any order of the rows", () => {
  const rows = [["10", "a"], ["9", "c"], ["9", "b"], ["11", "a"]]
    .map(([instance, detail]) => ({ status: "error", instance, detail }));
  for (const order of [rows, rows.toReversed()]) {
    assertEquals(messagesOf(...order), [
      "sure failed in 4 runs, such as instance 9 of random,size=3x3: b",
    ]);
  }
});
