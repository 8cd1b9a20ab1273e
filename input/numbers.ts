// Numbers as spreadsheets write them.
import { InputError, quoted } from "./errors.ts";

const PLAIN_DECIMAL = /^\d+(\.\d+)?$/;

/** The digits of a whole number, which may be grouped in threes or end in `.0`. */
export function wholeDigits(text: string, column: string): string {
  if (/^\d+$/.test(text)) return text;
  const [, digits] = /^([1-9]\d{0,2}([,.'’\s])\d{3}(?:\2\d{3})*|\d+)(?:[.,]0{1,2})?$/.exec(text) ??
    [];
  // Scientific notation will do where it has every digit.
  const [, decimals = "", exponent] = /^\d(?:[.,](\d+))?e\+?(\d\d?)$/i.exec(text) ?? [];
  const value = Number(text.replace(",", "."));
  if (decimals.length >= +exponent && Number.isSafeInteger(value)) return String(value);
  if (digits) return digits.replace(/\D/g, "");
  const rounded = /\de\+?\d/i.test(text)
    ? "; a spreadsheet has rounded it, so use the original"
    : "";
  throw new InputError(`${column} must be a whole number, not ${quoted(text)}${rounded}`);
}

/** Reads one file's decimals, learning its decimal mark from those that leave no doubt. */
export function decimalReader(separator: string): (text: string, column: string) => number {
  let mark: string | undefined;
  return (text, column) => {
    if (mark === "." && PLAIN_DECIMAL.test(text)) return Number(text);
    let plain = text.replace(/[\s'’]/g, "");
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(plain)) {
      const used = plain.at(-4)!;
      if (used === "," && !mark && separator !== ";") {
        throw new InputError(
          `${column} ${text} may be ${plain.replace(",", ".")} or ${plain.replace(",", "")}; ` +
            "save the file with decimal points, or with semicolons between the columns",
        );
      }
      if (mark && used !== mark) plain = plain.replace(used, "");
    } else {
      const [, last] = /([.,])[^.,]*$/.exec(plain) ?? [];
      if (last && plain.indexOf(last) !== plain.lastIndexOf(last)) {
        plain = plain.replaceAll(last, "");
      } else if (last) plain = plain.replaceAll((mark = last) === "." ? "," : ".", "");
    }
    plain = plain.replace(",", ".");
    if (/^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain)) return Number(plain);
    throw new InputError(`${column} must be a number of at least 0, not ${quoted(text)}`);
  };
}
