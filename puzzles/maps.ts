// A map is a large part that many puzzles have in common. Their boards begin with its name, which
// ends in a checksum of its text, so a name means the same map wherever it is met.

/** Holds the maps of a run's folder, or of the datasets beside it. */
export const MAPS_FOLDER = "maps";

/** The maps that this process knows: each one's text, by name. */
export const MAPS: Map<string, string> = new Map();

export function mapNameIn(board: string): string | undefined {
  return /^[a-z][\w-]{0,40}-[\da-f]{12}\.map(?= )/.exec(board)?.[0];
}

/** How the name of a map ends, from the SHA-256 of its text. */
export function mapEnding(sha256: string): string {
  return `-${sha256.slice(0, 12)}.map`;
}
