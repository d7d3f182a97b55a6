import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Parser, Store } from 'n3';
import { datasetOf } from '#src/graph/dataset.js';
import { sh } from '#src/graph/vocabulary.js';
import { parseRdfFile } from '#test/support/rdf-file.js';
import { shared } from '#test/support/shared.js';

export function storeOf(path) {
  return new Store(new Parser({ baseIRI: pathToFileURL(path).href }).parse(readFileSync(path, 'utf8')));
}

/** The quads of each document in the RDF corpus, by its name. One is broken on purpose, and one is wrapped in CSW. */
export async function rdfCorpus() {
  const names = readdirSync(shared('corpus/dcat')).filter((name) => !/^broken|csw/.test(name));
  const read = async (name) => [name, [...datasetOf((await parseRdfFile(shared(`corpus/dcat/${name}`))).graph)]];
  return new Map(await Promise.all(names.map(read)));
}

const SEVERITIES = { [sh('Warning')]: 'warning', [sh('Info')]: 'info' };

/** The results of a `sh:ValidationReport`, spelt as findings spell them. Blank nodes and complex paths are all `_`. */
export function resultsOf(store, report = null) {
  return store.getObjects(report, sh('result')).map((result) => {
    const [focusNode, resultPath, value, sourceShape, constraintComponent, severity] =
      'focusNode resultPath value sourceShape sourceConstraintComponent resultSeverity'
        .split(' ')
        .map((name) => store.getObjects(result, sh(name))[0]);
    return {
      focusNode: spell(focusNode),
      resultPath: spell(resultPath),
      value: spell(value),
      sourceShape: spell(sourceShape),
      constraintComponent: spell(constraintComponent),
      severity: SEVERITIES[severity.value] ?? 'error',
    };
  });
}

function spell(term) {
  if (term?.termType !== 'Literal') return term && (term.termType === 'NamedNode' ? `<${term.value}>` : '_');
  const datatype = term.datatype.value.endsWith('#string') ? '' : `^^<${term.datatype.value}>`;
  return JSON.stringify(term.value) + (term.language ? `@${term.language}` : datatype);
}

/** Findings in the form of `resultsOf`. */
export function asResults(findings) {
  return findings
    .filter(({ shacl }) => shacl)
    .map(({ shacl, severity }) => ({
      ...Object.fromEntries(Object.entries(shacl).map(([name, term]) => [name, /^[_[(]/.test(term) ? '_' : term])),
      severity,
    }));
}

/** One sorted line for each result, with these of its parts. */
export function lines(results, parts) {
  return results.map((result) => parts.map((part) => result[part] ?? '-').join(' ')).sort();
}

/** Apache Jena's results. */
export function jena(shapes, data) {
  const options = { encoding: 'utf8', maxBuffer: 1 << 30 };
  const report = execFileSync('/usr/bin/python3', [shared('tools/judge.py'), 'jena', shapes, data], options);
  return resultsOf(new Store(new Parser().parse(report)));
}
