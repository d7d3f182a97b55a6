import type { Value } from '../../graph/graph.js';
import { text as literal, typed } from '../../graph/literal.js';
import { gsp } from '../../graph/vocabulary.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../../syntax/json-value.js';
import { jsonIn } from '../../syntax/json/in-text.js';
import { accessLevel, parseAccessLevel, type AccessLevel } from '../../values/access-level.js';
import { boxGeometry } from '../../values/box.js';
import { exact, rejected, repaired, type Converter, type Parsed } from '../../values/converter.js';
import { date, parseDate, type CalendarDate } from '../../values/date.js';
import { duration } from '../../values/duration.js';
import { formatFrequency, frequency, type Frequency } from '../../values/frequency.js';
import { toGeoJson } from '../../values/geojson.js';
import { parseLink } from '../../values/iri.js';
import { language, type Language } from '../../values/language.js';
import { link } from '../../values/link.js';
import { mediaType, type MediaType } from '../../values/media-type.js';
import { decimal, integer } from '../../values/number.js';
import { mapParsed } from '../../values/parsing.js';
import { parsePlace, SERIALISATIONS } from '../../values/place.js';
import { rights } from '../../values/rights.js';
import { text as plainText, textOf } from '../../values/text.js';
import { isWkt, withoutSystem } from '../../values/wkt.js';

const ZONED_DATE = /^(?!0000)\d{4}(?:-\d\d(?:-\d\d(?:T(?!24)\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?)?)?$/;

const zonedDate: Converter<CalendarDate> = {
  ...date,
  format({ text }) {
    if (ZONED_DATE.test(text)) return exact(text);
    const day = text.slice(0, 10);
    return ZONED_DATE.test(day) ? repaired(day, 'time-without-zone') : rejected('date-before-year-one');
  },
  accepts: (spelling) => ZONED_DATE.test(spelling) && parseDate(spelling).ok,
};

// prettier-ignore
const FREQUENCY_WORDS = new Set([
  'continual', 'continuous', 'daily', 'threeTimesAWeek', 'semiweekly', 'weekly', 'threeTimesAMonth', 'biweekly',
  'fortnightly', 'semimonthly', 'monthly', 'bimonthly', 'quarterly', 'threeTimesAYear', 'biannually', 'semiannual',
  'annual', 'annually', 'biennial', 'triennial', 'asNeeded', 'irregular', 'notPlanned', 'unknown',
]);
const WORD_OF_CODE = new Map([
  ['AS_NEEDED', 'asNeeded'],
  ['NOT_PLANNED', 'notPlanned'],
  ['NEVER', 'notPlanned'],
  ['UNKNOWN', 'unknown'],
]);

const frequencyOrWord: Converter<Frequency> = {
  ...frequency,
  parse(text) {
    const parsed = frequency.parse(text);
    return parsed.ok && FREQUENCY_WORDS.has(text) ? exact(parsed.value) : parsed;
  },
  format(value) {
    const word = WORD_OF_CODE.get(value.code ?? '');
    return word ? exact(word) : formatFrequency(value);
  },
  accepts: (spelling) => FREQUENCY_WORDS.has(spelling) || frequency.accepts?.(spelling) === true,
};

const twoLetterLanguage: Converter<Language> = {
  ...language,
  format({ tag }) {
    const [code = ''] = tag.split('-', 1);
    if (code.length !== 2) return rejected('language-without-two-letters');
    return code === tag ? exact(code) : repaired(code, 'language-region-dropped');
  },
  accepts: (spelling) => /^[a-z]{2}$/i.test(spelling),
};

/** What the migration guide prescribes for each access level. */
const ACCESS_WORDS: Record<AccessLevel, string> = {
  public: 'public',
  'restricted public': 'Access restricted. Contact the publisher to request access.',
  'non-public': 'Not available for public release. Contact the publisher for more information.',
};

type Access = { level: AccessLevel } | { words: string };

function parseAccess(words: string): Parsed<Access> {
  const [prescribed = words] = Object.entries(ACCESS_WORDS).find(([, text]) => text === words) ?? [];
  const level = parseAccessLevel(prescribed);
  return exact(level.ok ? { level: level.value } : { words });
}

const accessRights: Converter<Access> = {
  parse: parseAccess,
  toGraph: (value, graph) =>
    'level' in value ? accessLevel.toGraph(value.level, graph) : rights.toGraph(value.words, graph),
  fromGraph(term) {
    const level = accessLevel.fromGraph(term);
    return level.ok ? exact({ level: level.value }) : mapParsed(textOf(term), (words) => ({ words }));
  },
  format: (value) => exact('level' in value ? ACCESS_WORDS[value.level] : value.words),
  accepts: () => true,
};

/** 3.0 takes any text for a number or a duration. The graph holds the value, and the text where that differs. */
function inText(converter: Converter<string>): Converter<string> {
  return { ...converter, format: exact, accepts: () => true };
}

const wrapperFormat: Converter<MediaType> = {
  ...mediaType,
  format: (value) => exact('type' in value ? value.type : value.format.label),
  accepts: () => true,
  redirect: undefined,
};

const GEOJSON = gsp('geoJSONLiteral');

function geometryOf(term: Value): Parsed<Json> {
  const serialised = term.termType === 'Literal' ? term : SERIALISATIONS.map((one) => term.first(one)).find(Boolean);
  if (serialised?.termType !== 'Literal') return textOf(term);
  return exact(
    (serialised.datatype.value === GEOJSON && jsonIn(serialised.value)) ||
      (withoutSystem(serialised.value) ?? serialised.value),
  );
}

/** A geometry stays in the syntax in which it came. @param fits Whether the field takes this GeoJSON as an object. */
function geometry(fits: (object: JsonObject) => boolean): Converter<Json> {
  return {
    parse: exact,
    parseObject: exact,
    toGraph(value) {
      if (typeof value !== 'string') return typed(JSON.stringify(value), GEOJSON);
      return isWkt(value) ? typed(value, gsp('wktLiteral')) : literal(value);
    },
    fromGraph: geometryOf,
    format: (value) =>
      exact(isJsonObject(value) && Array.isArray(value.coordinates) && fits(value) ? value : quoteJson(value)),
  };
}

const polygon = geometry(({ type }) => type === 'Polygon');

/** The schema takes WKT and GML too, but data.gov reads only GeoJSON. */
const boundingBox: Converter<Json> = {
  ...polygon,
  format(value) {
    const parsed = typeof value === 'string' && !jsonIn(value) ? parsePlace(value) : undefined;
    const shapes = parsed?.ok
      ? (parsed.value.geometry ?? (parsed.value.box && boxGeometry(parsed.value.box)))
      : undefined;
    return polygon.format(shapes ? toGeoJson(shapes) : value);
  },
};

const iri: Converter<string> = { ...link, format: exact };

/** Any text, and a link in the graph when it is one. */
const linkOrText: Converter<string> = {
  ...plainText,
  toGraph(value, graph) {
    const address = parseLink(value);
    return address.ok && !address.issue && /^(?:https?|urn):/.test(value) ? graph.named(address.value) : literal(value);
  },
};

export const CONVERTERS = {
  'access-level-text': { ...accessLevel, toGraph: (level: AccessLevel) => literal(level) },
  'access-rights': accessRights,
  'bounding-box': boundingBox,
  centroid: geometry(({ type, coordinates }) => type === 'Point' && (coordinates as Json[]).length === 2),
  'decimal-text': inText(decimal),
  'duration-text': inText(duration),
  'frequency-or-word': frequencyOrWord,
  geometry: geometry(({ type }) => type !== undefined),
  'integer-text': inText(integer),
  iri,
  'link-or-text': linkOrText,
  'two-letter-language': twoLetterLanguage,
  'wrapper-format': wrapperFormat,
  'zoned-date': zonedDate,
} satisfies Record<string, Converter>;
