/** The `label=value;` components of a DCMI structured value, by label in lower case. A backslash escapes `;` and `=`. */
export function parseComponents(text: string): Map<string, string> {
  const components = new Map<string, string>();
  for (const component of text.split(/(?<!\\);/)) {
    const equals = component.search(/(?<!\\)=/);
    const value = component.slice(equals + 1).trim();
    if (equals > 0 && value !== '') {
      components.set(component.slice(0, equals).trim().toLowerCase(), value.replace(/\\([;=])/g, '$1'));
    }
  }
  return components;
}

export function quoteComponent(value: string): string {
  return value.replace(/[;=]/g, '\\$&');
}
