export { convert, read, toSchemaOrg, validate, write } from './api.js';
export type { CatalogRecord, ConvertResult, Inputs, SchemaOrgResult, ValidateResult } from './api.js';
export { CrosswalkError } from './findings/error.js';
export type { Finding, FindingKind, Position, Severity, Summary } from './findings/finding.js';
export type { Content, Input } from './pipeline/inputs.js';
export type { ConvertOptions, ReadOptions, ValidateOptions } from './pipeline/options.js';
export type { Progress } from './pipeline/run.js';
