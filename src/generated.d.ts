// The modules that scripts/finish-build.js writes into dist/generated.

/** Each built-in file by its path in the package. A YAML file also comes parsed, with the places of its values. */
declare module '#generated/files.js' {
  const files: Record<string, () => Promise<{ text: string; json?: string; places?: string }>>;
  export default files;
}

/** The text of each JSON file in data/, by its path in the package. */
declare module '#generated/data.js' {
  const texts: Record<string, string>;
  export default texts;
}

/** The same for contexts/. */
declare module '#generated/contexts.js' {
  export { default } from '#generated/data.js';
}

/** The media types that mime-db has from IANA, with spaces between them. */
declare module '#generated/media-types.js' {
  const types: string;
  export default types;
}

/** The files of web/report/, joined, and the Content Security Policy that allows just them. */
declare module '#generated/report-view.js' {
  export const script: string, style: string, policy: string;
}

/** The part of n3 that parses. */
declare module '#generated/bundled/n3.js' {
  export { Lexer, Parser } from 'n3';
}

// Each of these loads a package at its first use, synchronously.

declare module '#generated/lazy/hashes.cjs' {
  export default function load(): Record<'sha1' | 'sha256', (bytes: Uint8Array) => Uint8Array>;
}

declare module '#generated/lazy/htmlparser2.cjs' {
  export default function load(): typeof import('htmlparser2');
}

declare module '#generated/lazy/iconv-lite.cjs' {
  import type iconv from 'iconv-lite';
  export default function load(): typeof iconv;
}

declare module '#generated/lazy/jsonc-parser.cjs' {
  export default function load(): typeof import('jsonc-parser');
}

declare module '#generated/lazy/proj4.cjs' {
  import type proj4 from 'proj4';
  export default function load(): typeof proj4;
}

declare module '#generated/lazy/yaml.cjs' {
  export default function load(): typeof import('yaml');
}

/** The rules of the built-in profiles, by the JSON of their `fitted`. */
declare module '#generated/profile-rules.js' {
  const rules: ReadonlyMap<string, import('./profiles/rules.js').Rules>;
  export default rules;
}
