// The XML parser checks neither the declaration, which it never gets, nor what a DOCTYPE holds.
import { findStray } from '../stray-characters.js';
import type { TripleSink } from './triple-sink.js';

const SPACE = String.raw`[ \t\r\n]`;
const setting = (name: string, value: string): string => `${SPACE}+${name}${SPACE}*=${SPACE}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  String.raw`^<\?xml${setting('version', String.raw`1\.\d+`)}(?:${setting('encoding', String.raw`[A-Za-z][\w.-]*`)})?` +
    String.raw`(?:${setting('standalone', '(?:yes|no)')})?${SPACE}*\?>$`,
);

const QUOTED = `(?:"[^"]*"|'[^']*')`;
/** White space, a comment, an instruction, a reference to an entity, or a declaration. */
const DOCTYPE_PART = [
  `${SPACE}+`,
  '<!--[^]*?-->',
  String.raw`<\?[^]*?\?>`,
  String.raw`%[^\s;]+;`,
  String.raw`<!ENTITY${SPACE}+(?:%${SPACE}+)?[^\s"'>]+${SPACE}+(?:${QUOTED}${SPACE}*|(?:SYSTEM|PUBLIC)(?:[^"'>]|${QUOTED})*)>`,
  `<!(?:ELEMENT|ATTLIST|NOTATION)${SPACE}(?:[^"'>]|${QUOTED})*>`,
].join('|');

function noteMalformed(reason: string, line: number, sink: TripleSink): void {
  sink.slip(`This is not well-formed XML: ${reason}.`, line);
}

/** Gives the declaration with any space before it, which some servers send and the parser would refuse. */
export function checkDeclaration(text: string, sink: TripleSink): string {
  const [start, before = '', declaration = ''] = /^(\s*)(<\?xml\s[^>]*>)/.exec(text) ?? [];
  if (start === undefined) return '';
  const line = before.split('\n').length;
  const stray = findStray(start)?.reason;
  if (stray) noteMalformed(stray, line, sink);
  else if (before) noteMalformed('the XML declaration must be the very first thing in the file', line, sink);
  else if (!DECLARATION.test(declaration)) {
    noteMalformed('the XML declaration must have the form <?xml version="1.0" encoding="UTF-8"?>', line, sink);
  }
  return start;
}

/** @param lastLine The line on which the DOCTYPE ends. */
export function checkDoctype(doctype: string, lastLine: number, sink: TripleSink): void {
  const part = new RegExp(DOCTYPE_PART, 'y');
  let end = new RegExp(String.raw`^(?:[^"'[]|${QUOTED})*\[`).exec(doctype)?.[0].length;
  if (end === undefined) return;
  for (part.lastIndex = end; part.test(doctype);) end = part.lastIndex;
  const rest = doctype.slice(end);
  if (rest.trimEnd() === ']') return;
  const reason = findStray(rest.split('>', 1)[0] ?? '')?.reason ?? 'the DOCTYPE holds something that is no declaration';
  noteMalformed(reason, lastLine - (rest.split('\n').length - 1), sink);
}
