import type * as Yaml from 'yaml';
import yaml from '#generated/lazy/yaml.cjs';
import { CrosswalkError, messageOf } from '../findings/error.js';
import type { Position } from '../findings/finding.js';
import { unknownName } from '../findings/suggest.js';
import { builtInModule } from './built-in.js';
import { decode } from './decode.js';
import { isJsonObject, type Json } from './json-value.js';
import { bytesOfFile, nameOf, type FileAccess, type UserFile } from './user-files.js';
import { findYamlSlip } from './yaml-slips.js';

/** Where a value of a built-in file stands, and where those inside it do. */
type Places = [line: number, column: number, inside?: Record<string, Places>];

/** A value in a YAML file. Asking it for a type that it doesn't have is an error with its line. */
export class YamlValue {
  private constructor(
    readonly value: Json | undefined,
    private readonly path: readonly (string | number)[],
    private readonly locate: (path: readonly (string | number)[]) => Position,
    /** A pasted character on a line. YAML takes it for text, so it is a fault only where the value then fails. */
    private readonly slipOn: (line: number) => CrosswalkError | undefined = () => undefined,
    /** Present when it is put together of others, which each have their own line. */
    private readonly parts?: YamlValue[] | Map<string, YamlValue>,
  ) {}

  static async read(given: UserFile, files?: FileAccess): Promise<YamlValue> {
    const file = nameOf(given);
    const { text, guessed } = decode(bytesOfFile(given, files));
    if (guessed) throw new CrosswalkError('This file is not UTF-8. Save it as UTF-8.', { file });
    return YamlValue.parse(text.replace(/\r\n?/g, '\n'), file);
  }

  /** Reads a file of the package. The build has parsed it: loading and running the YAML parser takes 0.1 s. */
  static async readBuiltIn(file: string): Promise<YamlValue> {
    const { json = '', places = '' } = await builtInModule(file);
    let top: Places | undefined;
    return new YamlValue(JSON.parse(json) as Json, [], (path) => {
      let place = (top ??= JSON.parse(places) as Places);
      for (const step of path)
        place = place[2] && Object.hasOwn(place[2], step) ? (place[2][step] as Places) : [place[0], place[1]];
      return { file, line: place[0], column: place[1] };
    });
  }

  static parse(text: string, file: string): YamlValue {
    const { LineCounter, parseDocument, isMap, isScalar, isSeq } = yaml();
    const lineCounter = new LineCounter();
    const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
    const at = (offset: number): Position => {
      const { line, col } = lineCounter.linePos(offset);
      return { file, line, column: col };
    };
    const [error] = document.errors;
    const slipFrom = (offset = 0): CrosswalkError | undefined => {
      const slip = findYamlSlip(text, document, offset);
      return slip && new CrosswalkError(`This can't be read as YAML: ${slip.reason}.`, at(slip.offset));
    };
    const slipOn = (line: number): CrosswalkError | undefined => {
      const slip = slipFrom(lineCounter.lineStarts[line - 1]);
      return slip?.position?.line === line ? slip : undefined;
    };
    if (error) throw slipFrom() ?? new CrosswalkError(`This is not valid YAML: ${error.message}.`, at(error.pos[0]));
    const locate = (path: readonly (string | number)[]): Position => {
      let [node, offset]: [unknown, number] = [document.contents, 0];
      for (const step of path) {
        const pair = isMap(node)
          ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
          : undefined;
        node = isSeq(node) ? node.items[Number(step)] : pair?.value;
        offset = ((pair?.key ?? node) as Yaml.Node | undefined)?.range?.[0] ?? offset;
      }
      return at(offset);
    };
    try {
      return new YamlValue(document.toJS() as Json, [], locate, slipOn);
    } catch (cause) {
      throw new CrosswalkError(`This is not valid YAML: ${messageOf(cause)}.`, at(0));
    }
  }

  /** Another value with the line of this one. */
  replacedBy(value: Json | undefined, parts?: YamlValue[] | Map<string, YamlValue>): YamlValue {
    return new YamlValue(value, this.path, this.locate, this.slipOn, parts);
  }

  get isGiven(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  position(): Position {
    return this.locate(this.path);
  }

  fail(reason: string): never {
    const position = this.position();
    const slip = this.slipOn(position.line ?? 1);
    throw slip ? new CrosswalkError(`${slip.reason} ${reason}`, slip.position) : new CrosswalkError(reason, position);
  }

  get(key: string): YamlValue {
    if (this.parts instanceof Map) return this.parts.get(key) ?? this.replacedBy(undefined);
    const value = isJsonObject(this.value) && Object.hasOwn(this.value, key) ? this.value[key] : undefined;
    return new YamlValue(value, [...this.path, key], this.locate, this.slipOn);
  }

  /** @param known The keys that may stand here; any other is an error. */
  entries(known?: readonly string[]): [string, YamlValue][] {
    if (!this.isGiven) return [];
    if (!isJsonObject(this.value)) return this.#wanted('a set of "key: value" lines');
    return (this.parts instanceof Map ? [...this.parts.keys()] : Object.keys(this.value)).map((key) => {
      if (known && !known.includes(key)) this.get(key).fail(unknownName('key', key, known));
      return [key, this.get(key)];
    });
  }

  /** A list's items. One value counts as a list of one. */
  items(): YamlValue[] {
    if (Array.isArray(this.parts)) return this.parts;
    if (!Array.isArray(this.value)) return this.isGiven ? [this] : [];
    return this.value.map((item, index) => new YamlValue(item, [...this.path, index], this.locate, this.slipOn));
  }

  text(): string {
    return typeof this.value === 'string' || typeof this.value === 'number' ? String(this.value) : this.#wanted('text');
  }

  optionalText(): string | undefined {
    return this.isGiven ? this.text() : undefined;
  }

  texts(): string[] {
    return this.items().map((item) => item.text());
  }

  flag(): boolean {
    return !this.isGiven ? false : typeof this.value === 'boolean' ? this.value : this.#wanted('true or false');
  }

  oneOf<Name extends string>(what: string, names: readonly Name[]): Name {
    const text = this.text();
    return names.find((name) => name === text) ?? this.fail(unknownName(what, text, names));
  }

  /** Refuses a file of a later release. One that states no version is of the first. */
  checkVersion(what: string, version: number): void {
    const given = this.get('version');
    if (!given.isGiven || String(given.value) === String(version)) return;
    given.fail(`This release reads ${what} of version ${version}. Upgrade crosswalk, or correct the version.`);
  }

  #wanted(what: string): never {
    const name = this.path.findLast((step) => typeof step === 'string');
    return this.fail(`${name === undefined ? 'The file' : `"${name}"`} must be ${what}.`);
  }
}
