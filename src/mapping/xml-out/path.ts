import type { Resource, Statement, Value } from '../../graph/graph.js';
import { expand } from '../../graph/vocabulary.js';
import type { YamlValue } from '../../syntax/yaml.js';

/** `[dc:type=use]`, `[dcat:bbox]` or `[!dcat:bbox]`. */
interface Test {
  property: string;
  text: string | undefined;
  negated: boolean;
}

/** Properties with slashes between them. A step with no property, written `.`, stays where it is. */
export type GraphPath = { property: string | undefined; test: Test | undefined }[];

/** A value, with the way to it from the record. */
export interface Reached {
  value: Value;
  /** The last triple on the way. The record itself has none. */
  via?: { from: Reached; subject: Resource; property: string; statement: Statement };
  /** The triple that a test such as `[dc:type=use]` matched. The element that is written says the same. */
  matched?: Statement;
}

const STEP = /^(\.|\w+:[\w-]+)(?:\[(!?)(\w+:[\w-]+)(?:=([^\]]+))?\])?$/;

export function compilePath(yaml: YamlValue): GraphPath {
  const term = (name: string): string => expand(name) ?? yaml.fail(`"${name}" has no prefix that crosswalk knows.`);
  return yaml
    .text()
    .split('/')
    .map((step) => {
      const [, name, not, tested, text] = STEP.exec(step.trim()) ?? [];
      if (name === undefined) {
        return yaml.fail(`"${step}" is not a step such as dct:title or dct:rights[dc:type=use].`);
      }
      return {
        property: name === '.' ? undefined : term(name),
        test: tested === undefined ? undefined : { property: term(tested), text, negated: not === '!' },
      };
    });
}

/** The values of one property. */
export function stepFrom(from: Reached, property: string): Reached[] {
  const subject = from.value;
  if (subject.termType === 'Literal') return [];
  return subject
    .statements(property)
    .map((statement) => ({ value: statement.object, via: { from, subject, property, statement } }));
}

function tested(reached: Reached, { property, text, negated }: Test): Reached[] {
  const statements = reached.value.termType === 'Literal' ? [] : reached.value.statements(property);
  const matched = statements.find(({ object }) => text === undefined || object.value === text);
  if ((matched === undefined) !== negated) return [];
  return [text === undefined ? reached : { ...reached, matched }];
}

export function follow(path: GraphPath, start: Reached): Reached[] {
  let reached = [start];
  for (const { property, test } of path) {
    if (property !== undefined) reached = reached.flatMap((from) => stepFrom(from, property));
    if (test) reached = reached.flatMap((one) => tested(one, test));
  }
  return reached;
}

export function markWritten({ via, matched }: Reached): void {
  if (matched) matched.written = true;
  if (!via) return;
  via.statement.written = true;
  markWritten(via.from);
}
