// testdata/released/results.csv was written by the first release. Never regenerate it.

import { assertEquals } from "@std/assert";
import { readResults } from "../records/read_results.ts";
import * as plugins from "./testdata/released/plugins.ts";
import { projectPath } from "../runner/installation.ts";
import { openCase } from "../runner/row.ts";
import { withPlugin } from "../solvers/testing.ts";
import { inProcess } from "./testing.ts";

const released = [];
readResults(projectPath("experiments/testdata/released/results.csv"), (row) => released.push(row));

const GAINED_KERNELS = /^(a|ida)star:(linear-conflict|walking-distance|manhattan,weight)/;

for (const engine of ["auto", "plain"]) {
  Deno.test(
    `with engine=${engine}, every row of the first release comes out the same`,
    () => {
      const registry = withPlugin(plugins);
      // One plugin has an option of that name itself.
      const rows = released.filter(({ strategy }) =>
        engine === "auto" || !strategy.includes(":gap")
      );
      const specOf = ({ strategy }) => engine === "auto" ? strategy : `${strategy},engine=plain`;
      const rerun = inProcess(registry, 60_000);
      for (const row of rows) {
        const known = openCase(row.dataset, {
          ...row,
          id: row.instance,
          optimalLength: row.optimal_length,
        }, registry);
        const now = rerun(known, specOf(row));
        const unmeasured = {
          time_ms: 0,
          setup_ms: 0,
          host: "",
          max_depth: 0,
          peak_open: 0,
          strategy: "",
          engine: "",
        };
        assertEquals(
          { ...now, ...unmeasured },
          { ...row, ...unmeasured },
          `${row.strategy} on ${row.board}`,
        );
        assertEquals([now.strategy, now.engine], [
          specOf(row),
          engine === "plain"
            ? "plain"
            : GAINED_KERNELS.test(row.strategy)
            ? now.engine
            : row.engine,
        ]);
      }
      assertEquals(released.length, 728);
    },
  );
}
