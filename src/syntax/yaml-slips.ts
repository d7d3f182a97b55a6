// YAML takes nearly anything for unquoted text. So a pasted character is seldom an error where it stands: it becomes part
// of a key or a value, and fails later or never.
import type * as Yaml from 'yaml';
import yaml from '#generated/lazy/yaml.cjs';
import { explainCharacter, INVISIBLE } from './stray-characters.js';

export interface YamlSlip {
  offset: number;
  /** A clause, with its advice. */
  reason: string;
}

/** In each pattern the first group is the character at fault. Prose may hold any of them, but not in these places. */
const IN_ANY_TEXT = [
  `^(${INVISIBLE})${INVISIBLE}*(?:[ -~]|$)`,
  `^[!-~]+(${INVISIBLE})${INVISIBLE}*(?:$|#)`,
  `^-(${INVISIBLE})`,
  `(?:^|\\n[ \\t]*)(${INVISIBLE})[^\\n]*:(?: |$)`,
  '^(“)[^“”]*”?$',
  '^([”„])[^“”]*[“”]$',
  '^(‘)[^‘]*’$',
  '(\\0)',
].map((source) => new RegExp(source, 'du'));
/** Where a line was meant as `key: value`. */
const IN_A_KEY = [`^[\\w.@-]+:(${INVISIBLE})`, '^[\\w.@-]+(：)', '^([“‘])[^\\n]*[”’]:'].map(
  (source) => new RegExp(source, 'du'),
);
/** An XPath can start with the same marks, but has no space after them. */
const COMMENT_LINE = /(?:^|\n[ \t]*)(\/\/ |\/\*[ *\n])/d;
const COMMENT_AFTER_JSON = /^(?:\d+|true|false|null) +(\/[/*])/d;
const WRONG_COMMENT = 'a comment must start with #';
const CURLY_CLOSE = /^["'][^\n]*?([”“’])[ \t]*[,\]}]*[ \t]*(?:\n|$)/d;

function matchIn(source: string, start: number, patterns: readonly RegExp[]): YamlSlip | undefined {
  for (const pattern of patterns) {
    const match = pattern.exec(source);
    const reason = match && explainCharacter(match[1] ?? '');
    if (reason) return { offset: start + (match.indices?.[1]?.[0] ?? 0), reason };
  }
  return undefined;
}

/** @param isKey Whether the text is a key, or stands where one could: first on its line, or after a dash. */
function slipInText(source: string, start: number, isKey: boolean): YamlSlip | undefined {
  const comment = (isKey ? COMMENT_LINE.exec(source) : null) ?? COMMENT_AFTER_JSON.exec(source);
  if (comment) return { offset: start + (comment.indices?.[1]?.[0] ?? 0), reason: WRONG_COMMENT };
  return matchIn(source, start, isKey ? [...IN_ANY_TEXT, ...IN_A_KEY] : IN_ANY_TEXT);
}

/** The cause of the parser's own error, where its message would not name it. */
function causeOf({ code, pos: [offset] }: Yaml.YAMLError, text: string): YamlSlip | undefined {
  const [rest = ''] = text.slice(offset).split('\n', 1);
  if (rest.startsWith('```')) return { offset, reason: 'a Markdown fence stands here; remove it' };
  if (code === 'MULTIPLE_DOCS' || (code === 'UNEXPECTED_TOKEN' && /^[{[]/.test(rest))) {
    return { offset, reason: 'a second document starts here; merge the documents, or keep them apart' };
  }
  if (/^,\s*(?:#|$)/.test(rest)) return { offset, reason: 'there is a trailing comma; remove it' };
  if (/^\/[/*]/.test(rest)) return { offset, reason: WRONG_COMMENT };
  const reason = explainCharacter([...rest][0] ?? '');
  return reason === undefined ? undefined : { offset, reason };
}

/**
 * The first character or comment in a document that YAML does not read as it looks, whether it parsed or not.
 * @param from Only texts that end after this offset are looked at.
 */
export function findYamlSlip(text: string, document: Yaml.Document, from = 0): YamlSlip | undefined {
  const { visit, Scalar } = yaml();
  const [error] = document.errors;
  let slip: YamlSlip | undefined;
  visit(document, {
    Scalar(role, { type, range }) {
      const [start = 0, end = 0] = range ?? [];
      if (end <= from) return undefined;
      const source = text.slice(start, end);
      const before = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
      if (type === Scalar.PLAIN) slip = slipInText(source, start, role === 'key' || /^[ \t-]*$/.test(before));
      else if (error) slip = matchIn(source, start, [CURLY_CLOSE]);
      return slip ? visit.BREAK : undefined;
    },
  });
  // An error on an earlier line has a cause of its own.
  const isLater = slip && error && text.slice(error.pos[1], Math.max(error.pos[1], slip.offset)).includes('\n');
  return (isLater ? undefined : slip) ?? (error && causeOf(error, text));
}
