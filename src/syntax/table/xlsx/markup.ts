import { Parser } from 'htmlparser2';
import { Source } from '../../source.js';
import type { ZipEntry } from '../../zip.js';
import { localPart } from '../../xml/namespaces.js';

export type Attributes = Record<string, string | undefined>;

export interface Handler {
  open?(name: string, attributes: Attributes): void;
  /** @param text What stands between the last tag and this one. */
  close?(name: string, text: string): void;
}

/** XML Schema spells a boolean in two ways. */
export function isTrue(value: string | undefined): boolean {
  return value !== undefined && /^\s*(?:1|true)\s*$/i.test(value);
}

/** The `r:id` that points to another part, whatever its prefix. */
export function relationshipId(attributes: Attributes): string {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '';
}

/**
 * Streams a part of a workbook through a handler, by local names. The parser builds no tree and knows no entities
 * but XML's own.
 * @param checkDepth Throws when elements are nested too deeply.
 */
export async function scan(part: ZipEntry, handler: Handler, checkDepth: (depth: number) => void): Promise<void> {
  let [text, depth] = ['', 0];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        checkDepth(++depth);
        text = '';
        handler.open?.(localPart(name), attributes);
      },
      ontext: (piece) => (text += piece),
      onclosetag(name) {
        depth--;
        handler.close?.(localPart(name), text);
        text = '';
      },
    },
    { xmlMode: true },
  );
  const decoder = new TextDecoder();
  let endedInReturn = false;
  for await (const chunk of (await Source.open(part.name, part.open())).utf8()) {
    const piece = decoder.decode(chunk, { stream: true });
    // XML reads every line end as a line feed, and Excel relies on that.
    parser.write((endedInReturn && piece[0] === '\n' ? piece.slice(1) : piece).replace(/\r\n?/g, '\n'));
    endedInReturn = piece.endsWith('\r');
  }
  parser.end();
}

/** Office writes a character that XML can't hold as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Collects the runs of a string, without the phonetic guide that Japanese text may have. */
export class RichText {
  #text = '';
  #isGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#isGuide = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isGuide = false;
    else if (name === 't' && !this.#isGuide) this.#text += unescapeText(text);
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }
}
