import { unknownName } from '../findings/suggest.js';
import { PREFIXES } from '../graph/vocabulary.js';
import { isBuiltIn, type RdfFile } from '../shacl/files.js';
import { compilePattern } from '../shacl/pattern.js';
import { isJsonObject } from '../syntax/json-value.js';
import { isYamlFile, type FileAccess, type UserFile } from '../syntax/user-files.js';
import { YamlValue } from '../syntax/yaml.js';
import { codeList } from '../values/code-list.js';
import { loadListRule } from './code-lists.js';
import type { Profile } from './profile.js';
import { readStep, type Adaptation } from './step.js';

export type ProfileSource = { builtIn: string } | UserFile;

export interface ProfileContext {
  files?: FileAccess;
  /** Finds what `extends` names, among `names`. */
  named(name: string): ProfileSource | undefined;
  names: readonly string[];
  adaptations: Record<string, Adaptation>;
  /** The formats that can be written. With these, `format` is checked. */
  formats?: readonly { name: string; isRdf?: boolean }[];
}

const VERSION = 1;
/** These work on a record's graph, which is not what the shapes of a format outside RDF see. */
const FOR_RDF = ['codeLists', 'adapt', 'derive', 'finish'];
const KEYS = `version name title shortTitle extends format prefixes shapes checkWith recommended needsParents needsUtf8
  keepsUnlinked defaults ${FOR_RDF.join(' ')}`.split(/\s+/);

export const builtInProfiles = codeList<string>('profiles');

/** Reads a profile and its parents, but not yet their shapes. A mistake is a `CrosswalkError` with its line. */
export function loadProfile(source: ProfileSource, context: ProfileContext): Promise<Profile> {
  return load(source, context, []);
}

/** @param children The files that extend this one. */
async function load(source: ProfileSource, context: ProfileContext, children: ProfileSource[]): Promise<Profile> {
  const { files, formats } = context;
  const yaml = await (isBuiltIn(source)
    ? YamlValue.readBuiltIn(`shapes/${source.builtIn}.yaml`)
    : YamlValue.read(source, files));
  yaml.checkVersion('profiles', VERSION);
  if (yaml.entries(KEYS).length === 0) yaml.fail('This profile is empty. Give it "extends" or "shapes".');
  const paths = typeof source === 'string' && files ? [files.resolve(source)] : [];
  const prefixes = new Map(Object.entries<string>(PREFIXES));
  for (const [prefix, iri] of yaml.get('prefixes').entries()) prefixes.set(prefix, iri.text());

  function iriOf(at: YamlValue, name = at.text()): string {
    const [, prefix = '', rest = ''] =
      /^([^:]*):(.*)$/.exec(name) ?? at.fail(`Write ${name} as an IRI or prefix:name.`);
    const base = rest.startsWith('//') || prefix === 'urn' ? `${prefix}:` : prefixes.get(prefix);
    if (base === undefined) at.fail(`The prefix "${prefix}" is not known. Declare it under "prefixes".`);
    return /[\0- <>"{}|^`\\]/.test(base + rest) ? at.fail(`${JSON.stringify(name)} is not an IRI.`) : base + rest;
  }

  function pathOf(at: YamlValue): string {
    // The name of content is only a label, so nothing lies beside it.
    if (typeof source !== 'string' || !files) at.fail('A profile that is given as content can name no file.');
    const path = files.resolve(at.text(), source);
    if (!files.isFile(path)) at.fail(`There is no file ${at.text()} beside this profile.`);
    paths.push(path);
    return path;
  }

  const shapesAt = (key: string): RdfFile[] =>
    yaml
      .get(key)
      .items()
      .map((item, index) => {
        if (!isJsonObject(item.value)) return isBuiltIn(source) ? { builtIn: `shapes/${item.text()}` } : pathOf(item);
        item.entries(['content']);
        return { name: `${item.position().file} (${key} ${index + 1})`, content: item.get('content').text() };
      });

  async function parentAt(at: YamlValue): Promise<Profile> {
    const parent = isYamlFile(at.text()) ? pathOf(at) : context.named(at.text());
    if (parent === undefined) at.fail(unknownName('profile', at.text(), context.names));
    if (children.includes(parent)) at.fail('These profiles extend each other in a circle.');
    return load(parent, context, [...children, parent]);
  }

  const parent = yaml.get('extends').isGiven ? await parentAt(yaml.get('extends')) : undefined;
  const fileName = isBuiltIn(source) ? source.builtIn : yaml.position().file.replace(/^.*[/\\]|\.ya?ml$/gi, '');
  const name = yaml.get('name').optionalText() ?? fileName;
  const title = yaml.get('title').optionalText() ?? name;
  const shortTitle = yaml.get('shortTitle').optionalText() ?? title;
  const format = yaml.get('format').optionalText() ?? parent?.format ?? 'dcat';
  if (formats) checkFormat(yaml, format, formats);

  const [shapes, checkWith] = [shapesAt('shapes'), shapesAt('checkWith')];
  const judge = checkWith.length > 0 ? undefined : parent;
  const flag = (key: string, inherited = false): boolean => (yaml.get(key).isGiven ? yaml.get(key).flag() : inherited);
  const stepAt = (at: YamlValue): Profile['adapt'][number] => readStep(at, context.adaptations, iriOf);
  const codeLists = new Map(parent?.codeLists);
  const steps = isBuiltIn(source) ? [] : ['adapt', 'finish'].flatMap((key) => yaml.get(key).items());
  const replaced = steps
    .flatMap((at) => ['replace', 'as-text'].map((step) => at.get(step).get('property')))
    .flatMap((at) => (at.isGiven ? iriOf(at) : []));
  if (yaml.get('codeLists').value === false) codeLists.clear();
  else {
    for (const [property, at] of yaml.get('codeLists').entries()) {
      if (at.value === false) codeLists.delete(iriOf(at, property));
      else
        codeLists.set(
          iriOf(at, property),
          await loadListRule(at, { iriOf, pathOf, files, isBuiltIn: isBuiltIn(source) }),
        );
    }
  }
  const ownLists = [...codeLists.values()].filter((rule) => !rule.isBuiltIn);
  const derive = new Map(parent?.derive);
  for (const [type, at] of yaml.get('derive').entries())
    derive.set(iriOf(at, type), [...(derive.get(iriOf(at, type)) ?? []), ...at.items().map(stepAt)]);
  const defaults = new Map(parent?.defaults);
  for (const [key, at] of yaml.get('defaults').entries()) {
    at.entries(['pattern', 'must']);
    const pattern =
      compilePattern(at.get('pattern').text(), '') ?? at.get('pattern').fail('This is no regular expression.');
    defaults.set(key, { pattern, must: at.get('must').text() });
  }
  const checked = [...(judge?.checked ?? []), ...checkWith, ...shapes];
  if (checked.length + codeLists.size === 0) yaml.fail('This profile checks nothing. Give it "extends" or "shapes".');
  const recommended = [...(judge?.recommended ?? []), ...shapesAt('recommended')];
  return {
    name,
    title,
    shortTitle,
    format,
    isRdf: formats?.find((one) => one.name === format)?.isRdf ?? !formats,
    needsParents: flag('needsParents', parent?.needsParents),
    needsUtf8: flag('needsUtf8', parent?.needsUtf8),
    // The parent can't vouch for rules that it doesn't know.
    keepsUnlinked: flag('keepsUnlinked', judge?.keepsUnlinked === true && shapes.length + ownLists.length === 0),
    paths: [...new Set([...paths, ...(parent?.paths ?? [])])],
    files,
    checked,
    recommended,
    fitted: [...(parent?.fitted ?? []), ...shapes.map((file) => ({ file, by: shortTitle }))],
    defaults,
    codeLists,
    replaced: [...(parent?.replaced ?? []), ...replaced],
    adapt: [...(parent?.adapt ?? []), ...yaml.get('adapt').items().map(stepAt)],
    derive,
    finish: [...(parent?.finish ?? []), ...yaml.get('finish').items().map(stepAt)],
  };
}

function checkFormat(yaml: YamlValue, name: string, formats: NonNullable<ProfileContext['formats']>): void {
  const names = formats.map((one) => one.name);
  const { isRdf } = formats[names.indexOf(name)] ?? yaml.get('format').fail(unknownName('format', name, names));
  const key = FOR_RDF.find((one) => yaml.get(one).isGiven);
  if (key && !isRdf) yaml.get(key).fail(`"${key}" is for formats in RDF, and ${name} is none. Use a mapping.`);
}
