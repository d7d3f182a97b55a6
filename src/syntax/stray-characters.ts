// The characters that come with text pasted from a word processor, a web page or a chat, and that no syntax takes
// for what they look like. A parser's own message can't show them, so every syntax names them from here.

/** The source of a pattern for one character that shows as a space or as nothing, and is no plain white space. */
export const INVISIBLE = String.raw`(?:(?![ \t\r\n])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}\u2800])`;

export const CURLY_DOUBLE_QUOTES = '“”„‟«»″＂';
export const CURLY_SINGLE_QUOTES = '‘’‚‛';

const IS_INVISIBLE = new RegExp(INVISIBLE, 'u');
const NAMES = new Map([
  ['\0', 'a NUL byte'],
  ['\u00a0', 'a no-break space'],
  ['\u2007', 'a no-break space'],
  ['\u202f', 'a narrow no-break space'],
  ['\u00ad', 'a soft hyphen'],
  ['\u200b', 'a zero-width space'],
  ['\ufeff', 'a byte-order mark'],
]);
const DASHES = '‐‑‒–—−';

export function isInvisible(character: string): boolean {
  return IS_INVISIBLE.test(character);
}

export function isCurlyQuote(character: string): boolean {
  return character !== '' && (CURLY_DOUBLE_QUOTES + CURLY_SINGLE_QUOTES).includes(character);
}

/** The punctuation of ASCII that a character can be mistaken for. */
function lookAlike(character: string): string | undefined {
  const plain = DASHES.includes(character) ? '-' : character.normalize('NFKC');
  return plain !== character && /^[!-/:-@[-`{-~]$/.test(plain) ? plain : undefined;
}

/** What is wrong with a character, as a clause with its advice. Undefined for one that is what it looks like. */
export function explainCharacter(character: string): string | undefined {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (isCurlyQuote(character)) return `curly quotes (${character}) stand where straight ones (") belong; retype them`;
  if (isInvisible(character)) {
    const isSpace = /\p{Z}/u.test(character);
    const kind = isSpace ? 'an unusual space' : /\p{Cc}/u.test(character) ? 'a control character' : undefined;
    const name = NAMES.get(character) ?? kind ?? 'an invisible character';
    return `${name} (${code}) stands here; ${isSpace ? 'type a plain space in its place' : 'remove it'}`;
  }
  const plain = character && lookAlike(character);
  return plain ? `"${character}" (${code}) only looks like "${plain}"; retype it` : undefined;
}

/** The first character of a text that is not what it looks like. */
export function findStray(text: string): { offset: number; character: string; reason: string } | undefined {
  for (const { 0: character, index: offset } of text.matchAll(/[^ -~\t\r\n]/gu)) {
    const reason = explainCharacter(character);
    if (reason) return { offset, character, reason };
  }
  return undefined;
}

const VISIBLE = new RegExp(String.raw`(?!${INVISIBLE})[^ \t\r\n]`, 'u');

/** A text from its first character that can be seen. */
export function withoutLeadingSpace(text: string): string {
  const start = text.search(VISIBLE);
  return start < 0 ? text.trim() : text.slice(start);
}

/** Whether nothing of a text can be seen. */
export function isBlank(text: string): boolean {
  return !VISIBLE.test(text);
}
