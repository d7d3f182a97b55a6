import type { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import { baseOf, settingOf, userMappingFiles } from '../mapping/files.js';
import type { Settings } from '../mapping/settings.js';
import type { Source } from '../syntax/source.js';
import { cluesOf, detectFormat, notACatalog, unknownFormat } from './detect.js';
import { Fit, type Reader } from './format.js';
import { FORMATS, formatNamed } from './table.js';

/** What a source is called whose only description is the user's mapping. */
const OWN_FORMAT = 'mapping';

/** The format that a user's mapping describes or extends, when it can be read. */
export async function formatOfMapping(path: string, files: Settings['files']): Promise<string | undefined> {
  const base = baseOf(await userMappingFiles(path, files));
  return base === undefined ? OWN_FORMAT : FORMATS.find(({ name, reader }) => reader && name === base)?.name;
}

export interface Choice {
  /** `--from`. */
  from?: string;
  /** The format of the user's mapping. */
  mapped?: string;
  /** The target. A mapping that extends it may be meant for writing only. */
  to?: string;
  encoding?: string;
}

/** The name of the format to read an input as. Throws a `CrosswalkError` that says what was found instead. */
export function chooseFormat(source: Source, { from, mapped, to, encoding }: Choice, notes: Notes): string {
  const clues = cluesOf(source.name, source.head, encoding);
  const detected = detectFormat(clues);
  const refusal = detected || (from === 'schema-org' && clues.text) ? undefined : notACatalog(clues);
  if (refusal && (mapped !== OWN_FORMAT || clues.text === '')) throw refusal;
  if (from !== undefined) return from;
  if (mapped !== undefined && (mapped !== to || (detected?.fit ?? Fit.no) < Fit.likely)) return mapped;
  if (!detected) throw unknownFormat(clues, encoding);
  if (detected.rivals.length > 0) {
    const detail = detected.rivals.map(({ name }) => name).join(' or ');
    notes.add('format-ambiguous', originAt({ file: source.name, line: 1 }), { value: detected.format.name, detail });
  }
  const doubt = detected.format.doubt?.(clues);
  if (doubt) notes.add('dialect-inferred', originAt({ file: source.name, line: 1 }), doubt);
  return detected.format.name;
}

export async function loadReader(name: string, settings: Settings): Promise<Reader> {
  if (name !== OWN_FORMAT || settings.mapping === undefined) return formatNamed(name, 'reader').reader(settings);
  const files = await userMappingFiles(settings.mapping, settings.files);
  const syntax = settingOf(files, 'syntax');
  switch (syntax.isGiven ? syntax.oneOf('syntax', ['json', 'table', 'xml']) : 'json') {
    case 'table':
      return formatNamed('csv', 'reader').reader(settings);
    case 'xml':
      return (await import('../mapping/xml/reader.js')).xmlReader(files, settings);
    case 'json': {
      const [{ jsonReader }, { loadMapping }] = await Promise.all([
        import('./json/reader.js'),
        import('../mapping/load.js'),
      ]);
      return jsonReader(loadMapping(files), settings);
    }
  }
}
