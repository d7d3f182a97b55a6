import { createWriteStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Parser } from 'n3';
import { CrosswalkError } from '../../findings/error.js';
import type { Summary } from '../../findings/finding.js';
import { excerpt } from '../../findings/notes.js';
import { counted } from '../../findings/text.js';
import { decodeUtf8 } from '../../graph/bytes.js';
import { graphOf } from '../../graph/dataset.js';
import type { Graph, Resource } from '../../graph/graph.js';
import { objectsOf } from '../../graph/statements.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import type { Inputs } from '../../pipeline/inputs.js';
import { jobOf } from '../../pipeline/job.js';
import type { ConvertOptions, SiteDefaults } from '../../pipeline/options.js';
import type { Output } from '../../pipeline/output.js';
import { nodeHost, run, type Network } from '../../node/host.js';
import type { Listeners, Run } from '../../pipeline/run.js';
import { limitsOf } from '../../syntax/limits.js';
import { readPackageFile } from '../../node/package-files.js';
import { describe, wordingOf } from './describe.js';
import { entryOf, indexFiles, type Entry } from './index-pages.js';
import { landingPage } from './landing.js';
import type { Site } from './layout.js';
import { pageNamer } from './names.js';
import { Replay } from './replay.js';

export interface SiteOptions extends Omit<ConvertOptions, 'to' | 'syntax'>, SiteDefaults {
  /** The address at which the site will be published. */
  base: string;
}

function baseOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !/[?#]/.test(text) && !url.username && !url.password) {
    return url.href.replace(/\/?$/, '/');
  }
  throw new CrosswalkError('--base needs the address at which the site will stand, such as https://data.example.org/.');
}

function parseTurtle(bytes: Uint8Array): Graph {
  return graphOf(new Parser().parse(Buffer.from(bytes).toString()));
}

/** Nothing where several stand side by side, since none of them speaks for all datasets. */
function onlyCatalogIn(graph: Graph): Resource | undefined {
  const catalogs = new Set(graph.subjects().filter((one) => one.isA(dcat('Catalog'))));
  const [first] = catalogs;
  const own = new Set(first && [first]);
  for (const one of own) for (const part of objectsOf(one)) if (catalogs.has(part)) own.add(part);
  return own.size === catalogs.size ? first : undefined;
}

/** The catalog's own description leads the document, and no chunk ends inside it. */
async function siteOf(turtle: Output, { base, lang }: SiteOptions): Promise<Site> {
  const first = await turtle.chunks().next();
  const catalog = first.done ? undefined : onlyCatalogIn(parseTurtle(first.value));
  const [title, description] = ['title', 'description'].map((name) => catalog && wordingOf(catalog, dct(name), lang));
  return { base, title: title?.text ?? `Data at ${new URL(base).host}`, description: description?.text };
}

/** @param dataJson What came of checking the site's data.json. */
function siteHints({ groups }: Run, dataJson: Summary): string[] {
  const withheld = groups.find(({ code }) => code === 'not-public')?.count;
  const dropped = groups.find(({ code }) => code === 'own-key-dropped')?.fields.map(({ field }) => field);
  const { errors, profile } = dataJson;
  return [
    withheld &&
      `Not published: ${counted(withheld, 'non-public record')}. To publish such too, add --include-non-public.`,
    dropped && `Not published: ${excerpt(dropped.join(', '))}. To publish these too, add --own-keys keep.`,
    errors &&
      profile &&
      `The site's data.json has ${counted(errors, 'error')} by ${profile}; crosswalk validate lists them.`,
    groups.some(({ code }) => code === 'not-written') && 'What schema.org has no place for is still in catalog.ttl.',
  ].filter((hint) => typeof hint === 'string');
}

/**
 * Each kind of file comes from a conversion of its own, and so holds just what `convert` would write.
 * The one that is checked and reported is that of the snippets, and it decides which records are published.
 */
class Builder {
  /** The records' page names, by IRI. */
  readonly #names = new Map<string, string>();
  #folder: string | undefined;

  constructor(
    private readonly openDraft: () => string,
    private readonly replay: Replay,
    private readonly options: SiteOptions,
    private readonly hooks: Listeners & Network,
  ) {}

  async build(): Promise<Run> {
    const result = await run(this.replay.inputs(), { ...this.options, to: 'schema-org', syntax: 'script' }, this.hooks);
    if (!result.output) return result;
    try {
      const nameOf = pageNamer();
      for (const { iri, identifier } of result.output.records()) this.#names.set(iri, nameOf(identifier ?? iri));
      const snippets = result.output;
      await this.#convert({ to: 'dcat', syntax: 'turtle' }, (turtle) => this.#writePages(turtle, snippets));
      await this.#convert({ to: 'dcat', syntax: 'jsonld' }, (jsonLd) => this.#writeJsonLd(jsonLd));
      const profile = result.summary.completeness['pod:bureauCode'] ? 'dcat-us' : 'dcat-us-non-federal';
      const { summary } = await this.#convert({ to: 'dcat-us', profile, validate: this.options.validate }, (json) =>
        this.#writeStream('data.json', json.chunks(new Set(this.#names.keys()))),
      );
      return { ...result, hints: siteHints(result, summary) };
    } catch (error) {
      result.output.close();
      throw error;
    }
  }

  async #convert(target: ConvertOptions, use: (output: Output) => Promise<void>): Promise<Run> {
    const unchecked = { profile: undefined, shapes: [], vocabulary: [], validate: false, onInvalid: 'keep' } as const;
    const hooks = { ...this.hooks, onFinding: undefined };
    const result = await run(this.replay.inputs(), { ...this.options, ...unchecked, ...target }, hooks);
    try {
      await use(result.output as Output);
    } finally {
      result.output?.close();
    }
    return result;
  }

  /** The records of an output that are published, each as a document of its own. */
  async *#published(output: Output): AsyncGenerator<{ iri: string; name: string; bytes: Uint8Array }> {
    for (const { iri, part } of output.records()) {
      const name = this.#names.get(iri);
      if (name !== undefined) yield { iri, name, bytes: await output.alone(part) };
    }
  }

  async #writePages(turtle: Output, snippets: Output): Promise<void> {
    const site = await siteOf(turtle, this.options);
    const entries: Entry[] = [];
    const inStep = this.#published(snippets);
    for await (const { iri, name, bytes } of this.#published(turtle)) {
      const snippet = await inStep.next();
      if (snippet.done || snippet.value.iri !== iri) throw new TypeError(`${iri} has no snippet.`);
      const dataset = describe(parseTurtle(bytes).named(iri), this.options.lang);
      this.#write(`metadata/${name}.ttl`, bytes);
      this.#write(`datasets/${name}.html`, landingPage(site, name, dataset, decodeUtf8(snippet.value.bytes)));
      // A copy, because a slice of a string keeps all of the record's Turtle in memory.
      entries.push(structuredClone(entryOf(name, dataset)));
    }
    await this.#writeStream('catalog.ttl', turtle.chunks(new Set(this.#names.keys())));
    for (const [path, content] of indexFiles(site, entries)) {
      await this.#writeStream(path, typeof content === 'string' ? [content] : content);
    }
    for (const name of ['site.css', 'search.js']) this.#write(`assets/${name}`, readPackageFile(`web/site/${name}`));
  }

  async #writeJsonLd(jsonLd: Output): Promise<void> {
    for await (const { name, bytes } of this.#published(jsonLd)) this.#write(`metadata/${name}.jsonld`, bytes);
  }

  /** The draft is made with its first file, so that nothing is on disk while the input is checked. */
  #pathOf(name: string): string {
    return join((this.#folder ??= this.openDraft()), name);
  }

  #write(path: string, content: string | Uint8Array): void {
    writeFileSync(this.#pathOf(path), content);
  }

  #writeStream(path: string, pieces: Iterable<string> | AsyncIterable<Uint8Array>): Promise<void> {
    return pipeline(pieces, createWriteStream(this.#pathOf(path)));
  }
}

/** Writes a site into a `SiteFolder`'s draft. Returns the run that made the snippets; with no output, nothing is written. */
export async function buildSite(
  inputs: Inputs,
  draft: () => string,
  given: SiteOptions,
  hooks: Listeners & Network,
): Promise<Run> {
  const base = baseOf(given.base);
  // A wrong option is refused before any input is read.
  const { lang } = (await jobOf({ ...given, base, to: 'schema-org' }, nodeHost())).settings;
  const replay = new Replay();
  try {
    await replay.record(inputs, limitsOf(given.limits), nodeHost(hooks));
    return await new Builder(draft, replay, { ...given, base, lang, dropsColumns: true }, hooks).build();
  } finally {
    replay.close();
  }
}
