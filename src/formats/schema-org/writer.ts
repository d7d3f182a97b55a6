import { jsonForScript } from '../../findings/escape.js';
import type { Resource } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat } from '../../graph/vocabulary.js';
import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { Settings } from '../../mapping/settings.js';
import type { JsonObject } from '../../syntax/json-value.js';
import { catalogsIn, MAIN_CATALOG, type Writer } from '../format.js';
import { jsonWriter } from '../json/writer.js';
import { prepareAgents } from './agents.js';
import { severalCatalogs, textsOf, type Part } from './catalogs.js';
import { microdata } from './microdata.js';

const CONTEXT = { '@context': 'https://schema.org/' };
const ALWAYS_LISTS = new Set(['keywords', 'distribution']);

/** A `url` that repeats the `contentUrl` says that the link is not a download. */
function dropRepeatedLinks(record: Resource): void {
  for (const distribution of record.resources(dcat('distribution'))) {
    const download = distribution.first(dcat('downloadURL'))?.value;
    removeWhere(distribution, dcat('accessURL'), ({ object }) => object.value === download);
  }
}

/** In JSON-LD a list of one is the same as its value, which is how people write it. */
function compact(dataset: JsonObject): JsonObject {
  const entries = Object.entries(dataset).map(([key, value]) => {
    return [key, Array.isArray(value) && value.length === 1 && !ALWAYS_LISTS.has(key) ? value[0] : value] as const;
  });
  return Object.fromEntries(entries);
}

function standalone(part: string): JsonObject {
  return { ...CONTEXT, ...(JSON.parse(part) as JsonObject) };
}

const SNIPPETS: Record<string, (part: string) => string> = {
  script: (part) => `<script type="application/ld+json">\n${jsonForScript(standalone(part), 2)}\n</script>\n`,
  microdata: (part) => microdata(standalone(part)),
};

export async function schemaOrgWriter(settings: Settings): Promise<Writer<Part>> {
  const mapping = loadMapping(await mappingFiles('schema-org', settings));
  const bare = jsonWriter(mapping, settings);
  const json = jsonWriter(mapping, settings, {
    prepare(record, context) {
      dropRepeatedLinks(record);
      prepareAgents(record, context);
    },
    finish: compact,
    envelope: (catalog) => ({ ...CONTEXT, ...catalog }),
  });
  const render: Writer<Part>['render'] = (record, context) => {
    const { checked, part } = json.render(record, context);
    const keys = context.listings ? catalogsIn(context.listings) : [MAIN_CATALOG];
    return { checked, part: () => ({ json: part() as string, keys }) };
  };
  const snippet = SNIPPETS[settings.syntax ?? 'jsonld'];
  if (snippet) {
    return {
      render,
      mediaType: 'text/html',
      extension: '.html',
      alone: (part) => snippet(part.json),
      open: () => ({
        *assemble(parts) {
          for (const part of parts) yield snippet(part.json);
        },
      }),
    };
  }
  const alone = (part: Part): string => `${JSON.stringify(standalone(part.json), null, 2)}\n`;
  const open: Writer<Part>['open'] = (catalog, context) => {
    const { assemble } = json.open(catalog, context);
    return {
      assemble(parts) {
        const [first, second] = parts;
        return !catalog && first !== undefined && second === undefined ? [alone(first)] : assemble(textsOf(parts));
      },
    };
  };
  return {
    render,
    mediaType: 'application/ld+json',
    extension: '.jsonld',
    alone,
    open,
    openAll(all) {
      if (all.length === 1) return open(all[0].root, all[0]);
      const catalogs = all.map((one) => ({ keys: one.keys, document: bare.open(one.root, one) }));
      return { assemble: (parts) => severalCatalogs(CONTEXT, catalogs, parts) };
    },
  };
}
