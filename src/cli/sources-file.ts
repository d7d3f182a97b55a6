import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { loadReport } from '../node/reports.js';
import { nodeHost } from '../node/host.js';
import { isYamlFile } from '../syntax/user-files.js';
import { YamlValue } from '../syntax/yaml.js';
import { jobOf } from '../pipeline/job.js';
import type { ConvertOptions } from '../pipeline/options.js';
import { shownUrl } from '../remote/address.js';
import { RELEASE } from '../remote/release.js';
import type { SourceJob } from '../remote/sources/job.js';
import { LOCAL_FILES, readUserFile } from '../node/files.js';
import { flagsIn } from './config.js';
import { convertOptions, type Flags } from './flags.js';
import { extensionPaths } from './input-files.js';
import { isFolder, isSameFile } from './paths.js';
import { sourceOf, storeOptions, type HarvestFlags } from './remote-flags.js';

type AllFlags = Flags & HarvestFlags;

const VERSION = 1;
/** A name goes into paths and IRIs as it is. */
const NAME = /^[A-Za-z\d][\w.-]{0,99}$/;
const OF_THE_RUN = ['state', 'changes', 'queue', 'concurrency', 'quiet'];

/** A source as the file describes it, before the state file is asked about it. */
export interface Planned extends Omit<SourceJob, 'last' | 'roll' | 'fileRoll' | 'hasFile'> {
  /** Absent when it goes into a store. */
  output?: string;
  force: boolean;
}

/** The inner flags win. Naming a file or a store, they also set aside the other of the two. */
function merged(outer: AllFlags, inner: AllFlags): AllFlags {
  const place =
    inner.output === undefined && inner.store === undefined ? {} : { output: inner.output, store: inner.store };
  return {
    ...outer,
    ...inner,
    ...place,
    default: { ...outer.default, ...inner.default },
    limit: { ...outer.limit, ...inner.limit },
    context: (outer.context ?? inner.context) && { ...outer.context, ...inner.context },
  };
}

/** Workers start in other folders, and look for the same files. */
function withFullPaths(flags: AllFlags): AllFlags {
  const full = <Value>(value: Value): Value | string => (typeof value === 'string' ? resolve(value) : value);
  const { to, profile, mapping, plugin, frame, shapes, vocabulary, context } = flags;
  return {
    ...flags,
    to: isYamlFile(to) ? full(to) : to,
    profile: isYamlFile(profile) ? full(profile) : profile,
    plugin: plugin?.map(full),
    mapping: full(mapping),
    frame: full(frame),
    shapes: shapes?.map(full),
    vocabulary: vocabulary?.map(full),
    context: context && Object.fromEntries(Object.entries(context).map(([url, file]) => [url, full(file)])),
  };
}

/** Changes when anything does that could change the output, the user's mapping and shapes included. */
function settingsOf(
  { source, options, store }: Pick<SourceJob, 'source' | 'options' | 'store'>,
  extensions: string[],
): string {
  const { mapping, frame, shapes = [], vocabulary = [], jobs: _, ...rest } = options;
  const others = [...extensions.filter((path) => path !== mapping), ...Object.values(options.contexts ?? {})];
  const files = [mapping, frame, ...shapes, ...vocabulary, ...others].map((file) =>
    typeof file === 'string' ? hash('sha256', readUserFile(file)) : file,
  );
  return hash(
    'sha256',
    JSON.stringify([RELEASE, shownUrl(source.url), source.type, rest, files, store?.url, store?.graph]),
    'base64url',
  );
}

async function fileFor(name: string, output: string, options: ConvertOptions): Promise<string> {
  const { target, settings, registry } = await jobOf(options, nodeHost());
  const writer = target && (await registry.writer(target, settings));
  return resolve(isFolder(output) ? join(output, name + (writer?.extension ?? '')) : output);
}

async function plan(name: string, url: string, given: AllFlags): Promise<Planned> {
  const named = (text: string | undefined): string | undefined => text?.replaceAll('{name}', name);
  const flags = {
    ...withFullPaths(given),
    output: named(given.output),
    graph: named(given.graph),
    base: named(given.base),
  };
  const report = named(flags.report);
  if (report !== undefined) await loadReport(report);
  const extensions = await extensionPaths(flags);
  const common = {
    name,
    source: sourceOf(url, flags),
    report: report && resolve(report),
    acceptIncomplete: flags.acceptIncomplete ?? false,
    maxRemoved: flags.maxRemoved,
    force: flags.force ?? false,
  };
  if (flags.store !== undefined) {
    if (flags.output !== undefined) throw new CrosswalkError('Give the source an output or a store, not both.');
    if (flags.graph === undefined) throw new CrosswalkError('Give the source a graph of its own in the store.');
    const job = { ...common, ...(await storeOptions(flags.store, flags)) };
    await jobOf(job.options, nodeHost());
    return { ...job, settings: settingsOf(job, extensions) };
  }
  if (flags.output === undefined || flags.output === '-') {
    throw new CrosswalkError(
      'Give the source an output file, or a store and a graph. With -o FOLDER/, each gets a file there.',
    );
  }
  const job = { ...common, options: await convertOptions(flags) };
  return { ...job, output: await fileFor(name, flags.output, job.options), settings: settingsOf(job, extensions) };
}

/** The files that a source's results must not land on. */
async function filesInUse(path: string, flags: AllFlags): Promise<string[]> {
  const { state, changes, frame, shapes = [], vocabulary = [], context = {} } = flags;
  const settings = [frame, ...shapes, ...vocabulary, ...Object.values(context)];
  return [path, state, changes, ...settings, ...(await extensionPaths(flags))].filter(
    (file) => typeof file === 'string',
  );
}

/**
 * Reads and checks a whole sources file, so that a mistake shows before any server is asked. A source's own keys come
 * before the command line, and that before the keys at the top of the file.
 */
export async function readSources(
  path: string,
  command: Command,
  commandLine: AllFlags,
): Promise<{ flags: AllFlags & { state: string }; sources: Planned[] }> {
  if (!existsSync(path) && !/\.(?:ya?ml|json)$/i.test(path)) {
    throw new CrosswalkError(
      `${JSON.stringify(shownUrl(path))} is neither a file nor a URL that begins with http:// or https://.`,
    );
  }
  const file = await YamlValue.read(path, LOCAL_FILES);
  if (!file.get('sources').isGiven && file.get('dataset').isGiven)
    file.fail('This is a catalog, not a list of sources. Give a local catalog to `crosswalk convert`.');
  const given = merged(flagsIn(file, command, dirname(path), ['version', 'sources']), commandLine);
  const flags = { ...given, state: given.state ?? `${path.replace(/\.(?:ya?ml|json)$/i, '')}.state.jsonl` };
  if (flags.changes !== undefined && [path, flags.state].some((other) => isSameFile(other, flags.changes as string)))
    throw new CrosswalkError(`--changes would write over ${flags.changes}, which this run needs. Name another file.`);
  file.checkVersion('sources files', VERSION);
  const items = file.get('sources').items();
  if (items.length === 0) file.fail('List the sources under "sources", each with a name and a url.');
  const owners = new Map<string, string>();
  const sources: Planned[] = [];
  for (const item of items) {
    const own = flagsIn(item, command, dirname(path), ['name', 'url']);
    for (const key of OF_THE_RUN)
      if (key in own) item.get(key).fail(`"${key}" is for the whole run. Move it to the top of the file.`);
    const [name, url] = [item.get('name').text(), item.get('url').text()];
    if (!NAME.test(name)) item.get('name').fail('A name may hold letters, digits, dots, dashes and underscores.');
    const source = await plan(name, url, merged(flags, own)).catch((error: unknown) => {
      if (error instanceof CrosswalkError && !error.position) item.fail(error.reason);
      throw error;
    });
    const { output, report, store } = source;
    const inUse = await filesInUse(path, merged(flags, own));
    for (const target of [output, report]) {
      if (target !== undefined && inUse.some((other) => isSameFile(other, target)))
        item.fail(`This source would write over ${target}, which this run needs. Name another file.`);
    }
    const claims = [
      `the name ${name.toLowerCase()}`,
      output && `the file ${output}`,
      report && `the file ${report}`,
      store && `the graph ${store.graph} of ${shownUrl(store.url)}`,
    ];
    for (const claim of claims) {
      if (!claim) continue;
      if (owners.has(claim))
        item.fail(
          `The source "${owners.get(claim)}" has ${claim} too. Each needs its own; in a shared setting, write {name}.`,
        );
      owners.set(claim, name);
    }
    sources.push(source);
  }
  return { flags, sources };
}
