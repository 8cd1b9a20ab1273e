import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { basename, join } from "node:path";
import { sandbox } from "../cli/testing.ts";
import { lockFolder } from "./lock.ts";
import { holdsResults, newFolderName, partsOf, shardFolder } from "./run_folder.ts";

Deno.test("a folder's parts are its own run, then the shards that have begun, in order", () => {
  using box = sandbox({
    "both/run.json": "",
    "both/shards/10-of-12/run.json": "",
    "both/shards/2-of-12/run.json": "",
    "both/shards/3-of-12/other": "",
    "shard/shards/1-of-2/run.json": "",
    "bare/results.csv": "",
    "none/notes.txt": "",
  });
  const shard = (name, index, count) => shardFolder(box.path(name), { index, count });
  assertEquals(partsOf(box.path("both")), [
    box.path("both"),
    shard("both", 2, 12),
    shard("both", 10, 12),
  ]);
  assertEquals(partsOf(box.path("shard")), [shard("shard", 1, 2)]);
  assertEquals(
    ["both", "shard", "bare", "none", "absent"].map((name) => holdsResults(box.path(name))),
    [true, true, true, false, false],
  );
});

Deno.test("a new folder is named for the experiment and the local time", () => {
  const real = Date.prototype.getTimezoneOffset;
  try {
    // Two hours east of Greenwich.
    Date.prototype.getTimezoneOffset = () => -120;
    const folder = newFolderName("my é/run");
    assertEquals(folder, join("results", basename(folder)));
    assertMatch(basename(folder), /^my-é-run-\d{8}-\d{6}$/);
    const named = Date.parse(
      folder.replace(/.*(\d{4})(..)(..)-(..)(..)(..)$/, "$1-$2-$3T$4:$5:$6Z"),
    );
    assertEquals(Math.round((named - Date.now()) / 60_000), 120);
  } finally {
    Date.prototype.getTimezoneOffset = real;
  }
});

Deno.test("a folder has one writer at a time", () => {
  using box = sandbox({ file: "" });
  {
    using _lock = lockFolder(box.path("run"));
    assertThrows(() => lockFolder(box.path("run")), Error, "another command is writing");
  }
  lockFolder(box.path("run"))[Symbol.dispose]();
  assertThrows(() => lockFolder(box.path("file/run")), Error, "cannot write to");
});
