// The usual words for a start and a goal: above a board, before it, and as a column's name.

const STATE =
  "(?:[ _-]?(?:state|board|grid|position|puzzle|config(?:uration)?|node|matrix|layout))?";
const BEFORE = "(?:(?:the|estado|état|keadaan|posisi)[ _])?";

/** These mean a goal wherever they stand. The others are also everyday words. */
export const PLAIN_GOAL = /^\s*(goal|target)/i;
export const GOAL_WORDS = `${BEFORE}(?:goal|target|final|end|desired|solved|destination|finish|` +
  `objetivo|meta|akhir|tujuan|ziel)${STATE}`;
export const BOARD_WORDS =
  `${BEFORE}(?:(?:start(?:ing)?|initial|init|source|scrambled?|inicial|awal)` +
  `${STATE}|tiles|state|puzzle|grid|position|config(?:uration)?)`;
