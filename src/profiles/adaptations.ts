// The adaptations that any profile can use. docs/profiles.md explains their options.
import { closestName } from '../findings/suggest.js';
import { WORDING, type Code } from '../findings/wording.js';
import { catalogRecordOf } from '../graph/catalog-record.js';
import { Graph, type Value } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { dcat, shorten } from '../graph/vocabulary.js';
import type { Settings } from '../mapping/settings.js';
import type { YamlValue } from '../syntax/yaml.js';
import type { Converter } from '../values/converter.js';
import { CORE_CONVERTERS } from '../values/core-converters.js';
import { addInferred, leaveOut, rewrite, writeAsText } from './edit.js';
import type { Adaptation } from './step.js';

const optional = <T>(at: YamlValue, read: (at: YamlValue) => T): T | undefined => (at.isGiven ? read(at) : undefined);
/** The codes are too many to list in a message. */
function codeAt(at: YamlValue): Code {
  const [code, known] = [at.text(), Object.keys(WORDING) as Code[]];
  if (closestName(code, known)) return at.oneOf('finding code', known);
  return at.fail(
    `Unknown finding code ${JSON.stringify(code)}. Choose one of crosswalk's own, such as value-inferred.`,
  );
}

function converterAt(at: YamlValue, { converters = CORE_CONVERTERS }: Settings): Converter {
  return converters[at.oneOf('converter', Object.keys(converters))] as Converter;
}

export const tagLanguage: Adaptation = ({ get, iriOf }, { lang }) => {
  const properties = get('properties')
    .items()
    .map((at) => iriOf(at));
  if (properties.length === 0) get('properties').fail('Name the "properties" whose texts get a language.');
  const bare = get('withoutRegion').texts();
  return (node) => {
    for (const property of properties) {
      rewrite(node, property, ({ object }) => {
        const tag = object.termType === 'Literal' ? (object.language || lang)?.toLowerCase() : undefined;
        return [tag ? text(object.value, bare.find((one) => tag.startsWith(`${one}-`)) ?? tag) : object];
      });
    }
  };
};

export const copy: Adaptation = ({ get, iriOf }) => {
  const [from, to] = [iriOf(get('from')), iriOf(get('to'))];
  return (node) => {
    for (const { object, origin } of node.statements(from)) node.add(to, object, origin);
  };
};

export const move: Adaptation = ({ get, iriOf }) => {
  const [from, to, keepFirst] = [iriOf(get('from')), iriOf(get('to')), get('keepFirst').flag()];
  return (node) => {
    for (const { object, origin } of node.take(from))
      node.add(keepFirst && !node.has(from) ? from : to, object, origin);
  };
};

export const replace: Adaptation = ({ get, iriOf }, settings) => {
  const [property, type] = [iriOf(get('property')), optional(get('class'), iriOf)];
  const [report, otherwise] = [optional(get('report'), codeAt), optional(get('otherwise'), codeAt)];
  const converter = optional(get('as'), (at) => converterAt(at, settings));
  const keyOf = (iri: string): string => iri.toLowerCase().replace(/^https:/, 'http:');
  const table = new Map(
    get('values')
      .entries()
      .map(([from, to]) => [keyOf(iriOf(to, from)), iriOf(to)]),
  );
  const normal = (value: Value): Value => {
    const parsed = converter?.fromGraph(value);
    return converter && parsed?.ok ? converter.toGraph(parsed.value, new Graph()) : value;
  };
  return (node, context) =>
    rewrite(node, property, (statement) => {
      const { object, origin } = statement;
      const iri = table.get(keyOf(normal(object).value));
      if (iri === undefined) return otherwise ? leaveOut(otherwise, statement, property, context) : [object];
      if (report && origin) context.notes.add(report, origin, { value: object.value });
      return [type ? node.graph.named(iri).addType(type) : node.graph.named(iri)];
    });
};

export const asText: Adaptation = ({ get, iriOf }, settings) => {
  const [property, converter] = [iriOf(get('property')), converterAt(get('as'), settings)];
  return (node) => writeAsText(node, property, converter);
};

export const addClass: Adaptation = ({ get, iriOf }) => {
  const [type, unless] = [iriOf(get('class')), optional(get('unless'), iriOf)];
  return (node) => {
    if (!unless || !node.isA(unless)) node.addType(type);
  };
};

export const suffix: Adaptation = ({ get, iriOf }, { defaults }) => {
  const [property, sign, word] = [iriOf(get('property')), get('sign').text(), defaults[get('default').text()]?.[0]];
  // A value that has a suffix already is another catalog's.
  const hasOne = (value: string): boolean => value.includes(sign) && /^[\w-]+$/.test(value.split(sign).at(-1) ?? '');
  return (node) => {
    if (word === undefined) return;
    rewrite(node, property, ({ object }) => [
      object.termType === 'Literal' && !hasOne(object.value)
        ? text(object.value + sign + word, object.language)
        : object,
    ]);
  };
};

export const handDown: Adaptation = ({ get, iriOf }) => {
  const [property, along] = [iriOf(get('property')), optional(get('with'), iriOf)];
  const [other, report] = [optional(get('otherwise'), iriOf), optional(get('report'), codeAt)];
  return (dataset, { notes, origin }) => {
    const lacking = dataset.resources(dcat('distribution')).filter((one) => !one.has(property));
    const valuesOf = (iri: string): Value[] => dataset.statements(iri).map(({ object }) => object);
    const standIn =
      other &&
      !dataset.has(property) &&
      (dataset.statements(other)[0] ?? catalogRecordOf(dataset)?.statements(other)[0]);
    if (standIn && lacking.length > 0) {
      const guess = report ? {} : { field: shorten(property), detail: shorten(other) };
      notes.add(report ?? 'value-inferred', standIn.origin ?? origin, { value: standIn.object.value, ...guess });
    }
    for (const distribution of lacking) {
      addInferred(distribution, property, standIn ? [standIn.object] : valuesOf(property));
      if (along && !distribution.has(along)) addInferred(distribution, along, valuesOf(along));
    }
  };
};
