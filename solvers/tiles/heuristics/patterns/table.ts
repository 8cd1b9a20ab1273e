// Builds one pattern's table: the fewest moves of the pattern's own tiles that bring them home.
//
// A state is the set of cells that the tiles cover, the region of free cells that holds the blank,
// and the order of the tiles on those cells. Sets and regions form a small graph, the same for all
// orders. So the search keeps a bit set of orders for each node of the graph, and moves them in
// bulk.
import type { Size } from "../../../../puzzles/size.ts";
import { neighbours } from "../../../../puzzles/tiles/moves.ts";

/**
 * A placement's index is the sum, over the tiles, of the tile's weight times the number of its
 * cell among those that earlier tiles left free.
 */
export function indexWeights(cells: number, tiles: number): { weights: number[]; entries: number } {
  const weights: number[] = [];
  let entries = 1;
  for (let tile = tiles - 1; tile >= 0; tile--) {
    weights[tile] = entries;
    entries *= cells - tile;
  }
  return { weights, entries };
}

/** The index of the placement that puts the tiles on `places[from]` and the following. */
export function placementIndex(
  places: ArrayLike<number>,
  from: number,
  weights: readonly number[],
): number {
  let index = 0;
  for (let tile = 0; tile < weights.length; tile++) {
    const cell = places[from + tile];
    let digit = cell;
    for (let earlier = 0; earlier < tile; earlier++) digit -= +(places[from + earlier] < cell);
    index += digit * weights[tile];
  }
  return index;
}

interface Graph {
  /** Each set's cells in rising order, end to end. */
  sets: Uint8Array;
  setOf: number[];
  nodeOf(set: readonly number[], blank: number): number;
  /** Node n's edges are `firstEdge[n]` up to `firstEdge[n + 1]`. */
  firstEdge: number[];
  /**
   * The target node times 64, plus 8 times the place the moved tile leaves, plus the one it takes.
   */
  edges: number[];
}

/** Sets come in colexicographic order, in which a set's number is a sum of binomials. */
function* subsets(cells: number, tiles: number): Generator<readonly number[]> {
  const set = Array.from({ length: tiles }, (_, place) => place);
  while (set[tiles - 1] < cells) {
    yield set;
    let place = 0;
    for (; place < tiles - 1 && set[place] + 1 === set[place + 1]; place++) set[place] = place;
    set[place]++;
  }
}

function buildGraph(size: Size, tiles: number): Graph {
  const cells = size.rows * size.cols;
  const around = Array.from({ length: cells }, (_, cell) => neighbours(size, cell));
  const binomial = [Array.from({ length: tiles + 1 }, (_, k) => +(k === 0))];
  for (let n = 1; n <= cells; n++) {
    binomial.push(binomial[n - 1].map((ways, k) => ways + (binomial[n - 1][k - 1] ?? 0)));
  }
  const count = binomial[cells][tiles];
  const COVERED = 255;
  const sets = new Uint8Array(count * tiles);
  const regions = new Uint8Array(count * cells); // From 1, within each set.
  const firstNode: number[] = [];
  const setOf: number[] = [];
  for (const set of subsets(cells, tiles)) {
    const number = firstNode.push(setOf.length) - 1;
    const base = number * cells;
    sets.set(set, number * tiles);
    for (const cell of set) regions[base + cell] = COVERED;
    for (let seed = 0; seed < cells; seed++) {
      if (regions[base + seed] !== 0) continue;
      const region = regions[base + seed] = setOf.push(number) - firstNode[number];
      for (const stack = [seed]; stack.length > 0;) {
        for (const cell of around[stack.pop()!]) {
          if (regions[base + cell] !== 0) continue;
          regions[base + cell] = region;
          stack.push(cell);
        }
      }
    }
  }
  const nodeOf = (set: readonly number[], blank: number): number => {
    let number = 0;
    for (let place = 0; place < tiles; place++) number += binomial[set[place]][place + 1];
    return firstNode[number] + regions[number * cells + blank] - 1;
  };

  const firstEdge: number[] = [];
  const edges: number[] = [];
  const moved: number[] = new Array(tiles).fill(0);
  setOf.forEach((number, node) => {
    firstEdge.push(edges.length);
    for (let from = 0; from < tiles; from++) {
      const cell = sets[number * tiles + from];
      for (const target of around[cell]) {
        if (regions[number * cells + target] !== node - firstNode[number] + 1) continue;
        for (let place = 0; place < tiles; place++) moved[place] = sets[number * tiles + place];
        let to = from;
        for (; to > 0 && moved[to - 1] > target; to--) moved[to] = moved[to - 1];
        for (; to < tiles - 1 && moved[to + 1] < target; to++) moved[to] = moved[to + 1];
        moved[to] = target;
        edges.push(nodeOf(moved, cell) * 64 + from * 8 + to);
      }
    }
  });
  firstEdge.push(edges.length);
  return { sets, setOf, nodeOf, firstEdge, edges };
}

/** Every order of the tiles over a set's places, numbered. */
class Orders {
  readonly count: number;
  /** For each order, the tile in each place. */
  readonly #tilesIn: number[][] = [[]];
  readonly #weights: number[];
  readonly #shifts: (Uint16Array | undefined)[] = new Array(64).fill(undefined);

  constructor(tiles: number) {
    const all = Array.from({ length: tiles }, (_, tile) => tile);
    for (let place = 0; place < tiles; place++) {
      this.#tilesIn = this.#tilesIn.flatMap((order) =>
        all.filter((tile) => !order.includes(tile)).map((tile) => [...order, tile])
      );
    }
    this.count = this.#tilesIn.length;
    this.#weights = indexWeights(tiles, tiles).weights;
  }

  numberOf(order: readonly number[]): number {
    return placementIndex(order, 0, this.#weights);
  }

  /** What each order becomes when a tile changes place, as the low bits of an edge say. */
  shift(places: number): Uint16Array {
    const [from, to] = [places >> 3, places & 7];
    return this.#shifts[places] ??= Uint16Array.from(
      this.#tilesIn,
      (order) => this.numberOf(order.toSpliced(from, 1).toSpliced(to, 0, order[from])),
    );
  }

  /** For each order: a weight for each place's cell, then a constant. Their sum is the index. */
  indexTerms(weights: readonly number[]): Int32Array {
    return Int32Array.from(this.#tilesIn.flatMap((order) => [
      ...order.map((tile) => weights[tile]),
      order.reduce(
        (sum, tile, place) =>
          sum - weights[tile] * order.slice(0, place).filter((other) => other < tile).length,
        0,
      ),
    ]));
  }
}

/** The search's state: for each node, bit sets of orders. */
class Wave {
  readonly #graph: Graph;
  readonly #orders: Orders;
  readonly #terms: Int32Array;
  readonly #tiles: number;
  readonly #words: number;
  readonly #seen: Int32Array;
  /** By set: the orders that have their entry, from whichever region reached them first. */
  readonly #written: Int32Array;
  #front: Int32Array;
  #next: Int32Array;
  readonly #touched: Uint8Array;
  readonly #members: Uint16Array;
  entriesWritten = 0;

  constructor(graph: Graph, weights: readonly number[]) {
    this.#graph = graph;
    this.#tiles = weights.length;
    this.#orders = new Orders(this.#tiles);
    this.#terms = this.#orders.indexTerms(weights);
    const words = this.#words = Math.ceil(this.#orders.count / 32);
    const nodes = graph.setOf.length;
    this.#seen = new Int32Array(nodes * words);
    this.#front = new Int32Array(nodes * words);
    this.#next = new Int32Array(nodes * words);
    this.#written = new Int32Array(graph.sets.length / this.#tiles * words);
    this.#touched = new Uint8Array(nodes);
    this.#members = new Uint16Array(this.#orders.count);
  }

  start(homes: readonly number[], blank: number): void {
    const set = homes.toSorted((a, b) => a - b);
    const node = this.#graph.nodeOf(set, blank);
    const order = this.#orders.numberOf(set.map((cell) => homes.indexOf(cell)));
    this.#next[node * this.#words + (order >> 5)] = 1 << order;
    this.#touched[node] = 1;
  }

  /** Enters the states just reached in the table, and spreads from them. False when none is new. */
  advance(table: Uint8Array, distance: number): boolean {
    [this.#front, this.#next] = [this.#next, this.#front];
    const touched = this.#touched.slice();
    this.#touched.fill(0);
    let moving = false;
    for (let node = 0; node < touched.length; node++) {
      if (!touched[node]) continue;
      const count = this.#admit(node, table, distance);
      if (count > 0) this.#spread(node, count);
      moving ||= count > 0;
      this.#front.fill(0, node * this.#words, (node + 1) * this.#words);
    }
    return moving;
  }

  /** Keeps the node's new orders in the front, lists them in `members`, and counts them. */
  #admit(node: number, table: Uint8Array, distance: number): number {
    const [words, tiles, terms] = [this.#words, this.#tiles, this.#terms];
    const [front, seen, written, members] = [this.#front, this.#seen, this.#written, this.#members];
    const { sets } = this.#graph;
    const set = this.#graph.setOf[node];
    let count = 0;
    let entries = 0;
    for (let word = 0; word < words; word++) {
      let fresh = front[node * words + word] &= ~seen[node * words + word];
      if (fresh === 0) continue;
      const known = written[set * words + word];
      seen[node * words + word] |= fresh;
      written[set * words + word] |= fresh;
      for (; fresh !== 0; fresh &= fresh - 1) {
        const bit = fresh & -fresh;
        const order = members[count++] = 32 * word + 31 - Math.clz32(bit);
        if (known & bit) continue;
        const at = order * (tiles + 1);
        let index = terms[at + tiles];
        for (let place = 0; place < tiles; place++) {
          index = (index + Math.imul(terms[at + place], sets[set * tiles + place])) | 0;
        }
        table[index] = distance;
        entries++;
      }
    }
    this.entriesWritten += entries;
    return count;
  }

  #spread(node: number, count: number): void {
    const [words, front, next, members] = [this.#words, this.#front, this.#next, this.#members];
    const { firstEdge, edges } = this.#graph;
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      const target = edges[edge] >> 6;
      const places = edges[edge] & 63;
      const base = target * words;
      this.#touched[target] = 1;
      if (places >> 3 === (places & 7) && count > words) {
        for (let word = 0; word < words; word++) next[base + word] |= front[node * words + word];
        continue;
      }
      const shift = this.#orders.shift(places);
      for (let i = 0; i < count; i++) {
        const order = shift[members[i]];
        next[base + (order >> 5)] |= 1 << order;
      }
    }
  }
}

/** Gives a function that fills tables of one board size; patterns of one size share a graph. */
export function tableBuilder(size: Size, blankHome: number): (
  homes: readonly number[],
  table: Uint8Array,
  progress: (share: number) => void,
) => void {
  const graphs: Graph[] = [];
  return (homes, table, progress) => {
    const { weights } = indexWeights(size.rows * size.cols, homes.length);
    const wave = new Wave(graphs[homes.length] ??= buildGraph(size, homes.length), weights);
    table.fill(0); // Unreachable placements keep this; no solvable board looks one up.
    wave.start(homes, blankHome);
    for (let distance = 0; wave.advance(table, Math.min(distance, 255)); distance++) {
      progress(wave.entriesWritten / table.length);
    }
  };
}
