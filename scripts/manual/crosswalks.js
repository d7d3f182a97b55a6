import { builtInMappings, mappingFiles, syntaxOf } from '#src/mapping/files.js';
import { mergedMapping } from '#src/mapping/merge.js';
import { expandPath } from '#src/mapping/xml/paths.js';
import { bullets, code, page, steps, table } from './markdown.js';

const list = (value) => [value ?? []].flat();
const names = (values, word) =>
  list(values)
    .map((one) => code(one.replace(/\s+/g, ' ').trim()))
    .join(word);
const isOptions = (value) => typeof value === 'object' && !Array.isArray(value);

function keyedRow([name, rule]) {
  const notes = [
    rule.constant !== undefined && `Written as ${code(rule.constant)}.`,
    rule.only && (rule.only === 'read' ? 'Only read.' : 'Only written.'),
    rule.first && `Read from ${names(rule.first, ', else ')}.`,
    rule.at && `Read from ${names(rule.at, ' and ')}.`,
    list(rule.label).length > 1 && `Also headed ${list(rule.label).slice(1).join(', ')}.`,
    rule.otherwise && `Failing that, written from ${names(rule.otherwise, ', else ')}.`,
    rule.split && `One string is split at ${code(rule.split.trim())}.`,
    rule.languages && 'By language.',
    rule.longest && `Cut at ${rule.longest.toLocaleString('en')} characters.`,
    rule.note,
  ];
  const kind = rule.property && [rule.many && 'list of', rule.node ?? rule.as ?? 'text'].filter(Boolean).join(' ');
  return [code(name), rule.property && code(rule.property), kind, notes.filter(Boolean).join(' ')];
}

function keyedBlocks({ value: { catalog, dataset, nodes, ignore = [] } }) {
  return [
    Object.entries({ catalog, dataset, ...nodes })
      .filter(([, node]) => Object.keys(node?.fields ?? {}).length > 0)
      .map(([name, { type, fields }]) => [
        `## ${name}${type ? ` (${code(type)})` : ''}`,
        table(['Field', 'In the graph', 'Value', 'Notes'], Object.entries(fields).map(keyedRow)),
      ]),
    ignore.length > 0 && ['## Neither read nor reported', `${ignore.map(code).join(', ')}.`],
  ];
}

/** The steps of a chain, each with the options that it leaves to its rule. */
const chain = (rule, given, word) =>
  list(given).map((step) => ({ ...rule, ...(isOptions(step) ? step : { [word]: step }) }));

function readStep({ at, parts, value, node, when, codes, required, inferred }, tables) {
  const pairs = Object.entries((typeof codes === 'string' ? tables[codes] : codes) ?? {});
  const named = Object.entries(parts ?? {}).map(([name, paths]) => `${name} ${names(paths, ' or ')}`);
  const meanings = pairs.map(([from, to]) => `${from === '*' ? 'any other' : from} → ${to ?? 'nothing'}`);
  const phrases = [
    value && `"${value}"${at ? ' for' : ''}`,
    at && names(at, ' and '),
    parts && `${at ? 'with' : 'from'} ${named.join(', ')}`,
    node && `as ${node}`,
    required && `if it has ${list(required).join(' and ')}`,
    when && `when ${names(when)}`,
    codes && `(${meanings.join('; ')})`,
    inferred && '(reported as inferred)',
  ];
  return phrases.filter(Boolean).join(' ');
}

const withDefault = (sources, rule) => [...sources, rule.default && `the default "${rule.default}"`].filter(Boolean);

/** The rules that read an XML mapping's records, and then those of each node that they lead to. */
export function readRows({ value: { dataset, nodes, codes } }) {
  const rows = [];
  const reached = new Set([undefined]);
  for (const name of reached) {
    const { type, fields, note } = name === undefined ? dataset : nodes[name];
    const named = (field) => (name === undefined ? field : `${name}.${field}`);
    const classes = list(type).map((one) => (isOptions(one) ? `${one.type} when ${names(one.when)}` : one));
    if (classes.length > 1) rows.push({ field: named('type'), property: 'rdf:type', sources: classes, note });
    for (const [field, rule] of Object.entries(fields).filter(([, { only }]) => only !== 'write')) {
      const all = rule.first ? chain(rule, rule.first, 'at') : [rule];
      for (const { node } of all) if (node) reached.add(node);
      const sources = withDefault(
        all.map((step) => readStep(step, codes)),
        rule,
      );
      rows.push({ field: named(field), property: rule.property, sources, note: rule.note?.trim() });
    }
  }
  return rows;
}

/** The rules that only write, by the path of their element. */
export function writtenRows({ value: { dataset, nodes } }) {
  const rowsOf = (rule, outer) => {
    const element = [outer.element, rule.at].filter((step) => step && step !== '.').join('/');
    const own = rule.at === '.' ? outer : rule;
    const note = own.note?.trim();
    if (rule.node) {
      const within = rule.property === '.' ? outer.within : ` of each ${names(rule.property, ' and ')}`;
      const { fields } = nodes[rule.node] ?? rule.node;
      return Object.values(fields).flatMap((inner) => rowsOf(inner, { element, within, note, many: rule.many }));
    }
    const sources = [rule, ...chain(rule, rule.otherwise, 'property')].map(
      ({ property, join }) => `${names(property, ' and ')}${outer.within ?? ''}${join ? ', joined by commas' : ''}`,
    );
    return [{ element, sources: withDefault(sources, rule), repeatable: own.many ?? false, note }];
  };
  return Object.values(dataset.fields).flatMap((rule) => (rule.only === 'write' ? rowsOf(rule, {}) : []));
}

function xmlBlocks(mapping) {
  const [read, written, paths] = [readRows(mapping), writtenRows(mapping), mapping.get('paths')];
  const readRow = ({ field, property, sources, note }) => [field, code(property), steps(sources), note];
  const writtenRow = ({ element, sources, repeatable, note }) => [
    code(element),
    steps(sources),
    repeatable ? 'yes' : '',
    note,
  ];
  const pathRow = ([name, path]) => [code(`$${name}`), code(expandPath(path, paths))];
  return [
    read.length > 0 && [
      '## Reading',
      table(['Field', 'In the graph', 'From the first that has a value', 'Notes'], read.map(readRow)),
    ],
    paths.isGiven && ['## Named paths', table(['Name', 'XPath'], paths.entries().map(pathRow))],
    written.length > 0 && [
      '## Writing',
      table(['Element', 'From the first that has a value', 'Repeats', 'Notes'], written.map(writtenRow)),
    ],
  ];
}

export function crosswalkPages() {
  return Promise.all(
    builtInMappings().map(async (name) => {
      const files = await mappingFiles(name);
      const [{ yaml }, mapping] = [files.at(-1), mergedMapping(files)];
      const [{ title, source }, parent] = [mapping.value, yaml.value.extends];
      const decisions = yaml.get('decisions').texts();
      const text = page(
        `${code(name)}: ${title}`,
        [
          `The rules of [mappings/${name}.yaml](../../mappings/${name}.yaml).`,
          source && `They follow: ${source}.`,
          parent &&
            `They extend those of [${parent}](${parent}.md), whose decisions hold unless this page says otherwise.`,
        ]
          .filter(Boolean)
          .join(' '),
        decisions.length > 0 && ['## Decisions', bullets(decisions)],
        syntaxOf(files) === 'xml' ? xmlBlocks(mapping) : keyedBlocks(mapping),
      );
      return [`docs/crosswalks/${name}.md`, text];
    }),
  );
}
