import { closeSync, openSync, readdirSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { shared } from '#test/support/shared.js';
import { WORK } from './measure.js';

export const FEDERAL = shared('corpus/dcat-us/federal');

export const federalDatasets = () =>
  readdirSync(FEDERAL).flatMap(
    (name) => JSON.parse(readFileSync(join(FEDERAL, name), 'utf8').replace(/^\ufeff/, '')).dataset,
  );

/** A data.json of copies of the federal datasets. Each copy has identifiers of its own, and its own parents. */
export function copiesOfFederal(name, count, change = (dataset) => dataset) {
  const datasets = federalDatasets();
  const path = join(WORK, name);
  const file = openSync(path, 'w');
  writeSync(file, '{"conformsTo": "https://project-open-data.cio.gov/v1.1/schema", "dataset": [\n');
  for (let index = 0; index < count; index++) {
    const { identifier, isPartOf, ...rest } = datasets[index % datasets.length];
    const copy = `-${Math.floor(index / datasets.length)}`;
    const dataset = change({ ...rest, identifier: identifier + copy, isPartOf: isPartOf && isPartOf + copy }, index);
    writeSync(file, `${index > 0 ? ',\n' : ''}${JSON.stringify(dataset)}`);
  }
  writeSync(file, '\n]}\n');
  closeSync(file);
  return path;
}
