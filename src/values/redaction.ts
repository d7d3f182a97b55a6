/** The US government's mark of a withheld value, such as `[[REDACTED-EX B6]]`. */
export function isRedaction(text: string): boolean {
  return text.startsWith('[[REDACTED') && text.indexOf(']]') === text.length - 2;
}
