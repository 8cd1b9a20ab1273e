/**
 * A sparse 0/1 matrix as Knuth's dancing links, in typed arrays. Node 0 is the root and nodes 1 to
 * `columns` are the headers. A row's nodes are consecutive, so rows need no links of their own.
 */
export class Links {
  readonly #left: Int32Array;
  readonly #right: Int32Array;
  readonly #size: Int32Array;
  readonly #up: Int32Array;
  readonly #rowStart: Int32Array;
  readonly down: Int32Array;
  readonly columnOf: Int32Array;
  readonly rowOf: Int32Array;

  /** Each row lists its columns, numbered from 0. */
  constructor(columns: number, rows: readonly (readonly number[])[]) {
    const headers = columns + 1;
    const nodes = rows.reduce((sum, row) => sum + row.length, headers);
    this.#left = Int32Array.from({ length: headers }, (_, at) => (at + columns) % headers);
    this.#right = Int32Array.from({ length: headers }, (_, at) => (at + 1) % headers);
    this.#size = new Int32Array(headers);
    this.#rowStart = new Int32Array(rows.length + 1);
    this.columnOf = new Int32Array(nodes);
    this.rowOf = new Int32Array(nodes);
    const up = this.#up = new Int32Array(nodes);
    const down = this.down = new Int32Array(nodes);
    let node = 0;
    for (; node < headers; node++) up[node] = down[node] = node;
    rows.forEach((row, index) => {
      this.#rowStart[index] = node;
      for (const column of row) {
        const header = this.columnOf[node] = column + 1;
        this.rowOf[node] = index;
        this.#size[header]++;
        up[node] = up[header];
        down[node] = header;
        down[up[header]] = node;
        up[header] = node++;
      }
    });
    this.#rowStart[rows.length] = node;
  }

  /** The header of the first uncovered column with the fewest rows; 0 when all are covered. */
  scarcest(): number {
    let best = this.#right[0];
    for (let at = best; at !== 0 && this.#size[best] > 0; at = this.#right[at]) {
      if (this.#size[at] < this.#size[best]) best = at;
    }
    return best;
  }

  cover(header: number): void {
    const { down, columnOf, rowOf } = this;
    const up = this.#up, size = this.#size, rowStart = this.#rowStart;
    this.#right[this.#left[header]] = this.#right[header];
    this.#left[this.#right[header]] = this.#left[header];
    for (let at = down[header]; at !== header; at = down[at]) {
      const row = rowOf[at];
      for (let node = rowStart[row], end = rowStart[row + 1]; node < end; node++) {
        if (node === at) continue;
        const above = up[node], below = down[node];
        down[above] = below;
        up[below] = above;
        size[columnOf[node]]--;
      }
    }
  }

  uncover(header: number): void {
    const { down, columnOf, rowOf } = this;
    const up = this.#up, size = this.#size, rowStart = this.#rowStart;
    for (let at = up[header]; at !== header; at = up[at]) {
      const row = rowOf[at];
      for (let node = rowStart[row], end = rowStart[row + 1]; node < end; node++) {
        if (node === at) continue;
        down[up[node]] = node;
        up[down[node]] = node;
        size[columnOf[node]]++;
      }
    }
    this.#right[this.#left[header]] = this.#left[this.#right[header]] = header;
  }

  /** Covers the other columns of the row that holds node `at`. */
  select(at: number): void {
    const row = this.rowOf[at];
    for (let node = this.#rowStart[row]; node < this.#rowStart[row + 1]; node++) {
      if (node !== at) this.cover(this.columnOf[node]);
    }
  }

  unselect(at: number): void {
    const row = this.rowOf[at];
    for (let node = this.#rowStart[row + 1] - 1; node >= this.#rowStart[row]; node--) {
      if (node !== at) this.uncover(this.columnOf[node]);
    }
  }
}
