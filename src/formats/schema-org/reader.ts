import { CrosswalkError } from '../../findings/error.js';
import { excerpt, Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { NodeRules } from '../../mapping/rules.js';
import type { FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { decode } from '../../syntax/decode.js';
import { quoteJson } from '../../syntax/json-value.js';
import { jsonHead } from '../../syntax/json/mend.js';
import { parseSpan } from '../../syntax/json/parse.js';
import { unwrapScript } from '../../syntax/json/script.js';
import type { JsonSpan } from '../../syntax/json/spans.js';
import { Source } from '../../syntax/source.js';
import type { Lifted, Reader } from '../format.js';
import { liftJson } from '../json/reader.js';
import { isObject, itemsOf, Reshaped } from '../json/reshape.js';
import { linkedSpans } from './linked.js';
import { Markup } from './normalise.js';
import { tidy } from './tidy.js';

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
      const text = html.slice(start, Math.max(start, parser.startIndex));
      scripts.push({ text, line, column: start - html.lastIndexOf('\n', start - 1) });
      start = -1;
    },
  });
  parser.end(html);
  return scripts;
}

export async function schemaOrgReader(settings: Settings): Promise<Reader<JsonSpan>> {
  const mapping = loadMapping(await mappingFiles('schema-org', settings));
  const reading = { format: 'schema-org', afterLift: tidy };
  return {
    async *split(source, context) {
      const file = source.name;
      const head = decode(source.head, settings.encoding).text.trimStart();
      if (!head.startsWith('<') || jsonHead(head)) {
        const encoding = source.encoding();
        if (encoding) context.notes.add('encoding', originAt({ file, line: 1 }), { detail: encoding });
        return yield* linkedSpans(
          file,
          source.utf8(settings.encoding),
          mapping.records,
          settings.limits,
          context.notes,
        );
      }
      const page = decode(await source.whole(settings.limits, 'record'), settings.encoding);
      if (page.guessed) context.notes.add('encoding', originAt({ file, line: 1 }), { detail: page.encoding });
      const scripts = await scriptsOf(page.text);
      if (scripts.length === 0)
        throw new CrosswalkError('This is an HTML page with no JSON-LD in it.', { file, line: 1 });
      for (const { text, line, column } of scripts) {
        try {
          const start = { line, column };
          const json = unwrapScript(text, { file, ...start }, page.text, context.notes);
          yield* linkedSpans(file, Source.of(file, json).chunks(), [], settings.limits, context.notes, { start });
        } catch (error) {
          if (!(error instanceof CrosswalkError)) throw error;
          const position = error.position ?? { file, line };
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
      const owns = catalogs.map((catalog) => new Reshaped(catalog));
      const listed = owns.flatMap((own) =>
        Object.keys(own.value).flatMap((key) => (/(?:^|[:/])dataset$/.test(key) ? itemsOf(own.take(key)) : [])),
      );
      if (/^dataset\b/i.test(span.path)) listed.push(document);
      const datasets = new Map(markup.find('Dataset').map((dataset) => [dataset.value, dataset]));
      for (const item of listed) {
        const dataset = markup.listed(item);
        const detail = `The catalog only links to this dataset: ${excerpt(quoteJson(item.value))}. Read its own page.`;
        if (dataset) datasets.set(dataset.value, dataset);
        else if (item === document) throw new CrosswalkError(detail, item.origin.position());
        else notes.add('unreadable-record', item.origin, { detail });
      }
      return [
        ...owns.map((own) => lift(mapping.nodes.get('catalog') as NodeRules, markup.plain(own))),
        ...[...datasets.values()].map((dataset) => lift(mapping.dataset, markup.plain(dataset))),
      ];
    },
  };
}
