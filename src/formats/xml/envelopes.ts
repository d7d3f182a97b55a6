// What catalog services and editors put around records, or in their place: OAI-PMH, CSW and ArcGIS.
import { excerpt, type Notes } from '../../findings/notes.js';
import { indexOfBytes } from '../../graph/bytes.js';
import { tidy } from '../../mapping/xml/texts.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import type { RecordTest } from '../../syntax/xml/scan.js';

/** It is cut out whole, since its header may be all that is left of a record, or say that it is deleted. */
export const OAI_RECORD: RecordTest = { name: 'record', child: 'header', isHolder: true };

const childNamed = (element: XmlNode, name: string): XmlNode | undefined =>
  element.children.find(({ local }) => local === name);

/** OAI-PMH keeps the header of a deleted record, and some repositories keep its metadata too. */
function deletedHeaderOf(record: XmlNode, tree: XmlTree): XmlNode | undefined {
  const header = record.local === 'record' ? childNamed(record, 'header') : undefined;
  return header && tree.attribute(header, 'status')?.trim().toLowerCase() === 'deleted' ? header : undefined;
}

export function isDeleted(node: XmlNode | undefined, tree: XmlTree): boolean {
  return node !== undefined && (deletedHeaderOf(node, tree) !== undefined || isDeleted(node.parent, tree));
}

/** Spares nearly all files a second parse. */
export function mayHoldDeleted(bytes: Uint8Array): boolean {
  return indexOfBytes(bytes, 'status') >= 0 && indexOfBytes(bytes, 'header') >= 0;
}

/** @returns Whether there is any. */
export function noteDeleted(tree: XmlTree, notes: Notes): boolean {
  const { root } = tree;
  const records = [root, ...root.children, ...root.children.flatMap(({ children }) => children)];
  const headers = records.flatMap((record) => deletedHeaderOf(record, tree) ?? []);
  for (const header of headers) {
    const identifier = childNamed(header, 'identifier');
    notes.add('record-deleted', header, { value: identifier && tree.text(identifier).trim() });
  }
  return headers.length > 0;
}

export function whyNoRecords(tree: XmlTree, title = 'metadata'): string {
  const { root } = tree;
  const error = root.local.endsWith('ExceptionReport') ? root : root.local === 'OAI-PMH' && childNamed(root, 'error');
  if (error) {
    const said = tidy(tree.text(error)) || (tree.attribute(error, 'code') ?? '');
    return `This is a server's error report, not a record: ${JSON.stringify(excerpt(said))}.`;
  }
  if (childNamed(root, 'dataIdInfo')) {
    return "This is ArcGIS's own metadata format. Export the record from ArcGIS as ISO 19139 or FGDC CSDGM.";
  }
  return `There is no ${title} record here. The root element is <${root.name}>; check its name and its namespace.`;
}

/** A saved answer of a CSW or OAI-PMH server may be one page of many. */
export function notePartialAnswer(tree: XmlTree, notes: Notes): void {
  const { root } = tree;
  const list = childNamed(root, root.local === 'OAI-PMH' ? 'ListRecords' : 'SearchResults');
  if (!list) return;
  const token = childNamed(list, 'resumptionToken');
  const [next = 0, matched = 0] = ['nextRecord', 'numberOfRecordsMatched'].map((name) =>
    Number(tree.attribute(list, name)),
  );
  if (token ? tree.hasOwnText(token) : next > 0 && next <= matched) notes.add('answer-continues', token ?? list);
}
