// `convert` and `validate` as programs call them, on any host.
import { CrosswalkError } from '../findings/error.js';
import type { Finding, Summary } from '../findings/finding.js';
import { concatBytes, decodeUtf8 } from '../graph/bytes.js';
import type { Host } from '../pipeline/host.js';
import type { Input } from '../pipeline/inputs.js';
import type { ConvertOptions, ReadDefaults, ValidateOptions } from '../pipeline/options.js';
import type { Output } from '../pipeline/output.js';
import { runOn, type Listeners as RunListeners } from '../pipeline/run.js';
import { checkedInputs, checkOptions } from './arguments.js';

/** One input, or several that make one catalog. */
export type Inputs = Input | Iterable<Input> | AsyncIterable<Input>;

/** Ways to follow a run. */
export interface Listeners extends RunListeners {
  /** Takes each finding as it comes. The result's `findings` then stays empty, so that memory stays flat. */
  onFinding?(finding: Finding): void;
}

export interface ValidateResult {
  /** Whether every record could be read and conforms. */
  conforms: boolean;
  findings: Finding[];
  summary: Summary;
}

export interface ConvertResult extends ValidateResult {
  /** The document as text. It is empty for `xlsx`, when `onInvalid: 'fail'` withheld it, and with `onOutput`. */
  output: string;
  /** The same as bytes, for `xlsx` too. */
  bytes: Uint8Array;
  mediaType: string | undefined;
}

export interface OutputListener {
  /** Takes the document in chunks, for one that is too large to hold. It is awaited. */
  onOutput?(chunk: Uint8Array): unknown;
}

export async function start(
  host: Host,
  inputs: Inputs,
  given: ValidateOptions & Listeners & OutputListener,
  reading?: ReadDefaults,
): Promise<[ValidateResult, Output | undefined]> {
  checkOptions(given);
  const findings: Finding[] = [];
  const { onFinding = (finding) => void findings.push(finding), onProgress, signal, onOutput: _, ...options } = given;
  const { summary, failed, output } = await runOn(
    host,
    checkedInputs(inputs),
    { ...options, ...reading },
    {
      onFinding,
      onProgress,
      signal,
    },
  );
  return [{ conforms: !failed, findings, summary }, output];
}

export async function validateOn(
  host: Host,
  inputs: Inputs,
  options: ValidateOptions & Listeners,
): Promise<ValidateResult> {
  const judging = { ...options, to: undefined, defaults: undefined };
  return (await start(host, inputs, judging))[0];
}

export async function convertOn(
  host: Host,
  inputs: Inputs,
  options: ConvertOptions & Listeners & OutputListener,
): Promise<ConvertResult> {
  if (options?.to === undefined) throw new CrosswalkError('Name the format to write with the option `to`.');
  const [result, output] = await start(host, inputs, options);
  try {
    let bytes = concatBytes([]);
    if (output && options.onOutput) for await (const chunk of output.chunks()) await options.onOutput(chunk);
    else if (output) bytes = await output.bytes();
    return { ...result, output: output?.target.isBinary ? '' : decodeUtf8(bytes), bytes, mediaType: output?.mediaType };
  } finally {
    output?.close();
  }
}
