// A solution of a user's puzzle is its moves with commas between them.

/** A name that would not read back as it is stands in quotation marks. */
export function joinNames(names: readonly string[]): string {
  return names.map((name) => /^$|^\s|\s$|[,"\p{Cc}]/u.test(name) ? JSON.stringify(name) : name)
    .join(", ");
}

export function splitNames(solution: string): string[] {
  const names = solution.match(/"(?:[^"\\]|\\.)*"|[^,\s][^,]*/g) ?? [];
  return names.map((name) => {
    try {
      return name[0] === '"' ? String(JSON.parse(name)) : name.trimEnd();
    } catch {
      return name;
    }
  });
}
