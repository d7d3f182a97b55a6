// `dcat-crosswalk/core`: for content in memory, in a browser or any other JavaScript runtime.
import { convertOn, validateOn } from './api/calls.js';
import type { ConvertResult, Inputs, Listeners, OutputListener, ValidateResult } from './api/calls.js';
import { MEMORY_HOST } from './pipeline/host.js';
import type { ConvertOptions, ValidateOptions } from './pipeline/options.js';

export type { ConvertResult, Inputs, ValidateResult };
export { CrosswalkError } from './findings/error.js';
export type { Finding, FindingKind, Position, Severity, Summary } from './findings/finding.js';
export type { Content, Input } from './pipeline/inputs.js';
export type { ConvertOptions, ReadOptions, ValidateOptions } from './pipeline/options.js';
export type { Progress } from './pipeline/run.js';
export type { Hook, HookContext } from './registry/hooks.js';
export type { Plugin, PluginConverter, PluginFormat } from './registry/plugin.js';
export type { UserFile } from './syntax/user-files.js';

/** Checks catalogs as they are written. Rejects with a `CrosswalkError` when nothing can be checked. */
export function validate(inputs: Inputs, options: ValidateOptions & Listeners = {}): Promise<ValidateResult> {
  return validateOn(MEMORY_HOST, inputs, options);
}

/** Converts catalogs, and checks the result. Rejects with a `CrosswalkError` when nothing can be converted. */
export function convert(inputs: Inputs, options: ConvertOptions & Listeners & OutputListener): Promise<ConvertResult> {
  return convertOn(MEMORY_HOST, inputs, options);
}
