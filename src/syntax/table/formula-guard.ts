/** What spreadsheet programs run as a formula, also behind apostrophes, so that the guard can always be undone. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** A leading apostrophe makes a spreadsheet program take a cell for text. */
export function guard(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  if (text[0] === "'") return FORMULA.test(text) ? text.slice(1) : text;
  // Exports write ="007" to keep Excel from dropping the zeros.
  return text[0] === '=' ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text;
}
