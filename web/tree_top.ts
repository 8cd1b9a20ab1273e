// The first levels of a recorded search's tree.
import type { RecordedEvent } from "../solvers/recording.ts";
import { isTake, type Playback } from "./playback.ts";

export const [TREE_LEVELS, TREE_NODES] = [4, 60];

export interface TreeNode {
  /** The event that generated it, or for the root the one that took it. */
  event: RecordedEvent;
  level: number;
  /** When the search first took it, from 1. */
  taken?: number;
  children: TreeNode[];
}

/** Of the first pass of the forward search. Nothing, if that side took no node. */
export function treeTop(playback: Playback): TreeNode | undefined {
  const { events } = playback;
  const second = events.findIndex(({ kind }, at) => kind === "bound" && at > 0);
  const forward = events.slice(0, second < 0 ? undefined : second).filter((one) => !one.backward);
  const start = forward.find(isTake);
  if (!start) return undefined;
  const root: TreeNode = { event: start, level: 0, children: [] };
  const nodes = new Map([[root.event, root]]);
  let [taken, size] = [0, 1];
  for (const event of forward) {
    if (isTake(event)) {
      const node = nodes.get(playback.originOf(event) ?? event);
      taken++;
      if (!node) continue;
      node.taken ??= taken;
      nodes.set(event, node);
      continue;
    }
    const parent = nodes.get(events[event.parent]);
    if (!parent || parent.level === TREE_LEVELS) continue;
    // A search that forgets may generate the same child again.
    let node = parent.children.find((one) =>
      one.event.move === event.move && one.event.board === event.board
    );
    if (!node && size++ < TREE_NODES) {
      parent.children.push(node = { event, level: parent.level + 1, children: [] });
    }
    if (node) nodes.set(event, node);
  }
  return root;
}
