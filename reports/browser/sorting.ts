import { all } from "./dom.ts";

export type SortKey = string | number | undefined;

/**
 * Calls `sort` when a header's button is pressed, with an order in which unknown values come last.
 */
export function onSort(
  table: HTMLElement,
  sort: (column: number, order: (a: SortKey, b: SortKey) => number) => void,
): void {
  const headers = all("th", table);
  headers.forEach((header, column) =>
    header.querySelector("button")!.addEventListener("click", () => {
      const sign = header.ariaSort === "ascending" ? -1 : 1;
      for (const other of headers) other.ariaSort = null;
      header.ariaSort = sign > 0 ? "ascending" : "descending";
      sort(column, (a, b) => {
        if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
        return sign *
          (typeof a === "number" && typeof b === "number"
            ? a - b
            : String(a).localeCompare(String(b), "en", { numeric: true }));
      });
    })
  );
}

export function makeSortable(table: HTMLTableElement): void {
  const [body] = table.tBodies;
  onSort(table, (column, order) => {
    const key = ({ cells }: HTMLTableRowElement): SortKey => {
      const { dataset: { value }, textContent } = cells[column];
      return value !== undefined ? Number(value) : textContent === "-" ? undefined : textContent;
    };
    body.append(...[...body.rows].sort((a, b) => order(key(a), key(b))));
  });
}
