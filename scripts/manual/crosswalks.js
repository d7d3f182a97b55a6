import { builtInMappings, mappingFiles, settingOf } from '#src/mapping/files.js';
import { describeWrittenMapping } from '#src/mapping/xml-out/describe.js';
import { describeXmlMapping } from '#src/mapping/xml/describe.js';
import { bullets, code, page, steps, table } from './markdown.js';

const list = (value) => [value ?? []].flat();

/** Each node's rules, with those of the mappings that this one extends. */
function mergedNodes(files) {
  const nodes = new Map();
  for (const [name, node] of files.flatMap(({ yaml }) => Object.entries(yaml.value))) {
    if (!node?.fields) continue;
    const merged = nodes.get(name) ?? { fields: new Map() };
    nodes.set(name, { ...merged, type: node.type ?? merged.type });
    for (const [key, rule] of Object.entries(node.fields)) {
      if (rule === null) merged.fields.delete(key);
      else merged.fields.set(key, { ...merged.fields.get(key), ...rule });
    }
  }
  return [...nodes].filter(([, { fields }]) => fields.size > 0);
}

function jsonRow([key, rule]) {
  const names = (values, word) => list(values).map(code).join(word);
  const notes = [
    rule.constant !== undefined && `Written as ${code(rule.constant)}.`,
    rule.only && (rule.only === 'read' ? 'Only read.' : 'Only written.'),
    rule.first && `Read from ${names(rule.first, ', else ')}.`,
    rule.all && `Read from ${names(rule.all, ' and ')}.`,
    rule.label && list(rule.label).length > 1 && `Also headed ${list(rule.label).slice(1).join(', ')}.`,
    rule.otherwise && `Failing that, written from ${names(rule.otherwise, ', else ')}.`,
    rule.split && `One string is split at ${code(rule.split.trim())}.`,
    rule.languages && 'By language.',
    rule.longest && `Cut at ${rule.longest.toLocaleString('en')} characters.`,
    rule.note,
  ];
  const kind = rule.property && [rule.many && 'list of', rule.node ?? rule.as ?? 'text'].filter(Boolean).join(' ');
  return [code(key), rule.property && code(rule.property), kind, notes.filter(Boolean).join(' ')];
}

function jsonBlocks(files) {
  const ignored = files.flatMap(({ yaml }) => yaml.get('ignore').texts());
  return [
    mergedNodes(files).map(([name, { type, fields }]) => [
      `## ${name}${type ? ` (${code(type)})` : ''}`,
      table(['Field', 'In the graph', 'Value', 'Notes'], [...fields].map(jsonRow)),
    ]),
    ignored.length > 0 && ['## Neither read nor reported', `${ignored.map(code).join(', ')}.`],
  ];
}

function xmlBlocks(files) {
  const written = describeWrittenMapping(files);
  const read = files.some(({ yaml }) => yaml.get('dataset').isGiven) && describeXmlMapping(files);
  const readRow = ({ field, property, sources, note }) => [field, code(property), steps(sources), note];
  const writtenRow = ({ element, sources, repeatable, note }) => [
    code(element),
    steps(sources),
    repeatable ? 'yes' : '',
    note,
  ];
  return [
    read && [
      '## Reading',
      table(['Field', 'In the graph', 'From the first that has a value', 'Notes'], read.rows.map(readRow)),
    ],
    read?.paths?.length > 0 && [
      '## Named paths',
      table(
        ['Name', 'XPath'],
        read.paths.map(({ name, path }) => [code(`$${name}`), code(path)]),
      ),
    ],
    written && [
      '## Writing',
      table(['Element', 'From the first that has a value', 'Repeats', 'Notes'], written.rows.map(writtenRow)),
    ],
    written?.decisions.length > 0 && bullets(written.decisions),
  ];
}

export function crosswalkPages() {
  return Promise.all(
    builtInMappings().map(async (name) => {
      const files = await mappingFiles(name);
      const { yaml } = files.at(-1);
      const [source, parent] = [settingOf(files, 'source').optionalText(), yaml.get('extends').optionalText()];
      const decisions = yaml.get('decisions').texts();
      const isXml = settingOf(files, 'syntax').value === 'xml' || yaml.get('write').isGiven;
      const text = page(
        `${code(name)}: ${settingOf(files, 'title').text()}`,
        [
          `The rules of [mappings/${name}.yaml](../../mappings/${name}.yaml).`,
          source && `They follow: ${source}.`,
          parent &&
            `They extend those of [${parent}](${parent}.md), whose decisions hold unless this page says otherwise.`,
        ]
          .filter(Boolean)
          .join(' '),
        decisions.length > 0 && ['## Decisions', bullets(decisions)],
        isXml ? xmlBlocks(files) : jsonBlocks(files),
      );
      return [`docs/crosswalks/${name}.md`, text];
    }),
  );
}
