import { wellFormed } from '../escape.js';
import type { Finding, Severity } from '../finding.js';
import type { Report } from './entry.js';

const HEAD = `@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix cw: <urn:dcat-crosswalk:term:> .

[] a sh:ValidationReport ;
`;

const SEVERITIES: Record<Severity, string> = { error: 'sh:Violation', warning: 'sh:Warning', info: 'sh:Info' };

type Statement = [predicate: string, object: string | number | undefined];

/**
 * A standard `sh:ValidationReport`. In SHACL any result, even a mere note, makes `sh:conforms` false,
 * so the account of what was repaired, defaulted or dropped stands apart from the results, under `cw:note`.
 */
export function turtleReport(): Report {
  let conforms = true;
  return {
    mediaType: 'text/turtle; charset=utf-8',
    open: () => HEAD,
    add(finding) {
      if (!isResult(finding)) return node('cw:note', noteStatements(finding));
      conforms = false;
      return node('sh:result', resultStatements(finding));
    },
    close({ profile, read, written, invalid, unreadable }) {
      const counts: Statement[] = Object.entries({ read, written, invalid, unreadable }).map(([name, count]) => [
        `cw:${name}`,
        count,
      ]);
      return `${lines([['cw:profile', literal(profile)], ...counts], '  ')}  sh:conforms ${conforms} .\n`;
    },
  };
}

function isResult({ shacl, severity, kind }: Finding): boolean {
  return shacl !== undefined || severity === 'error' || kind === 'violation' || kind === 'unreadable';
}

/** SHACL requires a focus node and a component. Without a shape, the record's name and the code stand for them. */
function resultStatements(finding: Finding): Statement[] {
  const { shacl, record, source, code } = finding;
  return [
    ['a', 'sh:ValidationResult'],
    ['sh:resultSeverity', SEVERITIES[finding.severity]],
    ['sh:resultMessage', literal(finding.message)],
    ['sh:focusNode', shacl?.focusNode ?? literal(record ?? source.file)],
    ['sh:resultPath', shacl?.resultPath],
    ['sh:value', shacl ? shacl.value : literal(finding.value)],
    ['sh:sourceShape', shacl?.sourceShape],
    [
      'sh:sourceConstraintComponent',
      shacl?.constraintComponent ?? `<urn:dcat-crosswalk:check:${encodeURIComponent(code)}>`,
    ],
    ...sourceStatements(finding),
  ];
}

function noteStatements(finding: Finding): Statement[] {
  return [
    ['cw:severity', literal(finding.severity)],
    ['cw:message', literal(finding.message)],
    ['cw:value', literal(finding.value)],
    ...sourceStatements(finding),
  ];
}

function sourceStatements({ code, kind, record, source, field, fix }: Finding): Statement[] {
  return [
    ['cw:code', literal(code)],
    ['cw:kind', literal(kind)],
    ['cw:record', literal(record)],
    ['cw:file', literal(source.file)],
    ['cw:line', source.line],
    ['cw:column', source.column],
    ['cw:path', literal(source.path)],
    ['cw:field', literal(field)],
    ['cw:fix', literal(fix)],
  ];
}

/** Every escape that JSON writes is also one of Turtle's. */
function literal(text: string | undefined): string | undefined {
  return text === undefined ? undefined : JSON.stringify(wellFormed(text));
}

function lines(statements: Statement[], indent: string): string {
  return statements
    .map(([predicate, object]) => (object === undefined ? '' : `${indent}${predicate} ${object} ;\n`))
    .join('');
}

function node(predicate: string, statements: Statement[]): string {
  return `  ${predicate} [\n${lines(statements, '    ')}  ] ;\n`;
}
