import { InputError, quoted } from "../input/errors.ts";

/** A board's dimensions. */
export interface Size {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
}

/** For a stated size that fits only the other way round. */
export const SWAPPED = "the rows and columns look swapped, so write the number of rows first";

export function formatSize({ rows, cols }: Size): string {
  return `${rows}x${cols}`;
}

export function parseSize(text: string): Size {
  const match = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text);
  if (!match || +match[1] < 1 || +match[2] < 1) {
    throw new InputError(`${quoted(text)} is not a size; write rows x columns, such as 3x4`);
  }
  return { rows: +match[1], cols: +match[2] };
}

export function cellCount(size: string): number {
  const { rows, cols } = parseSize(size);
  return rows * cols;
}

/** A dataset's title, such as "6x6 Rush Hour". It names up to two sizes. */
export function sizedTitle(sizes: readonly string[], noun: string): string {
  const isNamed = sizes.length <= 2 && sizes.every(Boolean);
  return isNamed ? `${sizes.join(" and ")} ${noun}` : noun[0].toUpperCase() + noun.slice(1);
}
