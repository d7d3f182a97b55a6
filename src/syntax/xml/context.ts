import * as libxml2 from 'libxml2-wasm/lib/libxml2.mjs';
import { refreshHeap, setField, XPATH_CONTEXT } from './heap.js';

let lastError = '';

/** The package exports it, but leaves it out of its types. */
const addFunction = Reflect.get(libxml2, 'addFunction') as (
  callback: (...addresses: number[]) => void,
  signature: string,
) => number;

const keepError = addFunction((_data, error = 0) => {
  lastError = libxml2.XmlErrorStruct.message(error).trim();
}, 'vii');

/** An XPath context that keeps its errors, which libxml2 would otherwise print. The caller frees it. */
export function newContext(document: number): number {
  const context = libxml2.xmlXPathNewContext(document);
  refreshHeap();
  setField(context, XPATH_CONTEXT.onError, keepError);
  return context;
}

export function lastXPathError(): string {
  return lastError;
}
