/**
 * Makes an element. Strings among the children become text nodes, so users' text is never read as markup.
 * Empty children (undefined, false) are skipped; a function among the attributes is a listener for that event.
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') made.addEventListener(name, value);
    else if (value !== undefined) made.setAttribute(name, value);
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

export function button(className, onClick, ...children) {
  return element('button', { type: 'button', class: className, click: onClick }, ...children);
}

/** A bar filled to a share between 0 and 1. It only repeats a number beside it, so screen readers skip it. */
export function bar(share, tone) {
  const fill = element('span', { class: `cw-fill cw-${tone}` });
  // Set through the CSSOM: a strict content security policy refuses style attributes.
  fill.style.width = share > 0 ? `max(3px, ${Math.min(share, 1) * 100}%)` : '0';
  return element('span', { class: 'cw-bar', 'aria-hidden': 'true' }, fill);
}
