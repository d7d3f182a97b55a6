// Usage: shacl.js shacl-engine|rdf-validate-shacl SHAPES DATA. Prints the number of violations.
import { readFileSync } from 'node:fs';
import factory from '@rdfjs/data-model';
import { Parser, Store } from 'n3';

const [peer, ...files] = process.argv.slice(2);
const [shapes, data] = files.map((file) => new Store(new Parser().parse(readFileSync(file, 'utf8'))));
const report =
  peer === 'shacl-engine'
    ? await new (await import('shacl-engine')).Validator(shapes, { factory }).validate({ dataset: data })
    : await new (await import('rdf-validate-shacl')).default(shapes).validate(data);
console.log(report.results.filter(({ severity }) => severity.value.endsWith('#Violation')).length);
