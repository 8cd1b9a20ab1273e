// A strategy's name with its engine, for a table or chart of times. The page's filter loads it too.

export function withEngine(label: string, engine: string): string {
  return `${label} [${engine}]`;
}

/** The one of `labels` that a name stands for, with or without its engine. */
export function labelIn(labels: readonly string[], name: string): string {
  return labels.includes(name) ? name : name.replace(/ \[[^[]*\]$/, "");
}
