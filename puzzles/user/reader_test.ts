import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { InstanceList } from "../../datasets/instance_list.ts";
import { loadDataset, singleSpec } from "../../datasets/load.ts";
import { datasetCsv, datasetText } from "../../datasets/write.ts";
import { InputError } from "../../input/errors.ts";
import { pluginInProcess } from "./testing.ts";

const RULES = {
  name: "mine",
  parse(board) {
    if (/[!\d]/.test(board)) throw new Error("bad mark");
    return board;
  },
  successors: () => [],
  isGoal: () => true,
  key: (board) => board,
};
const plugin = (more) => pluginInProcess({ mine: { ...RULES, ...more } });
const byParagraph = { read: (text) => text.split("\n\n") };
const boardsOf = (instances) => [...instances].map(({ id, board }) => `${id}=${board}`);
const refused = (work, message) => assertEquals(assertThrows(work, InputError).message, message);

Deno.test("read gives boards of several lines, which a CSV file keeps exactly", () => {
  const { read, notes, context } = plugin(byParagraph);
  const found = read('\n  ##\n#, "# \n\n\n\n = a \n\n#\n \n#\n');
  assertEquals(boardsOf(found), ['1=  ##\n#, "# ', "2= = a ", "3=#\n \n#"]);
  assertEquals(notes, ["read as mine; --puzzle names another kind"]);
  const list = new InstanceList(found);
  assertEquals(read([...datasetCsv(list)].join("")), found);
  assertEquals(read("a", { puzzle: "mine" }).length, 1);
  assertEquals(notes.length, 1);
  assertEquals(boardsOf(read("  \nA \n  ")), ["1=  \nA \n  "]);
  assertEquals(boardsOf(plugin({}).read('[{"puzzle": "mine", "board": " a "}]')), ["1=a"]);
  const oneLine = new InstanceList(found.slice(1, 2));
  assertThrows(() => [...datasetText(oneLine, context.families)], InputError, "write a .csv");
  assertThrows(() => [...datasetText(list)], InputError, "write a .csv");
});

Deno.test("read may give ids and optimal costs, and may yield", () => {
  const { read } = plugin({
    *read() {
      yield* [{ id: 7, board: "a", optimalCost: 2.5 }, { board: "b" }, { id: " x ", board: "c" }];
    },
  });
  assertEquals(read("any").map(({ id, optimalCost }) => [id, optimalCost]), [
    ["7", 2.5],
    ["2", undefined],
    ["x", undefined],
  ]);
});

Deno.test("a fault in a user's file is told with its line, where that can be found", () => {
  const giving = (boards) => ({ read: () => boards });
  const throwing = (message) => ({
    read() {
      throw new Error(message);
    },
  });
  const text = "a\nb\n\na\nb\nc\n\na\n!";
  for (
    const [more, message] of [
      [byParagraph, 'f:8: mine cannot read "a/!": bad mark'],
      [giving(["a\nz", "c\n!"]), 'f:6: mine cannot read "c/!": bad mark'],
      [giving([{ id: "c", board: "z!" }]), 'f:6: mine cannot read "z!": bad mark'],
      [giving(["y", "z!"]), 'f: mine cannot read "z!": bad mark (board 2)'],
      [throwing("line 4: no roads"), "f:4: mine cannot read this: no roads"],
      [throwing("no roads"), "f: mine cannot read this: no roads"],
      [giving([" "]), "f: mine finds no board in this"],
      [
        giving([{ id: "y", board: "y" }, { id: "y", board: "z" }]),
        'f: the id "y" is also that of an earlier board; ids must differ',
      ],
      [
        {},
        'f:9: mine cannot read "!": bad mark; each line is taken for a board, since the puzzle has no read(text)',
      ],
    ]
  ) refused(() => plugin(more).read(text, { puzzle: "mine" }), message);
  refused(() => plugin({}).read("!", { puzzle: "mine" }), 'f:1: mine cannot read "!": bad mark');
  for (
    const [given, words] of [
      ["ab", "must return a list"],
      [undefined, "must return a list"],
      [[["a"]], "must give each board as a string"],
      [[null], "must give each board as a string"],
      [[{ id: {}, board: "a" }], "gave the id an object"],
      [[{ board: "a", optimalCost: "3" }], 'gave the optimalCost "3"'],
    ]
  ) assertThrows(() => plugin(giving(given)).read("a"), InputError, `read of mine ${words}`);
});

Deno.test("a file that the only read refuses may still be of a built-in kind", () => {
  const { read, notes } = plugin(byParagraph);
  assertEquals(read("1 2/0 3")[0].puzzle, "tiles");
  assertEquals(notes, ['read as tiles, since mine cannot read "1 2/0 3": bad mark']);
  assertThrows(() => read("1 2/0 3", { puzzle: "mine" }), InputError, "f:1: mine cannot read");
  assertThrows(() => read("1 1/2 0"), InputError, "bad mark; if it is another kind of puzzle");
  refused(() => read("!"), 'f:1: mine cannot read "!": bad mark');
  assertEquals(read("S.G", { puzzle: "grid" })[0].puzzle, "grid");
  const blind = plugin({ read: () => [] });
  assertEquals([blind.read("1 2/0 3")[0].puzzle, blind.notes], ["tiles", []]);
  refused(
    () => blind.read("1 1/2 0"),
    "f:1: tile 1 appears twice and 3 is missing; mine finds no board in this",
  );
  const two = pluginInProcess({
    a: { ...RULES, ...byParagraph },
    b: { ...RULES, ...byParagraph, name: "b" },
  });
  assertThrows(() => two.read("hello"), InputError, "--puzzle");
});

const GENERATING = {
  options: { size: { default: 3, min: 1, integer: true, summary: "" } },
  generate: (random, { size }) =>
    Array.from({ length: size }, () => "abcdefghij"[Math.floor(10 * random())]).join(""),
};

Deno.test("generate makes a dataset that depends only on its spec", () => {
  const { context, family } = plugin(GENERATING);
  const load = (spec) => loadDataset(spec, { ...context, moveCost: "heavy" });
  const { name, seed, instances } = load("mine,count=300,size=4");
  assertEquals([name, seed, instances.length], ["mine,size=4,count=300,seed=1", 1, 300]);
  assertEquals(new Set([...instances].flatMap(({ board }) => [...board])).size, 10);
  assertEquals(boardsOf(load("mine,count=2,size=4").instances), boardsOf(instances).slice(0, 2));
  assertNotEquals(load("mine,size=4,seed=2").instances.at(0).board, instances.at(0).board);
  assertEquals(instances.at(299).id, "300");
  assertThrows(
    () => load("mine,size=0"),
    InputError,
    "size: expected a whole number of at least 1",
  );
  assertEquals(singleSpec(family.generators[0], "5", 9), "mine,size=5,count=1,seed=9");
  const sizeless = plugin({ generate: () => "a" }).family.generators[0];
  assertEquals(singleSpec(sizeless, "5", 9), "mine,count=1,seed=9");
});

Deno.test("Math.random is seeded too while a board is generated, and only then", () => {
  const [unseeded, letter] = [Math.random, (chance) => "abcdefghij"[Math.floor(10 * chance)]];
  const boards = (generate) =>
    boardsOf(loadDataset("mine", plugin({ generate }).context).instances);
  assertEquals(boards(() => letter(Math.random())), boards((random) => letter(random())));
  assertThrows(() => boards(() => undefined.x), InputError, "(reader_test.ts:");
  assertEquals(Math.random, unseeded);
});

Deno.test("a faulty generator is refused", () => {
  for (
    const [more, words] of [
      [{}, "there is no dataset mine, since that puzzle has no generate function"],
      [{ generate: () => [1] }, "mine: board 1: generate of mine returned an object"],
      [{ generate: () => " " }, 'generate of mine returned " "'],
      [{ generate: () => "!" }, 'mine cannot read its own board "!": bad mark'],
      [{ ...GENERATING, options: { seed: { default: 1 } } }, "every dataset has the option seed"],
      [{ ...GENERATING, options: { size: 8 } }, 'declare "size" like'],
    ]
  ) assertThrows(() => loadDataset("mine", plugin(more).context), InputError, words);
});

Deno.test("the warm-up takes generated boards, and never the real one if there is another", () => {
  const { family } = plugin(GENERATING);
  const [first, ...rest] = family.practice("real");
  assertEquals([first.length, rest.length], [3, 2]);
  assertEquals(family.practice(first), rest);
  assertEquals(plugin({}).family.practice("real"), ["real"]);
  assertEquals(plugin({ generate: () => "real" }).family.practice("real"), ["real"]);
});

Deno.test("the checker refuses what is no solution, and draws what is one", () => {
  const { family } = plugin({
    parse: Number,
    successors: (n) => n > 0 ? [{ move: "down", state: n - 1, cost: n }] : [],
    isGoal: (n) => n === 0,
    show: (n) => `\n${n}\r\n\t|\n`,
  });
  const downs = (count) => Array(count).fill("down").join(", ");
  assertEquals(family.replay("2", downs(2)), {
    length: 2,
    cost: 3,
    states: ["2\n |", "1\n |", "0\n |"],
  });
  assertEquals(family.replay("2", "down"), { fault: "the move does not end at a goal" });
  assertEquals(family.replay("3", downs(2)), { fault: "the 2 moves do not end at a goal" });
  assertEquals(family.replay("2", ""), { fault: "the start is not a goal" });
  assertEquals(family.replay("1", downs(2)), { fault: 'move 2 ("down") cannot be made from 0/ |' });
  assertEquals(family.replay("1", "up"), { fault: 'move 1 ("up") cannot be made from 1/ |' });
  assertEquals(family.replay("999", downs(999)).states.filter(Boolean).length, 1000);
  assertEquals(family.replay("1000", downs(1000)).states.filter(Boolean), ["1000\n |", "0\n |"]);
});
