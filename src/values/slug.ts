/** Lower-case ASCII letters, digits and hyphens: safe as a file's name, or in a URL, whatever the text holds. */
export function slugOf(text: string, longest: number): string {
  const plain = text
    .slice(0, longest * 4)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
  return plain
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, longest)
    .replace(/^-|-$/g, '');
}
