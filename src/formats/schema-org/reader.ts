import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import type { Resource } from '../../graph/graph.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { NodeRules } from '../../mapping/rules.js';
import type { FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { decode } from '../../syntax/decode.js';
import { parseSpan } from '../../syntax/json/parse.js';
import { jsonSpans, type JsonSpan } from '../../syntax/json/spans.js';
import { Source } from '../../syntax/source.js';
import type { Lifted, Reader } from '../format.js';
import { jsonReader, liftJson } from '../json/reader.js';
import { isObject, Reshaped } from '../json/reshape.js';
import { Markup } from './normalise.js';

/** Each JSON-LD script of a page, as a text in which it stands at its own line and column. */
async function scriptsOf(html: string): Promise<{ text: string; line: number; column: number }[]> {
  const { Parser } = await import('htmlparser2');
  const scripts: { text: string; line: number; column: number }[] = [];
  let [start, counted, line] = [-1, 0, 1];
  const parser = new Parser({
    onopentag(name, { type = '' }) {
      if (name === 'script' && /^\s*application\/ld\+json/i.test(type)) start = parser.endIndex + 1;
    },
    onclosetag(name) {
      if (name !== 'script' || start < 0) return;
      for (; counted < start; counted++) if (html[counted] === '\n') line++;
      const text = html
        .slice(start, Math.max(start, parser.startIndex))
        .replace(/^\s{0,200}(?:\/\/ ?)?(?:<!\[CDATA\[|<!--)|(?:\/\/ ?)?(?:\]\]>|-->)\s{0,200}$/g, (wrapper) =>
          wrapper.replace(/\S/g, ' '),
        );
      scripts.push({ text, line, column: start - html.lastIndexOf('\n', start - 1) });
      start = -1;
    },
  });
  parser.end(html);
  return scripts;
}

function tidy(record: Resource): void {
  for (const distribution of record.resources(dcat('distribution'))) {
    const link = distribution.first(dcat('downloadURL'));
    if (link && link === distribution.first(dcat('accessURL'))) distribution.take(dcat('downloadURL'));
  }
  // Google reads only `creator`, so a publisher is often repeated there.
  const name = (agent: Resource): string =>
    JSON.stringify(
      [...agent.properties].map(([key, all]) => [
        key,
        all.map(({ object }) => object.termType === 'BlankNode' || object.value),
      ]),
    );
  const [publisher] = record.resources(dct('publisher'));
  const [creator, ...others] = record.resources(dct('creator'));
  if (publisher && creator && others.length === 0 && name(creator) === name(publisher)) record.take(dct('creator'));
}

export function schemaOrgReader(settings: Settings): Reader<JsonSpan> {
  const mapping = loadMapping(mappingFiles('schema-org', settings));
  const json = jsonReader(mapping, settings);
  const reading = { format: 'schema-org', afterLift: tidy };
  return {
    async *split(source, context) {
      const file = source.name;
      if (!decode(source.head, settings.encoding).text.trimStart().startsWith('<'))
        return yield* json.split(source, context);
      const page = decode(await source.whole(settings.limits, 'record'), settings.encoding);
      if (page.guessed) context.notes.add('encoding', originAt({ file, line: 1 }), { detail: page.encoding });
      const scripts = await scriptsOf(page.text);
      if (scripts.length === 0)
        throw new CrosswalkError('This is an HTML page with no JSON-LD in it.', { file, line: 1 });
      for (const { text, line, column } of scripts) {
        try {
          for await (const span of jsonSpans(
            file,
            Source.of(file, text).chunks(),
            [],
            settings.limits,
            context.notes,
          )) {
            yield { ...span, line: span.line + line - 1, column: span.column + (span.line === 1 ? column - 1 : 0) };
          }
        } catch (error) {
          if (!(error instanceof CrosswalkError)) throw error;
          const position = { file, line: line + (error.position?.line ?? 1) - 1 };
          context.notes.add('unreadable-record', originAt(position), { detail: error.reason });
        }
      }
    },
    lift(span) {
      let notes = new Notes();
      const document = parseSpan(span, settings.limits, notes);
      const markup = new Markup(document);
      const lift = (node: NodeRules, source: FoundObject): Lifted => {
        const lifted = liftJson(mapping, node, source, reading, notes);
        notes = new Notes();
        return lifted;
      };
      const catalogs = span.gaps && isObject(document) ? [document] : markup.find('DataCatalog');
      const datasets = markup.find('Dataset');
      // Whatever stands in a catalog's list is meant as a dataset, with or without its type.
      if (datasets.length === 0 && span.path.startsWith('dataset') && isObject(document)) datasets.push(document);
      return [
        ...datasets.map((dataset) => lift(mapping.dataset, markup.plain(dataset))),
        ...catalogs.map((catalog) => {
          const own = new Reshaped(catalog);
          for (const key of Object.keys(own.value)) if (/(?:^|[:/])dataset$/.test(key)) own.take(key);
          return lift(mapping.nodes.get('catalog') as NodeRules, markup.plain(own));
        }),
      ];
    },
  };
}
