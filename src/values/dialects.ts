import type { Value } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { dcat, dct } from '../graph/vocabulary.js';
import { isJsonObject, type Json } from '../syntax/json-value.js';
import { accessLevel, parseAccessLevel } from './access-level.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { dateW3c, parseDate, type CalendarDate } from './date.js';
import { fileType, parseFormat } from './file-type.js';
import { frequencyByCode, frequencyWord, UNSCHEDULED, type Frequency } from './frequency.js';
import { formatUri } from './iri.js';
import { licenseOrTitle, type License } from './license.js';
import { mediaTypeIn } from './media-type-text.js';
import { mediaType, parseMediaType, type MediaType } from './media-type.js';
import { mapParsed } from './parsing.js';
import { periodBetween, periodOpen, type Period } from './period.js';
import { rights } from './rights.js';

/** A media type that stays text, as that of a data dictionary does. */
const mediaTypeText: Converter<MediaType> = {
  ...mediaType,
  parse(text) {
    const parsed = parseMediaType(text);
    return parsed.ok && 'format' in parsed.value ? rejected('media-type-syntax') : parsed;
  },
  toGraph: (value) => literal('type' in value ? value.type : value.format.label),
  redirect: undefined,
};

function typeOrFormatFromGraph(term: Value): Parsed<MediaType> {
  const isType = term.termType !== 'Literal' && term.isA(dct('MediaType'));
  if (isType || mediaTypeIn(term.value)) return mediaType.fromGraph(term);
  return mapParsed(fileType.fromGraph(term), (format) => ({ format }));
}

/** One field for both, which should hold a media type. */
const mediaTypeOrFormat: Converter<MediaType> = {
  ...mediaType,
  fromGraph: typeOrFormatFromGraph,
  format: (value) => exact('type' in value ? value.type : value.format.label),
};

/** One field for both, in which a format's name is as good as a media type. */
const formatOrMediaType: Converter<MediaType> = {
  ...mediaTypeOrFormat,
  parse: (text) =>
    mediaTypeIn(text.trim()) ? parseMediaType(text) : mapParsed(parseFormat(text), (format) => ({ format })),
  accepts: (spelling) => !mediaTypeIn(spelling.trim()),
  redirect: (value) => ('type' in value ? dcat('mediaType') : undefined),
};

// prettier-ignore
const POD_FREQUENCIES = new Set([
  'TRIENNIAL', 'BIENNIAL', 'ANNUAL', 'ANNUAL_2', 'ANNUAL_3', 'QUARTERLY', 'BIMONTHLY', 'MONTHLY', 'MONTHLY_2',
  'BIWEEKLY', 'MONTHLY_3', 'WEEKLY', 'WEEKLY_2', 'WEEKLY_3', 'DAILY', 'UPDATE_CONT',
]);

/** The words of Project Open Data 1.0. */
const frequencyPod: Converter<Frequency> = {
  ...frequencyWord,
  format({ code = '' }) {
    if (code === 'IRREG') return exact('Completely irregular');
    if (UNSCHEDULED.has(code)) return repaired('Completely irregular', 'frequency-inexact');
    const listed = code === 'CONT' ? 'UPDATE_CONT' : code;
    const label = POD_FREQUENCIES.has(listed) && frequencyByCode(listed)?.label;
    return label ? exact(label) : rejected('frequency-unlisted');
  },
  accepts: undefined,
};

/** schema.org takes any text under `license` for a URL, so a title goes into a CreativeWork. */
const licenseSchemaOrg: Converter<License> = {
  ...licenseOrTitle,
  format: ({ iri, title }) =>
    iri ? formatUri(iri) : title ? exact({ '@type': 'CreativeWork', name: title }) : rejected('license-not-link'),
  accepts: undefined,
};

function instantIn(json: Json | undefined): string | undefined {
  const entry = Object.entries(isJsonObject(json) ? json : {}).find(([key]) => /inXSD\w+$/.test(key));
  const value = isJsonObject(entry?.[1]) ? entry[1]['@value'] : entry?.[1];
  return typeof value === 'string' ? value : undefined;
}

/** Also reads the OWL-Time intervals and instants that research repositories publish. */
const periodSchemaOrg: Converter<Period> = {
  ...periodOpen,
  parseObject(json) {
    const entries = Object.entries(isJsonObject(json) ? json : {});
    const end = (name: string): string | undefined =>
      instantIn(entries.find(([key]) => key.endsWith(name))?.[1]) ?? instantIn(json);
    const [first, last] = [end('hasBeginning'), end('hasEnd')];
    return first === undefined && last === undefined ? rejected('period-syntax') : periodBetween(first, last);
  },
};

/** A date, or the seconds or milliseconds since 1970, as Socrata and ArcGIS have them. */
const dateOrEpoch: Converter<CalendarDate> = {
  ...dateW3c,
  parse(text) {
    const unit = /^\d{9,10}$/.test(text) ? 1000 : /^\d{13}$/.test(text) ? 1 : undefined;
    return parseDate(unit ? new Date(Number(text) * unit).toISOString().replace('.000', '') : text);
  },
  accepts: undefined,
};

/** An access level, or else a statement about access. */
const accessRights: Converter<string> = {
  parse(text) {
    const level = parseAccessLevel(text);
    return exact(level.ok ? level.value : text);
  },
  toGraph(text, graph) {
    const level = parseAccessLevel(text);
    return level.ok ? accessLevel.toGraph(level.value, graph) : rights.toGraph(text, graph);
  },
  fromGraph(term) {
    const level = accessLevel.fromGraph(term);
    return level.ok ? level : rights.fromGraph(term);
  },
  format: exact,
};

/** Converters that differ from a common one only as a JSON format's own dialect does. */
export const DIALECT_CONVERTERS = {
  'access-rights': accessRights,
  'date-or-epoch': dateOrEpoch,
  'format-or-media-type': formatOrMediaType,
  'frequency-pod': frequencyPod,
  'license-schema-org': licenseSchemaOrg,
  'media-type-or-format': mediaTypeOrFormat,
  'media-type-text': mediaTypeText,
  'period-schema-org': periodSchemaOrg,
} satisfies Record<string, Converter>;
