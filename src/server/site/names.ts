import { hash } from 'node:crypto';
import { slugOf } from '../../values/slug.js';

const LONGEST_SLUG = 60;

/**
 * The name of a dataset's files. Links to it are kept for years, so it depends on the identifier alone, and the
 * recipe must never change. The hash keeps apart what the slug or a file system would not: `A/b`, `a-b`, `CON`.
 */
export function pageName(identifier: string): string {
  const slug = slugOf(identifier.replace(/^https?:\/\/[^/]*\//i, ''), LONGEST_SLUG);
  return `${slug || 'dataset'}-${hash('sha256', identifier).slice(0, 10)}`;
}

/** Gives each record a name of its own. Those that share an identifier are numbered, in the order of the input. */
export function pageNamer(): (identifier: string) => string {
  const used = new Map<string, number>();
  return (identifier) => {
    const name = pageName(identifier);
    const times = (used.get(name) ?? 0) + 1;
    used.set(name, times);
    return times === 1 ? name : `${name}-${times}`;
  };
}
