// ISO's encoding has several ways to say one thing. A record is brought to the plainest before any rule runs.
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';

/** Copies may add this many times a record's own elements, so that references can't blow it up. */
const MOST_GROWTH = 10;

function gather(element: XmlNode, all: XmlNode[]): XmlNode[] {
  all.push(element);
  for (const child of element.children) gather(child, all);
  return all;
}

/** ISO names properties in lower case, and only they refer to objects. An anchor or a code is a value. */
function isEmptyProperty({ children, local }: XmlNode): boolean {
  return children.length === 0 && local.charAt(0) >= 'a';
}

/**
 * Fills each empty property that points to an object of the same record, by `xlink:href="#id"` or `uuidref`, with a
 * copy of that object. Rules then read it as if it stood there.
 */
function resolveReferences(tree: XmlTree, record: XmlNode, elements: XmlNode[]): void {
  const references: [XmlNode, string][] = [];
  for (const element of elements) {
    if (!isEmptyProperty(element)) continue;
    const href = tree.attribute(element, 'href')?.trim();
    const key = href?.startsWith('#') ? href : tree.attribute(element, 'uuidref')?.trim();
    if (key && !tree.hasOwnText(element)) references.push([element, key]);
  }
  if (references.length === 0) return;
  const objects = new Map<string, XmlNode>();
  for (const element of elements.toReversed()) {
    if (element.children.length === 0 || element === record) continue;
    const [id, uuid] = [tree.attribute(element, 'id'), tree.attribute(element, 'uuid')];
    if (id) objects.set(`#${id}`, element);
    if (uuid) objects.set(uuid, element);
  }
  let room = elements.length * MOST_GROWTH;
  for (const [property, key] of references) {
    const object = objects.get(key);
    if (!object) continue;
    room -= gather(object, []).length;
    if (room < 0) return;
    tree.fill(property, object);
  }
}

/** The code lists that rules compare with letter for letter. */
const COMPARED = /^(?:CI_(?:Role|DateType|OnLineFunction)|DS_AssociationType|MD_Scope)Code$/;

/** The North American Profile numbers its codes, and names them in the text: `RI_418` is `publisher; éditeur`. */
function nameCode(tree: XmlTree, element: XmlNode): void {
  const written = tree.attribute(element, 'codeListValue');
  if (!written) return;
  let code = (/^RI_\d+$/.test(written) && tree.text(element).split(';', 1)[0]?.trim()) || written;
  if (/^[A-Z][a-z]/.test(code) && COMPARED.test(element.local)) code = code.charAt(0).toLowerCase() + code.slice(1);
  if (code !== written) tree.setAttribute(element, 'codeListValue', code);
}

export function simplifyIso(tree: XmlTree, record: XmlNode): void {
  const elements = gather(record, []);
  for (const element of elements) {
    if (element.children.length === 0 && element.local.endsWith('Code')) nameCode(tree, element);
  }
  resolveReferences(tree, record, elements);
}
