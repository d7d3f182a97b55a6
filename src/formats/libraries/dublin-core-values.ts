// The forms that Dublin Core, and the Baruch profile's vocabularies, give to values.
import { dcat, dct, skos } from '../../graph/vocabulary.js';
import { NO_VALUE, ofParts } from '../../mapping/xml/converters.js';
import { lookUp } from '../../values/code-list.js';
import { exact, rejected, repaired, type Converter, type Parsed } from '../../values/converter.js';
import { accessLevel, parseAccessMark } from '../../values/access-level.js';
import { readCorners } from '../../values/coordinates.js';
import { dateW3c, type CalendarDate, type DateOrder } from '../../values/date.js';
import { dcmiBox, type BoxedPlace } from '../../values/dcmi-box.js';
import { parseComponents } from '../../values/dcsv.js';
import { fileType, type Format } from '../../values/file-type.js';
import { frequencyByCode, frequencyWord, UNSCHEDULED, type Frequency } from '../../values/frequency.js';
import { labelledNode } from '../../values/label.js';
import { languageName, type Language } from '../../values/language.js';
import { license, licenseByIri, licenseName } from '../../values/license.js';
import { expecting, mapParsed } from '../../values/parsing.js';
import { parsePeriod, period, periodBetween, type Period } from '../../values/period.js';
import { numbersIn, placeOfGeometry } from '../../values/place-text.js';
import { axesOf, LONGITUDE_FIRST, UNSTATED } from '../../values/reference-system.js';
import { provenance } from '../../values/rights.js';
import { findSwissTerms } from '../../values/swiss-terms.js';
import { text, textOf } from '../../values/text.js';
import { theme } from '../../values/theme.js';
import { topicCategory } from '../../values/topic-category.js';
import { only, placeName } from './converters.js';

const DCMI_TYPE = 'http://purl.org/dc/dcmitype/';
// prettier-ignore
const TYPE_NAMES = [
  'Collection', 'Dataset', 'Event', 'Image', 'Interactive Resource', 'Moving Image', 'Physical Object', 'Service',
  'Software', 'Sound', 'Still Image', 'Text',
];
const typeIri = (name: string): string => DCMI_TYPE + name.replace(' ', '');
const CLASS_OF_TYPE: Record<string, string> = {
  Dataset: dcat('Dataset'),
  Collection: dcat('DatasetSeries'),
  Service: dcat('DataService'),
};
const typeNamed = lookUp(
  () => TYPE_NAMES,
  (name) => [name, typeIri(name), CLASS_OF_TYPE[name]],
);

function parseType(written: string): Parsed<string> {
  const name = typeNamed(written);
  return name ? exact(name) : NO_VALUE;
}

const dcmiType: Converter<string> = {
  parse: parseType,
  toGraph: (label, graph) => theme.toGraph({ iri: typeIri(label), label }, graph),
  fromGraph: (term) => parseType(term.termType === 'BlankNode' ? (term.text(skos('prefLabel')) ?? '') : term.value),
  format: exact,
};

const topic: Converter = {
  ...only(theme, ({ label }) => topicCategory(label)),
  parse: (written) => (topicCategory(written) ? theme.parse(topicCategory(written) ?? '') : NO_VALUE),
};

const yearAndMonth: Converter<CalendarDate> = {
  ...dateW3c,
  accepts: undefined,
  format(date) {
    const month = /^\d{4}-\d\d(?=-)/.exec(date.text)?.[0];
    return month ? repaired(month, 'date-cut-to-month') : dateW3c.format(date);
  },
};

/** A date, or a range of whole years. */
function formatYears({ start, end }: Period): Parsed<string> {
  if (!start || !end) return rejected('period-open-ended');
  if (start.text.startsWith('-')) return rejected('date-before-year-one');
  const [from, to] = [start.text.slice(0, 10), end.text.slice(0, 10)];
  if (from === to) return exact(from);
  const [first, last] = [from.slice(0, 4), to.slice(0, 4)];
  const years = first === last ? first : `${first}-${last}`;
  const isWhole = /^\d{4}(?:-01){0,2}$/.test(from) && /^\d{4}(?:-12(?:-31)?)?$/.test(to);
  return isWhole ? exact(years) : repaired(years, 'period-widened-to-years');
}

/** Reads a DCMI Period too: `start=1929; end=1939;`. */
function dates(order: DateOrder | undefined): Converter<Period> {
  const parse = (written: string): Parsed<Period> => {
    const components = parseComponents(written);
    const [start, end] = [components.get('start'), components.get('end')];
    return (start ?? end) ? periodBetween(start, end, order) : parsePeriod(written, order);
  };
  return expecting(
    { ...period, accepts: undefined, parse, format: formatYears },
    'period-not-iso',
    'period-single-date',
  );
}

/** `coverage` holds places and times alike. A number alone is a time only if it could be a recent year. */
function timeInCoverage(order: DateOrder | undefined): Converter<Period> {
  const converter = dates(order);
  return {
    ...converter,
    parse(written) {
      const parsed = /^[12]\d{3}(?!\d)|\b(?:start|end) ?=/.test(written) ? converter.parse(written) : NO_VALUE;
      return parsed.ok ? parsed : NO_VALUE;
    },
  };
}

/** The box of a catalog service's `csw:Record`. */
const owsBox = ofParts<BoxedPlace>(dcmiBox, ({ lower = [], upper = [], system = [], wgs84 }) => {
  const [name] = system;
  const named = name === undefined ? UNSTATED : axesOf(name);
  if (!named) return rejected('box-projection-unknown');
  const [low = [], high = []] = [numbersIn(lower[0] ?? ''), numbersIn(upper[0] ?? '')];
  if (low.length < 2 || low.length > 3 || high.length !== low.length) return rejected('box-incomplete');
  return mapParsed(readCorners(low, high, wgs84 && !named.isSettled ? LONGITUDE_FIRST : named), placeOfGeometry);
});

const withCoordinates: Converter<BoxedPlace> = {
  ...dcmiBox,
  fromGraph(term) {
    const parsed = dcmiBox.fromGraph(term);
    if (!parsed.ok) return parsed;
    const { written, box, point, geometry } = parsed.value;
    if (written ?? box ?? point ?? geometry) return exact(parsed.value);
    // Another element takes the name, so nothing else would say that the coordinates are lost.
    return parsed.issue ? { ...rejected(parsed.issue), detail: parsed.detail } : NO_VALUE;
  },
};

/** GeoBlacklight's names, where they differ from the EU's. */
const FORMAT_NAMES = new Map(Object.entries({ SHP: 'Shapefile', GDB: 'Geodatabase', GRID: 'ArcGRID' }));
const formatName: Converter<Format> = {
  ...fileType,
  // The FGDC crosswalk's stand-in for a format that is not known.
  fromGraph: (term) => (term.value.endsWith('/application/http') ? NO_VALUE : fileType.fromGraph(term)),
  format: ({ code = '', label }) => exact(FORMAT_NAMES.get(code) ?? label),
};

const frequencyName: Converter<Frequency> = {
  ...frequencyWord,
  accepts: undefined,
  format({ code = '' }) {
    if (UNSCHEDULED.has(code)) return repaired('Irregular', 'frequency-inexact');
    const label = frequencyByCode(code)?.label;
    return label ? exact(label) : rejected('frequency-no-term');
  },
};

const languageInEnglish: Converter<Language> = { ...languageName, accepts: undefined };

const LONGEST_NAME = 120;
const isName = (words: string): boolean => words.length <= LONGEST_NAME && !/\n|[a-z]{4}\.(?: |$)/.test(words);

const medium: Converter<string> = {
  ...text,
  toGraph: (label, graph) => labelledNode(graph, dct('PhysicalMedium'), label),
  fromGraph: textOf,
};

export function dublinCoreConverters(order?: DateOrder): Record<string, Converter> {
  return {
    'access-word': only({ ...accessLevel, parse: parseAccessMark }, (level) =>
      level === 'public' ? 'Public' : 'Restricted',
    ),
    dates: dates(order),
    'dcmi-box': withCoordinates,
    'dcmi-type': dcmiType,
    'format-name': formatName,
    'frequency-name': frequencyName,
    institution: only(provenance, (words) => (isName(words) ? words : undefined)),
    'known-license': only(license, ({ iri = '' }) => (licenseByIri(iri) || findSwissTerms(iri) ? iri : undefined)),
    'language-in-english': languageInEnglish,
    'license-and-link': only(licenseName, ({ iri, title }) =>
      [title ?? (iri && (licenseByIri(iri)?.title ?? findSwissTerms(iri)?.label)), iri].flatMap((one) => one ?? []),
    ),
    'license-link': only(license, ({ iri }) => iri),
    medium,
    'ows-box': owsBox,
    'place-name': placeName,
    'time-in-coverage': timeInCoverage(order),
    topic,
    'without-prefix': { ...text, parse: (name) => exact(name.replace(/^\w+:(?=\w)/, '')) } satisfies typeof text,
    'year-month': yearAndMonth,
  };
}
