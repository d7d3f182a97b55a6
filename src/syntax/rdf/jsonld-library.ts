import library from 'jsonld';
import { CrosswalkError } from '../../findings/error.js';
import { isJsonObject, type Json, type JsonObject } from '../json-value.js';
import type { DocumentLoader } from './contexts.js';

export interface JsonLdEvent {
  code: string;
  details: JsonObject;
}

export interface JsonLdOptions {
  documentLoader: DocumentLoader;
  base?: string;
  /** Puts even a single node in `@graph`, when compacting. */
  graph?: boolean;
  omitGraph?: boolean;
  skipExpansion?: boolean;
  eventHandler?: (call: { event: JsonLdEvent }) => void;
}

/** The part of `jsonld` that we use. Its published types describe version 1, and lack these options. */
interface JsonLd {
  expand(input: Json, options: JsonLdOptions): Promise<JsonObject[]>;
  compact(input: Json, context: Json, options: JsonLdOptions): Promise<JsonObject>;
  frame(input: Json, frame: JsonObject, options: JsonLdOptions): Promise<JsonObject>;
}

export const jsonld = library as unknown as JsonLd;

/** What `jsonld` attaches to the errors that it raises itself. */
export function errorDetails(error: unknown): JsonObject | undefined {
  return error instanceof Error && 'details' in error && isJsonObject(error.details) ? error.details : undefined;
}

/** Why a document was refused, or undefined when the error is not the document's fault. */
export function refusalReason(error: unknown): string | undefined {
  if (error instanceof CrosswalkError) return error.reason;
  if (error instanceof RangeError) return 'Its objects are nested too deeply.';
  if (!(error instanceof Error) || !error.name.startsWith('jsonld.')) return undefined;
  const cause: unknown = errorDetails(error)?.['cause'];
  if (cause instanceof CrosswalkError) return cause.reason;
  if (cause instanceof Error) return `A JSON-LD context could not be loaded: ${cause.message}`;
  if (error.name === 'jsonld.UnsupportedVersion') {
    return 'This is not valid JSON-LD: @version must be the number 1.1, with no quotes around it.';
  }
  return error.message.replace(/^Invalid JSON-LD syntax; /, 'This is not valid JSON-LD: ');
}
