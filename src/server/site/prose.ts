import { isHtml, plainText } from '../../values/markup.js';
import { anchor, type Content } from './html.js';

const PARAGRAPH_END = /\n\s{0,20}\n|<br\s?\/?>|<\/(?:p|div|li|tr|h[1-6])>/i;
const WEB_ADDRESS = /(https?:\/\/[^\s<>"()[\]]{0,2000}[\w/=])/;

/**
 * Many portals export descriptions as HTML. Visitors get their words, in paragraphs, and none of their markup.
 * One that holds a script or a style is shown as it stands, since taking those out could lose text.
 */
export function readable(description: string): string {
  if (!isHtml(description) || /<(?:script|style)/i.test(description)) return description;
  return description.split(PARAGRAPH_END).map(plainText).filter(Boolean).join('\n\n') || description;
}

/** Text with its web addresses as links. */
export function withLinks(text: string): Content {
  return text.split(WEB_ADDRESS).map((piece, index) => (index % 2 === 1 ? anchor(piece, piece) : piece));
}
