import { lineAt } from '../position.js';
import { explainCharacter, findStray } from '../stray-characters.js';

export interface XmlCause {
  /** A clause, with its advice. */
  reason: string;
  line: number;
}

/** A value that a curly quote closes, which runs on into the markup after it. */
const CURLY_CLOSE = /=\s*["'][^"'<>]*?([“”‘’])(?:\s*[/?]?>|\s+[\w:.-]+\s*=\s*["'])/;
const LONGEST_TAG = 20_000;

function causeAt(text: string, offset: number, reason: string | undefined): XmlCause | undefined {
  return reason === undefined ? undefined : { reason, line: lineAt(text, offset) };
}

/** What stands before or after the root element. */
function outsideRoot(text: string, offset: number): XmlCause | undefined {
  const markup = text.lastIndexOf('>', offset - 1) + 1;
  const start = markup + text.slice(markup).search(/[^ \t\r\n]|$/);
  const rest = text.slice(start, start + 200);
  if (/^(?:\/[/*]|#)/.test(rest)) return causeAt(text, start, 'a comment must stand between <!-- and -->');
  const isAfterRoot = /<[^?!]/.test(text.slice(0, start));
  if (isAfterRoot && /^\ufeff?<(?!!--|\/)/.test(rest)) {
    return causeAt(text, start, 'a second document starts here; give each a file of its own');
  }
  if (rest.startsWith('<?xml'))
    return causeAt(text, start, 'the XML declaration must be the very first thing in the file');
  return causeAt(text, start, explainCharacter([...rest][0] ?? ''));
}

function insideTag(text: string, offset: number): XmlCause | undefined {
  const start = text.lastIndexOf('<', offset - 1);
  if (start < 0 || offset - start > LONGEST_TAG || !/^<[^! \t\r\n]/.test(text.slice(start, start + 2)))
    return undefined;
  const tag = text.slice(start, offset + 2);
  const curly = CURLY_CLOSE.exec(tag);
  const markup = tag.replace(/"[^"]*"?|'[^']*'?/g, (value) => ' '.repeat(value.length));
  const end = markup.indexOf('>');
  if (end >= 0 && start + end < offset) return undefined;
  if (curly) return causeAt(text, start + curly.index, explainCharacter(curly[1] ?? ''));
  const stray = findStray(end < 0 ? markup : markup.slice(0, end));
  return stray && causeAt(text, start + stray.offset, stray.reason);
}

/**
 * The cause of a fault, where it is one that an XML parser's own message would hide: a character that is not what it
 * looks like, a comment of another syntax, or a second document.
 * @param offset Where the parser stopped.
 * @param isOutsideRoot Whether the parser says that it stopped before or after the root element.
 */
export function causeOfXmlFault(text: string, offset: number, isOutsideRoot: boolean): XmlCause | undefined {
  const character = text.charAt(offset);
  return (
    (isOutsideRoot ? outsideRoot(text, offset) : insideTag(text, offset)) ??
    causeAt(text, offset, character === '\0' ? explainCharacter(character) : undefined)
  );
}
