import { jsonForScript } from '../../findings/escape.js';
import type { Resource } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat } from '../../graph/vocabulary.js';
import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { Settings } from '../../mapping/settings.js';
import type { JsonObject } from '../../syntax/json-value.js';
import type { Writer } from '../format.js';
import { jsonWriter } from '../json/writer.js';
import { prepareAgents } from './agents.js';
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

export async function schemaOrgWriter(settings: Settings): Promise<Writer<string>> {
  const json = jsonWriter(loadMapping(await mappingFiles('schema-org', settings)), settings, {
    prepare(record, context) {
      dropRepeatedLinks(record);
      prepareAgents(record, context);
    },
    finish: compact,
    envelope: (catalog) => ({ ...CONTEXT, ...catalog }),
  });
  const snippet = SNIPPETS[settings.syntax ?? 'jsonld'];
  if (snippet) {
    return {
      ...json,
      mediaType: 'text/html',
      extension: '.html',
      alone: snippet,
      open: () => ({
        *assemble(parts) {
          for (const part of parts) yield snippet(part);
        },
      }),
    };
  }
  const alone = (part: string): string => `${JSON.stringify(standalone(part), null, 2)}\n`;
  return {
    ...json,
    mediaType: 'application/ld+json',
    extension: '.jsonld',
    alone,
    open(catalog, context) {
      const { assemble } = json.open(catalog, context);
      return {
        assemble(parts) {
          const [first, second] = parts;
          return !catalog && first !== undefined && second === undefined ? [alone(first)] : assemble(parts);
        },
      };
    },
  };
}
