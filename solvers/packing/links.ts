// A node is four words, and is known by the index of the first. A header keeps its size in HEADER.
// Nodes are multiples of four, so the inner loops add a field with `|`, which cannot overflow.
const DOWN = 0;
const UP = 1;
const RIGHT = 2;
const HEADER = 3;
const WORDS = 4;
/** Added to the sizes of columns that are about to be covered, so that they never look empty. */
const SPOKEN_FOR = 1 << 29;

/**
 * A sparse 0/1 matrix as Knuth's dancing links, in one typed array. The root is node 0. It forms a
 * ring with the headers, and the nodes of each row form another.
 */
export class Links {
  readonly #words: Int32Array;
  /** The rest of each node, by its number, which the inner loops do not need. */
  readonly #left: Int32Array;
  readonly #row: Int32Array;

  /** Each row lists its columns, numbered from 0. */
  constructor(columns: number, rows: readonly (readonly number[])[]) {
    const count = rows.reduce((sum, row) => sum + row.length, columns + 1);
    const words = this.#words = new Int32Array(WORDS * count);
    this.#left = new Int32Array(count);
    this.#row = new Int32Array(count);
    let node = 0;
    this.#ring(0, columns + 1);
    for (; node <= WORDS * columns; node += WORDS) words[node + UP] = words[node + DOWN] = node;
    rows.forEach((row, index) => {
      this.#ring(node, row.length);
      for (const column of row) {
        const header = words[node + HEADER] = WORDS * (column + 1);
        this.#row[node / WORDS] = index;
        words[header + HEADER]++;
        words[node + UP] = words[header + UP];
        words[node + DOWN] = header;
        words[words[header + UP] + DOWN] = words[header + UP] = node;
        node += WORDS;
      }
    });
  }

  #ring(first: number, length: number): void {
    for (let at = 0; at < length; at++) {
      this.#join(first + WORDS * at, first + WORDS * ((at + 1) % length));
    }
  }

  #join(left: number, right: number): void {
    this.#words[left + RIGHT] = right;
    this.#left[right >> 2] = left;
  }

  below(node: number): number {
    return this.#words[node + DOWN];
  }

  rowOf(node: number): number {
    return this.#row[node >> 2];
  }

  /** The header of the first uncovered column with the fewest rows; 0 when all are covered. */
  scarcest(): number {
    const words = this.#words;
    let best = 0;
    for (let at = words[RIGHT], least = 2 ** 30; at !== 0 && least > 0; at = words[at + RIGHT]) {
      if (words[at + HEADER] < least) least = words[(best = at) + HEADER];
    }
    return best;
  }

  /** Says whether that leaves some column without a row. */
  cover(header: number): boolean {
    const words = this.#words;
    let signs = 0;
    this.#join(this.#left[header >> 2], words[header + RIGHT]);
    for (let at = words[header + DOWN]; at !== header; at = words[at + DOWN]) {
      for (let node = words[at + RIGHT]; node !== at; node = words[node | RIGHT]) {
        const above = words[node | UP], below = words[node], size = words[node | HEADER] | HEADER;
        words[above] = below;
        words[below | UP] = above;
        signs |= (words[size] = (words[size] - 1) | 0) - 1;
      }
    }
    return signs < 0;
  }

  /** A row's nodes lie in different columns, so only the rows must come back in reverse order. */
  uncover(header: number): void {
    const words = this.#words;
    for (let at = words[header + UP]; at !== header; at = words[at + UP]) {
      for (let node = words[at + RIGHT]; node !== at; node = words[node | RIGHT]) {
        const above = words[node | UP], below = words[node], size = words[node | HEADER] | HEADER;
        words[above] = words[below | UP] = node;
        words[size] = (words[size] + 1) | 0;
      }
    }
    this.#join(this.#left[header >> 2], header);
    this.#join(header, words[header + RIGHT]);
  }

  /**
   * Covers the other columns of the row that holds node `at`, and gives the last node covered. It
   * stops once some column has no row left, since the next choice is then a dead end anyway.
   */
  select(at: number): number {
    const words = this.#words;
    let last = at;
    this.#reserve(at, SPOKEN_FOR);
    while (words[last + RIGHT] !== at && !this.cover(words[(last = words[last + RIGHT]) + HEADER]));
    return last;
  }

  unselect(at: number, last: number): void {
    for (let node = last; node !== at; node = this.#left[node >> 2]) {
      this.uncover(this.#words[node + HEADER]);
    }
    this.#reserve(at, -SPOKEN_FOR);
  }

  #reserve(at: number, amount: number): void {
    const words = this.#words;
    for (let node = words[at + RIGHT]; node !== at; node = words[node + RIGHT]) {
      words[words[node + HEADER] + HEADER] += amount;
    }
  }
}
