import type { Token } from 'n3';
import { expand } from '../../graph/vocabulary.js';
import { startOfLine } from '../position.js';
import { explainCharacter, findStray } from '../stray-characters.js';

/** What n3 gives for a fault. It has a token unless the text could not even be cut into one. */
export type TurtleFault = Error & { context?: { line?: number; token?: Token } };

/** n3's published types lack where a token ends. */
type Located = Token & { end?: number; endLine?: number };

/** A part of a file's text, and where it starts. Columns count from 0. */
export interface TextPart {
  text: string;
  line: number;
  column: number;
}

const LONGEST_LINE = 10_000;
/** A curly quote where a text would end. */
const CURLY_CLOSE = /([“”‘’])(?:@[\w-]+|\^\^\S+)?\s*[,;.\]](?:\s|$)/;

/** The cause of a fault in the line that starts with `rest`, where n3 could make no token. */
function causeInText(rest: string, previous: Token | undefined): string | undefined {
  if (/^\/[/*]|^<!--/.test(rest)) return 'a comment must start with #';
  const isText = /^["']/.test(rest);
  const curly = CURLY_CLOSE.exec(isText ? rest : previous?.type === 'literal' ? (previous.value ?? '') : '')?.[1];
  if (curly) return explainCharacter(curly);
  if (isText) return undefined;
  const [word = ''] = rest.split(/[ \t"]/, 1);
  return /^[^<]*\/[/*]/.test(word) && !word.includes('://') ? 'a comment must start with #' : findStray(word)?.reason;
}

function plainer(message: string): string {
  const prefix = /^Undefined prefix "([^"]*):"/.exec(message)?.[1];
  if (prefix !== undefined) {
    const advice = `Add "@prefix ${prefix}: <${expand(`${prefix}:`) ?? '…'}> ." at the top`;
    return findStray(prefix)?.reason ?? `the prefix "${prefix}:" is not declared. ${advice}`;
  }
  if (/\beof\b/.test(message)) return 'the file ends in the middle of a statement';
  const reason = message.replace(/ on line \d+\.$/, '');
  const hint = reason.startsWith('Expected punctuation') ? '; look for a missing comma, semicolon or full stop' : '';
  return `${reason.charAt(0).toLowerCase()}${reason.slice(1)}${hint}`;
}

/**
 * Why a text is not Turtle, as a clause, and on which line.
 * @param part What was being read.
 * @param previous The last token that was read.
 */
export function explainTurtleFault(
  { message, context: { line, token } = {} }: TurtleFault,
  part: TextPart,
  previous: Located | undefined,
): { reason: string; line: number | undefined } {
  if (token && previous?.type === ',' && /^[.;\]}]$/.test(token.type)) {
    return { reason: `there is a trailing comma before the "${token.type}"; remove it`, line: previous.line };
  }
  if (token || line === undefined) return { reason: plainer(message), line };
  const column = previous && (previous.endLine ?? previous.line) === line ? (previous.end ?? 0) : 0;
  const start =
    line === part.line ? Math.max(column - part.column, 0) : startOfLine(part.text, line - part.line + 1) + column;
  const [rest = ''] = part.text
    .slice(start, start + LONGEST_LINE)
    .replace(/^[ \t]+/, '')
    .split(/[\r\n]/, 1);
  return { reason: causeInText(rest, previous) ?? plainer(message), line };
}
