// OAI-PMH keeps the header of a deleted record, and some repositories keep its metadata too.
import type { Notes } from '../../findings/notes.js';
import { asBuffer } from '../../syntax/decode.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';

function deletedHeaderOf(record: XmlNode, tree: XmlTree): XmlNode | undefined {
  const header = record.local === 'record' ? record.children.find(({ local }) => local === 'header') : undefined;
  return header && tree.attribute(header, 'status')?.trim().toLowerCase() === 'deleted' ? header : undefined;
}

export function isDeleted(node: XmlNode | undefined, tree: XmlTree): boolean {
  return node !== undefined && (deletedHeaderOf(node, tree) !== undefined || isDeleted(node.parent, tree));
}

/** Spares nearly all files a second parse. */
export function mayHoldDeleted(bytes: Uint8Array): boolean {
  const buffer = asBuffer(bytes);
  return (['utf8', 'utf16le'] as const).some(
    (encoding) => buffer.includes('status=', 0, encoding) && buffer.includes('header', 0, encoding),
  );
}

/** @returns Whether there is any. */
export function noteDeleted(tree: XmlTree, notes: Notes): boolean {
  const { root } = tree;
  const records = [root, ...root.children, ...root.children.flatMap(({ children }) => children)];
  const headers = records.flatMap((record) => deletedHeaderOf(record, tree) ?? []);
  for (const header of headers) {
    const identifier = header.children.find(({ local }) => local === 'identifier');
    notes.add('record-deleted', header, { value: identifier && tree.text(identifier).trim() });
  }
  return headers.length > 0;
}
