import htmlparser2 from '#generated/lazy/htmlparser2.cjs';

/** Converters are synchronous and few values hold markup, so the parser is loaded on first use. */
export const markupParser: () => typeof import('htmlparser2') = htmlparser2;

const TAG =
  /<\/?(?:a|b|i|u|p|br|hr|div|span|font|strong|em|[ou]l|li|h[1-6]|table|img|script|style|html)(?:\s[^<>]*)?\/?>/i;
const INLINE = new Set(['a', 'b', 'i', 'u', 'em', 'strong', 'span', 'font', 'sub', 'sup', 'small', 'code']);

export function isHtml(text: string): boolean {
  return TAG.test(text);
}

/** The words of an HTML fragment on one line. A link's address follows its words, since it is often the point. */
export function plainText(html: string): string {
  const pieces: string[] = [];
  let hidden = false;
  let link: { href: string; from: number } | undefined;
  const parser = new (markupParser().Parser)({
    onopentag(name, { href }) {
      hidden = name === 'script' || name === 'style';
      if (!INLINE.has(name)) pieces.push(' ');
      if (name === 'a' && href && /^(?:https?|mailto):/i.test(href)) link = { href, from: pieces.length };
    },
    ontext(text) {
      if (!hidden) pieces.push(text);
    },
    onclosetag(name) {
      hidden = false;
      if (!INLINE.has(name)) pieces.push(' ');
      if (name !== 'a' || !link) return;
      if (
        !pieces
          .slice(link.from)
          .join('')
          .includes(link.href.replace(/^mailto:/i, ''))
      )
        pieces.push(` (${link.href})`);
      link = undefined;
    },
  });
  parser.end(html);
  return pieces.join('').replace(/\s+/g, ' ').trim();
}
