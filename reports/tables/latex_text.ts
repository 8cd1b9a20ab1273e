// Any text as LaTeX that pdflatex sets with no package, and how wide it comes out.

const SPECIAL: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\texttt{\\char18}",
  // After \\ or a rule, these would start an argument.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  ...Object.fromEntries([..."#$%&_{}"].map((char) => [char, `\\${char}`])),
};

function commands(names: string, write: (name: string) => string): Record<string, string> {
  return Object.fromEntries(names.split(" ").map((name) => [name[0], write(name.slice(1))]));
}

const SYMBOLS: Record<string, string> = {
  ...commands("ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi …ldots §S", (name) => `\\${name}{}`),
  ...commands(
    "†dagger ≥geq ≤leq ×times ±pm ≈approx ≠neq ∞infty →rightarrow ←leftarrow ·cdot √surd ∗ast µmu " +
      "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda " +
      "μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta " +
      "ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega",
    (name) => `$\\${name}$`,
  ),
  ...Object.fromEntries([..."₀₁₂₃₄₅₆₇₈₉"].map((char, digit) => [char, `$_${digit}$`])),
  ...Object.fromEntries([..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((char, digit) => [char, `$^${digit}$`])),
  "–": "--{}",
  "—": "---{}",
  "−": "$-$",
  "‘": "{`}",
  "’": "{'}",
  "“": "{``}",
  "”": "{''}",
  "\u00a0": "~",
};

const ACCENTS: Record<string, string> = commands(
  "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv " +
    "\u0323d \u0327c",
  (name) => `\\${name}`,
);

/** Nothing, where LaTeX's own fonts lack the character. */
function known(char: string): string | undefined {
  if (/^[ -~]$/.test(char)) return SPECIAL[char] ?? char;
  if (SYMBOLS[char]) return SYMBOLS[char];
  const [letter, ...marks] = char.normalize("NFD");
  if (!/^[a-z]$/i.test(letter) || !marks.every((mark) => ACCENTS[mark])) return undefined;
  return marks.reduce((inner, mark) => `${ACCENTS[mark]}{${inner}}`, letter.replace("i", "\\i"));
}

/** The text with each character that cannot be set replaced by its number, as in [U+4E2D]. */
export function settable(text: string): string {
  return [...text.normalize()].map((char) =>
    known(char) === undefined
      ? `[U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`
      : char
  ).join("");
}

export function escapeLatex(text: string): string {
  // Braces keep two hyphens or apostrophes from joining into another sign.
  return [...settable(text)].map((char, at, all) =>
    known(char) + (/[-']/.test(char) && all[at + 1] === char ? "{}" : "")
  ).join("");
}

/** In ems. Any other character takes 0.9. */
const WIDTHS: [RegExp, number][] = [
  [/[ il.,:;!'|[\]fj]/, 0.36],
  [/[()trIs-]/, 0.42],
  [/[\d/*?acegoz_]/, 0.54],
  [/[bdhknpquvxyJS]/, 0.6],
  [/[MWÆŒ—…→←∞]/, 1.25],
];

/** In ems: a little more than in Computer Modern at 8 pt, which is wider than Times. */
export function textWidth(text: string): number {
  return [...text].reduce(
    (width, char) => width + (WIDTHS.find(([chars]) => chars.test(char))?.[1] ?? 0.9),
    0,
  );
}
