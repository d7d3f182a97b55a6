import { escapeHtml } from '../../findings/escape.js';

/** Markup that is safe as it stands. Anything else that goes into a template is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | false | undefined | readonly Content[];

function spell(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string') return escapeHtml(content);
  return content ? content.map(spell).join('') : '';
}

/** Fills a template. Attributes in it must be quoted. */
export function markup(pieces: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(pieces.map((piece, index) => piece + spell(contents[index])).join(''));
}

/** The address, when following it can't run anything. */
export function safeAddress(address: string | undefined): string | undefined {
  return address !== undefined && /^(?:(?:https?|ftp):\/\/|mailto:)/i.test(address) ? address : undefined;
}

/** An anchor for an http(s), ftp or mailto address; for any other, only the text. */
export function anchor(text: string, address: string | undefined): Content {
  const href = safeAddress(address);
  return href === undefined ? text : markup`<a href="${href}">${text}</a>`;
}
