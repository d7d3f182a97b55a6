// The JSON Schema of mappings: the words of the vocabulary, with their meanings from the manual.
import { readFileSync } from 'node:fs';
import { SYNTAXES } from '#src/mapping/files.js';
import { DIRECTIONS, NODE_WORDS, RULE_WORDS, SETTINGS, stepWords } from '#src/mapping/vocabulary.js';

const manual = readFileSync(new URL('../../docs/mappings.md', import.meta.url), 'utf8');

/** The last cell of each row in a section's table, by the words in its first. */
export function meaningsIn(heading) {
  const rows = manual
    .split(`\n## ${heading}\n`)[1]
    .split('\n## ')[0]
    .matchAll(/^\| (`.*?`) \|.*\| (.*?) \|$/gm);
  const plain = (text) => text.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');
  return new Map([...rows].flatMap(([, words, meaning]) => words.match(/\w+/g).map((word) => [word, plain(meaning)])));
}

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const anyOf = (...schemas) => ({ anyOf: schemas });
const orNull = (schema) => anyOf(schema, { type: 'null' });
const oneOrList = (schema) => anyOf(schema, { type: 'array', items: schema });
const byName = (schema) => ({ type: 'object', additionalProperties: orNull(schema) });

function objectOf(words, heading) {
  const meanings = meaningsIn(heading);
  const property = ([word, { type }]) => [word, { description: meanings.get(word), ...orNull(ref(type)) }];
  return {
    type: 'object',
    properties: Object.fromEntries(Object.entries(words).map(property)),
    additionalProperties: false,
  };
}

/** Refuses the words that fail a test, though `null` can still remove them. */
function without(words, isRefused) {
  const refused = Object.entries(words).filter(([, word]) => isRefused(word));
  return Object.fromEntries(refused.map(([word]) => [word, { type: 'null' }]));
}

const stating = (word, value) => ({ type: 'object', properties: { [word]: { const: value } }, required: [word] });
// oxlint-disable-next-line unicorn/no-thenable -- It is JSON Schema's keyword.
const where = (condition, properties) => ({ if: condition, then: { type: 'object', properties } });

/** What a file can't have when its syntax is known. One that extends another may have that one's. */
function limitsOf(syntax) {
  const isOther = ({ syntaxes = SYNTAXES }) => !syntaxes.includes(syntax);
  const holding = (properties) => orNull({ type: 'object', properties });
  const node = holding({
    ...without(NODE_WORDS, isOther),
    fields: orNull(byName(holding(without(RULE_WORDS, isOther)))),
  });
  const isDefault = { not: anyOf(...['syntax', 'extends'].map((word) => ({ type: 'object', required: [word] }))) };
  const condition = syntax === 'json' ? anyOf(stating('syntax', syntax), isDefault) : stating('syntax', syntax);
  return where(condition, { ...without(SETTINGS, isOther), dataset: node, catalog: node, nodes: orNull(byName(node)) });
}

export function mappingSchema() {
  const directions = DIRECTIONS.map((one) =>
    where(
      stating('only', one),
      without(RULE_WORDS, ({ only = one }) => only !== one),
    ),
  );
  const conditional = {
    type: 'object',
    properties: { when: ref('text'), type: ref('text') },
    required: ['type'],
    additionalProperties: false,
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A crosswalk mapping, version 2',
    ...objectOf(SETTINGS, 'Settings'),
    required: ['version'],
    allOf: SYNTAXES.map(limitsOf),
    definitions: {
      node: objectOf(NODE_WORDS, 'Nodes'),
      rule: { ...objectOf(RULE_WORDS, 'Rules'), allOf: directions },
      first: oneOrList(anyOf(ref('texts'), objectOf(stepWords('first'), 'Rules'))),
      otherwise: oneOrList(anyOf(ref('texts'), objectOf(stepWords('otherwise'), 'Rules'))),
      nodes: byName(ref('node')),
      fields: byName(ref('rule')),
      nodeOrName: anyOf(ref('text'), ref('node')),
      classes: oneOrList(anyOf(ref('text'), conditional)),
      codeTables: byName(byName(ref('text'))),
      codesOrName: anyOf(ref('text'), byName(ref('text'))),
      required: anyOf(ref('flag'), ref('texts')),
      flagOrTexts: anyOf(ref('flag'), ref('texts')),
      textsByName: byName(ref('texts')),
      texts: oneOrList(ref('text')),
      text: anyOf({ type: 'string' }, { type: 'number' }),
      flag: { type: 'boolean' },
      length: { type: 'integer', minimum: 2 },
      any: {},
      version: { enum: [2, '2'] },
      syntax: { enum: SYNTAXES },
      direction: { enum: DIRECTIONS },
      treatment: { enum: ['report', 'carry'] },
    },
  };
}
