import { CrosswalkError } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';
import type { Input } from '../pipeline/inputs.js';
import type { ConvertOptions } from '../pipeline/options.js';
import { isUserFile } from '../syntax/user-files.js';

// prettier-ignore
const OPTIONS: Record<keyof ConvertOptions | 'onFinding' | 'onOutput' | 'onProgress' | 'signal', 0> = {
  to: 0, from: 0, syntax: 0, base: 0, graph: 0, defaults: 0, lang: 0, mapping: 0, frame: 0, profile: 0, shapes: 0,
  vocabulary: 0, failOn: 0, onInvalid: 0, validate: 0, screen: 0, ownContext: 0, publicOnly: 0, encoding: 0,
  dateOrder: 0, sheet: 0, hidden: 0, ownKeys: 0, fetchContexts: 0, limits: 0, jobs: 0, onFinding: 0, onOutput: 0,
  onProgress: 0, signal: 0, plugins: 0, plain: 0,
};

/** Flags that have no option, with what stands in their place. */
const FLAGS_ONLY = new Map([
  ['output', 'Write `bytes` of the result to a file, or take chunks with `onOutput`.'],
  ['report', 'The result has `findings` and `summary`.'],
  ['noValidate', 'Write `validate: false`.'],
  ['noScreen', 'Write `screen: false`.'],
]);

/** Types don't reach plain JavaScript, where a misspelt `publicOnly` would publish what it was meant to hold back. */
export function checkOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const instead = FLAGS_ONLY.get(name);
    if (instead) throw new CrosswalkError(`There is no option "${name}". ${instead}`);
    if (!Object.hasOwn(OPTIONS, name)) throw new CrosswalkError(unknownName('option', name, Object.keys(OPTIONS)));
    if (['shapes', 'vocabulary', 'plugins'].includes(name) && !Array.isArray(value))
      throw new CrosswalkError(`The option "${name}" takes a list.`);
    if (['to', 'profile', 'mapping'].includes(name) && !isUserFile(value))
      throw new CrosswalkError(`The option "${name}" takes a name, a path, or { name, content } with text or bytes.`);
  }
}

const hasMember = (value: unknown, key: PropertyKey): boolean =>
  typeof value === 'object' && value !== null && key in value;

function checkedInput(input: unknown): Input {
  if (input instanceof URL) return input;
  if (typeof input === 'string') {
    if (!/^\s*(?:\{\s*"|\[\s*\{|<[?!])|\n/.test(input)) return input;
    throw new CrosswalkError('A bare string is a path or a URL. Give the text of a catalog as { content: text }.');
  }
  const content = (input as { content?: unknown } | null | undefined)?.content;
  if (typeof content === 'string' || content instanceof Uint8Array || hasMember(content, Symbol.asyncIterator))
    return input as Input;
  throw new CrosswalkError(
    'An input is a path, a URL, or { content } with text, bytes or a stream. Give an object as { content: JSON.stringify(object) }.',
  );
}

/** One input or many, each of a kind that can be read. A list stays a list, so that its size is known. */
export function checkedInputs(inputs: unknown): Input[] | AsyncIterable<Input> {
  if (Array.isArray(inputs)) return inputs.map(checkedInput);
  const isMany = hasMember(inputs, Symbol.asyncIterator) || hasMember(inputs, Symbol.iterator);
  if (!isMany || inputs instanceof Uint8Array) return [checkedInput(inputs)];
  return (async function* () {
    for await (const input of inputs as AsyncIterable<unknown>) yield checkedInput(input);
  })();
}
