import { Fit, type Clues } from '../format.js';
import { peekAtRecord } from '../json/clues.js';

export function detectCkan(clues: Clues): Fit {
  const { json } = clues;
  if (!json) return Fit.no;
  if (
    json.has('result.results') ||
    json.has('[].result.results') ||
    (json.has('success') && (json.has('result') || json.has('error')))
  )
    return Fit.certain;
  const peek = peekAtRecord(clues, ['results', 'result']);
  const signs = ['notes', 'resources', 'extras', 'license_id', 'owner_org', 'metadata_modified', 'tags[].name'];
  const count = signs.filter((key) => peek(key) !== undefined).length + (peek('name') === undefined ? 0 : 1);
  return count >= 2 && peek('publisher.@type') === undefined && peek('keyword') === undefined ? Fit.likely : Fit.no;
}

export function detectSocrata(clues: Clues): Fit {
  const peek = peekAtRecord(clues, ['results']);
  const isAsset = /^\w{4}-\w{4}$/.test(peek('resource.id') ?? peek('id') ?? '');
  if (clues.json?.has('resultSetSize') || (isAsset && peek('resource.name') !== undefined)) return Fit.certain;
  return isAsset && peek('name') !== undefined && peek('resources') === undefined ? Fit.likely : Fit.no;
}
