/** The page's fields, by the flags that do the same on the command line. */
const FIELDS: Record<string, string> = {
  puzzle: '"Read as"',
  "move-cost": "Moves",
  goal: "Goal",
  size: "Size",
  wall: "Wall",
};
const FLAG = new RegExp(`--(${Object.keys(FIELDS).join("|")})\\b(?: NAME)?`, "g");

/** A message of the commands', with the page's fields in place of their flags. */
export function withFields(message: string): string {
  return message.replace(/pass (--puzzle) /g, "set $1 to ").replace(
    FLAG,
    (_, flag) => FIELDS[flag],
  );
}
