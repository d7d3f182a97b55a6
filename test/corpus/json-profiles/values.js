import fc from 'fast-check';

const REDACTED = '[[REDACTED-EX B6]]';

const DATES = [
  ['2020', '2020-02', '2020-02-29', '2021-02-29', '1900-02-29', '0000-01-01', '20200229', '202002', '+2020-01-01'],
  ['2020-W09', '2020-W09-6', '2020W096', '2020-060', '2020-360', '2020-366', '2020-13', '2020-04-31'],
  ['2020-02-29T10', '2020-02-29 10:30', '2020-02-29T10:30:59', '2020-02-29T10:30:59.25Z', '2020-02-29T24:00'],
  ['2020-02-29t10:30:59z', '2020-02-29T10:30:59-05:00', '20200229T103059+0100', '2020-02-29T10:30,5'],
].flat();
const DURATIONS = ['P', 'P1Y', 'P0.5M', 'P1Y2M3W4DT5H6M7.5S', 'PT1S', 'P1H'];
const LINKS = [
  ['https://example.org/a/b.csv?c=d&e=%20#f', 'http://user:pw@example.org:8080/', 'urn:example:a', 'mailto:a@b.c'],
  ['https://example.org/é', 'https://example.org/a b', 'https://example.org/[a]', 'example.org', 'file:///a', 'a:'],
  ['http://[::1]:80/', 'http://[1:2:3:4:5:6:7:8]', 'http://[1:2:3::5:6:7:8]', 'http://[1:2::5:6:10.0.0.255]/'],
  ['http://[1:2:3:4:5:6:1.2.3.4]', 'http://[v1.a]', 'https://example.org/?\ue000', 'https://example.org/\u{1f600}'],
].flat();

const GEOMETRIES = [
  '{"type":"Point","coordinates":[-0.13,51.5]}',
  '{ "coordinates": [[[1, 2], [3e1, 4], [1, 2]]], "type": "Polygon", "bbox": [1, 2, 30, 4] }',
  '{"type":"MultiPolygon","coordinates":[[[[1,2],[3,4]]]],"crs":{"type":"name","properties":{"name":"EPSG:4326"}}}',
];

const pick = (list) => fc.constantFrom(...list);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join('/'));
const [date, duration, repetition] = [DATES, DURATIONS, ['R', 'R5']].map(pick);
const time = fc.oneof(
  date,
  date,
  duration,
  joined(date, date),
  joined(date, date),
  joined(repetition, duration),
  joined(date, duration),
  joined(duration, date),
  joined(repetition, date, duration),
  joined(repetition, duration, date),
  joined(repetition, date, date),
);

/** Texts that are right for a kind of key, or nearly so. */
const TEXTS = [
  [/^(issued|modified|created|temporal|startDate|endDate)$/, time],
  [
    /^(accrualPeriodicity|frequency)$/,
    fc.oneof(joined(repetition, duration), pick(['irregular', 'annual', 'asNeeded', 'Weekly'])),
  ],
  [/U(RL|rl)$|^(@id|@context|license|conformsTo|describedBy|landingPage|references|relation|image)$/, pick(LINKS)],
  [/^(isReferencedBy|webService|dataDictionary)$/, pick(LINKS)],
  [/^(hasEmail|mbox)$/, pick(['mailto:a.b@example.org', "mailto:o'é+x@a-b.c.d", 'a@example.org', 'mailto:a@b.'])],
  [/Type$|^format$/, pick(['text/csv', 'application/vnd.a-b.c+json', 'text/csv; charset=utf-8', 'CSV'])],
  [/^language$/, pick(['en', 'en-US', 'zh-cmn-Hans-CN', 'de-1996-u-co-x-a', 'x-own', 'i-ami', 'zh-min-nan', 'es-419'])],
  [/Code$|UII$/, pick(['015:11', '015:001', '023-000000001', 'x015:110y', '15:11'])],
  [/^spatial$/, pick(GEOMETRIES)],
  [/^accessLevel$/, pick(['public', 'restricted public', 'non-public', 'Public'])],
  [/^@type$/, pick(['dcat:Dataset', 'dcat:Distribution', 'dcat:Catalog', 'org:Organization', 'vcard:Contact'])],
];

/** The text with one character put in, taken out or replaced. */
function slip(texts) {
  const letters = pick(['', '', ...'0139-:/.,+ TZPRWYDx@%#?[]_é\n']);
  return fc.tuple(texts, fc.nat(), letters, fc.nat(1)).map(([text, place, letter, cut]) => {
    const characters = [...text];
    characters.splice(place % (characters.length + 1), cut, letter);
    return characters.join('');
  });
}

/** Values of every JSON type, and on both sides of each limit. `undefined` removes the key. */
export const ODD_VALUES = [
  [undefined, null, true, 2020, 'Parks', '', REDACTED, `${REDACTED} `, `${REDACTED}\n`],
  [255, 256, 10_000, 10_001].map((length) => '\u{1f600}'.repeat(length)),
  [[], [null], [''], [7], [{}], [[]], ['Parks'], ['Parks', 'Parks'], [REDACTED], [REDACTED, REDACTED]],
  [['a'.repeat(1000)], ['a'.repeat(1001)], Array(1000).fill('a'), Array(1001).fill('a')],
  [{}, { name: 'Parks' }, { type: 'Point', coordinates: [1, 2] }, { type: 'Point', coordinates: [1, 2, 3] }],
  [{ type: 'Polygon', coordinates: [[[1, 2]]] }, { coordinates: [[1, 2]] }, { type: null, coordinates: null }],
].flat();

/** Seeded texts for a key, alone and in lists. */
export function textsFor(key, count, seed) {
  const sound = TEXTS.find(([keys]) => keys.test(key))?.[1];
  if (!sound) return [];
  const texts = fc.sample(fc.oneof(sound, slip(sound)), { seed, numRuns: count });
  const mayBeList = /^(language|references|relation|isReferencedBy|endpointURL|issued)$|Code$/.test(key);
  return mayBeList ? texts.flatMap((text, index) => [text, index % 8 ? [text] : [text, text]]) : texts;
}
