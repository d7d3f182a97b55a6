import { hash } from 'node:crypto';
import { Parser } from 'htmlparser2';
import { escapeHtml } from '../../findings/escape.js';
import { excerpt } from '../../findings/notes.js';
import { localPart } from '../../syntax/xml/namespaces.js';
import { countOf } from '../json.js';

export interface CswRecord {
  /** Its identifier, or a hash where it has none. */
  key: string;
  hasIdentifier: boolean;
  /** A document of its own, with the namespaces that it had from the reply. */
  xml: string;
}

export interface CswPage {
  matched: number | undefined;
  next: number | undefined;
  records: CswRecord[];
}

/** From a record's root: ISO 19139, ISO 19115-3, and Dublin Core or DCAT. */
const IDENTIFIER = /^(?:fileIdentifier|metadataIdentifier\/MD_Identifier\/code|identifier)(?:\/|$)/;

export function isExceptionReport(head: string): boolean {
  return /^(?:[\w.-]+:)?(?:Service)?ExceptionReport$/.test(/<(?![?!])([^\s/>]{1,80})/.exec(head)?.[1] ?? '');
}

/** What an exception report says. */
export function exceptionText(xml: string): string {
  const parts: string[] = [];
  new Parser(
    {
      onopentag: (_, { exceptionCode, locator }) => parts.push(' ', exceptionCode ?? '', ' ', locator ?? '', ' '),
      ontext: (text) => parts.push(text),
    },
    { xmlMode: true },
  ).end(xml);
  return excerpt(parts.join('').replace(/\s+/g, ' ').trim());
}

/**
 * Cuts a `GetRecordsResponse` into its records; undefined when it has no complete `SearchResults`. The parser is a
 * forgiving one, so a record that is not well-formed costs only itself, when the pipeline reads it.
 */
export function cutCswReply(text: string): CswPage | undefined {
  const path: string[] = [];
  const namespaces = new Map<string, string>();
  const page: CswPage = { matched: undefined, next: undefined, records: [] };
  let record = { start: 0, nameEnd: 0, inherited: '', identifier: '', identified: false };
  /** How many elements are open inside `SearchResults`, itself included, plus those around it. */
  let level = Infinity;
  let complete = false;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const depth = path.push(localPart(name));
        if (level === Infinity) {
          for (const [key, value] of Object.entries(attributes))
            if (/^xmlns(?::|$)/.test(key)) namespaces.set(key, value);
          if (localPart(name) !== 'SearchResults') return;
          level = depth;
          page.matched = countOf(attributes['numberOfRecordsMatched']?.trim());
          page.next = countOf(attributes['nextRecord']?.trim());
        } else if (depth === level + 1) {
          const lacking = [...namespaces].filter(([key]) => !Object.hasOwn(attributes, key));
          const inherited = lacking.map(([key, value]) => ` ${key}="${escapeHtml(value)}"`).join('');
          const start = text.indexOf('<', parser.startIndex);
          record = { start, nameEnd: start + 1 + name.length, inherited, identifier: '', identified: false };
        }
      },
      ontext(piece) {
        if (record.identified || path.length > level + 5) return;
        if (IDENTIFIER.test(path.slice(level + 1).join('/'))) record.identifier += piece;
      },
      onclosetag(_, isImplied) {
        const depth = path.length;
        path.pop();
        record.identified ||= record.identifier.trim() !== '';
        if (depth === level) complete ||= !isImplied || text.startsWith('/>', parser.endIndex - 1);
        if (depth !== level + 1 || complete) return;
        const end = text.indexOf('>', parser.endIndex) + 1;
        const xml = text.slice(record.start, record.nameEnd) + record.inherited + text.slice(record.nameEnd, end);
        page.records.push({
          key: record.identifier.trim() || hash('sha1', xml),
          hasIdentifier: record.identified,
          xml,
        });
      },
    },
    { xmlMode: true },
  );
  parser.write(text);
  // Ending the parser would close what a reply that was cut short has left open.
  return complete ? page : undefined;
}
