import type { YamlValue } from '../../syntax/yaml.js';
import { expandPath, plainPathOf, type ElementStep } from './paths.js';

/** The elements around a mapping's rules, when it is written. */
export interface DocumentShape {
  /** The element of a record. */
  root: ElementStep;
  /** The elements around the records, outermost first. */
  collection: ElementStep[];
  /** Whether one record is a document of its own, with nothing around it. */
  standsAlone: boolean;
  /** The way to the records of a collection, as an XPath. */
  path: string;
}

/** They are named, or else they follow from `records`. */
export function documentOf(mapping: YamlValue): DocumentShape {
  const named = (setting: string): ElementStep[] | undefined => {
    const yaml = mapping.get(setting);
    if (!yaml.isGiven) return undefined;
    const path = plainPathOf(yaml.text());
    const isSound = path && !path.attribute && path.steps.length > 0 && (setting !== 'root' || path.steps.length === 1);
    return isSound ? path.steps : yaml.fail(`"${yaml.text()}" can't be written as an XML name.`);
  };
  const [given] = mapping.get('root').isGiven ? [] : mapping.get('records').items();
  const xpath = given ? expandPath(given, mapping.get('paths')) : '';
  const steps = plainPathOf(xpath.replace(/^\.?\/{1,2}/, ''))?.steps ?? [];
  if (given && steps.length === 0) given.fail('This path does not say which elements to write. Name them with "root".');
  const root = named('root')?.[0] ?? steps.pop() ?? { name: 'dataset', attributes: [] };
  const isRelative = given !== undefined && !xpath.startsWith('/');
  const outermost = isRelative || steps.length === 0 ? [{ name: 'records', attributes: [] }] : [];
  const collection = named('collection') ?? [...outermost, ...steps];
  return {
    root,
    collection,
    standsAlone: !isRelative && steps.length === 0 && !mapping.get('catalog').isGiven,
    path: [...collection, root].map(({ name }) => name).join('/'),
  };
}
