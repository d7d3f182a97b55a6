/** Escapes that mean something in XPath or Java and would quietly mean a plain letter here; and class subtraction. */
const FOREIGN_SYNTAX = /\\[AcChHiIpPQRzZ]|-\[/;

function escapeCharacter(character: string): string {
  return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

/** A `sh:pattern` with its `sh:flags`, matching code points. Undefined when JavaScript has no such expression. */
export function compilePattern(pattern: string, flags: string): RegExp | undefined {
  if (/[^imsxq]/.test(flags)) return undefined;
  const inline = flags.includes('q') ? null : /^\(\?([ims]+)\)/.exec(pattern);
  const jsFlags = [...new Set(flags + (inline?.[1] ?? ''))].filter((flag) => 'ims'.includes(flag)).join('');
  let source = pattern.slice(inline?.[0].length);
  if (flags.includes('q')) source = source.replace(/[ -/:-@[-`{-~]/g, escapeCharacter);
  else if (flags.includes('x')) source = source.replace(/(\\.|\[(?:\\.|[^\\\]])*\])|\s/gs, '$1');
  // Unicode mode refuses needless escapes such as \- and \@.
  source = source.replace(/\\([ -/:-@[-`{-~])/g, (_, character: string) => escapeCharacter(character));
  return attempt(source, `${jsFlags}u`) ?? (FOREIGN_SYNTAX.test(source) ? undefined : attempt(source, jsFlags));
}

function attempt(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
