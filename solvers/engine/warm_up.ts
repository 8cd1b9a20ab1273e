import { withSpares } from "./growth.ts";
import { NodeStore } from "./node_store.ts";
import { OpenList } from "./open_list.ts";

/**
 * Makes each of the engine's arrays grow. Practice puzzles may be too small for that. The code would
 * then be compiled for arrays that never change, and thrown away in the middle of a timed run.
 */
export function exerciseGrowth(): void {
  for (let round = 0; round < 4; round++) {
    withSpares(() => {
      const [store, open] = [new NodeStore(2), new OpenList("deepest")];
      for (let node = 0; node < 2000; node++) {
        // Each state comes twice, so that one node takes another's place.
        store.words.fill(node >> 1, store.draftRoot(0), store.stateAt(node) + 2);
        store.index(store.commit());
        open.push(node, node % 16, node % 8);
      }
    });
  }
}
