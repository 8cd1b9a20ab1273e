// Numbers and names for people to read, the same in every locale.

export function grouped(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Three significant digits, or all the whole ones. */
export function figure(value: number): string {
  if (Math.abs(value) >= 99.95) return grouped(Math.round(value));
  return value === 0
    ? "0"
    : value.toFixed(Math.max(0, 2 - Math.floor(Math.log10(Math.abs(+value.toPrecision(3))))));
}

/** As `figure`, with as many more digits as it takes to tell the value from `other`. */
export function figureApart(value: number, other: number): string {
  if (value === other || figure(value) !== figure(other)) return figure(value);
  let digits = 1;
  while (digits < 12 && value.toFixed(digits) === other.toFixed(digits)) digits++;
  const [whole, fraction] = value.toFixed(digits).split(".");
  return `${grouped(+whole)}.${fraction}`;
}

/** Never rounds to 0% or 100% what is neither. */
export function percent(share: number): string {
  if (share === 0 || share === 1) return `${100 * share}%`;
  return share < 0.0005 ? "<0.1%" : share >= 0.9995 ? ">99.9%" : `${(100 * share).toFixed(1)}%`;
}

export function plural(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function listed(items: readonly string[]): string {
  return items.length > 2
    ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`
    : items.join(" and ");
}

export function duration(seconds: number): string {
  if (seconds < 100) return `${Math.round(seconds)} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  return seconds < 2e5 ? `${(seconds / 3600).toFixed(1)} h` : `${figure(seconds / 86400)} days`;
}

/** Shorter first, so that numbered ids come in their order. */
export function compareIds(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : a > b ? 1 : 0);
}

/** A name from a file, without the characters that would break a line, a terminal or XML. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** A whole cost in full, and any other to six digits. */
export function costText(cost: number): string {
  return Number.isInteger(cost) ? grouped(cost) : String(+cost.toPrecision(6));
}
