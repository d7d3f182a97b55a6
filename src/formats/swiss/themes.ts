import type { Graph, Value } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { dcat, dct, localName, skos } from '../../graph/vocabulary.js';
import { leaveOut, rewrite } from '../../profiles/edit.js';
import type { Adaptation } from '../../profiles/step.js';
import { codeList, euCode, euIri, lookUp } from '../../values/code-list.js';
import { dataThemes, theme } from '../../values/theme.js';
import { topicCategory } from '../../values/topic-category.js';

interface SwissTheme {
  name: string;
  label: string;
  /** The EU data theme that opendata.swiss moved it to. */
  eu: string;
  /** Set on the one theme that is written for that EU theme. */
  standsForEu?: boolean;
  /** ISO topic categories, as opendata.swiss maps them. */
  topics?: string[];
}

const THEME = dcat('theme');
const VOCABULARY = 'http://opendata.swiss/themes/';
const SWISS_IRI = /^https?:\/\/(?:opendata\.swiss|dcat-ap\.ch\/vocabulary)\/themes\/([a-z-]+)$/;

const swissThemes = codeList<SwissTheme>('swiss-themes');
const byName = lookUp(swissThemes, ({ name, label }) => [name, label]);
const byTopic = lookUp(swissThemes, ({ topics }) => topics ?? []);
const forEu = lookUp(swissThemes, ({ eu, standsForEu }) => (standsForEu ? [eu] : []));
const euByLabel = lookUp(dataThemes, ({ code, label }) => [code, label]);

/** A theme in both vocabularies. The first edition lacks some of the EU's. */
interface Found {
  swiss: SwissTheme | undefined;
  eu: string | undefined;
  isTopic?: boolean;
}

const ofSwiss = (swiss: SwissTheme | undefined): Found => ({ swiss, eu: swiss?.eu });

function identify(value: Value): Found {
  const parsed = theme.fromGraph(value);
  if (!parsed.ok) return ofSwiss(undefined);
  const { iri = '', label } = parsed.value;
  const swissName = SWISS_IRI.exec(iri)?.[1];
  if (swissName) return ofSwiss(byName(swissName));
  const eu = euCode('data-theme', iri);
  if (eu) return { swiss: forEu(eu), eu };
  const code = iri.includes('/TopicCategory/') ? localName(iri) : label;
  const topic = topicCategory(code);
  if (topic) return { ...ofSwiss(byTopic(code) ?? byTopic(topic) ?? byName('territory')), isTopic: true };
  const named = euByLabel(label)?.code;
  return named ? { swiss: forEu(named), eu: named } : ofSwiss(byName(label));
}

function euConcept({ eu }: Found, graph: Graph): Value | undefined {
  const parsed = eu === undefined ? undefined : theme.parse(euIri('data-theme', eu));
  return parsed?.ok ? theme.toGraph(parsed.value, graph) : undefined;
}

function swissConcept({ swiss }: Found, graph: Graph): Value | undefined {
  if (!swiss) return undefined;
  const node = graph.named(VOCABULARY + swiss.name).addType(skos('Concept'));
  node.take(skos('prefLabel'));
  node.add(skos('prefLabel'), text(swiss.label, 'en'));
  return node;
}

/** Gives the themes in one of the two vocabularies. All geodata is also filed under geography. */
export const themes: Adaptation = ({ get }) => {
  const concept = get('vocabulary').oneOf('vocabulary', ['eu', 'swiss']) === 'eu' ? euConcept : swissConcept;
  return (dataset, context) => {
    const hasBox = dataset.resources(dct('spatial')).some((place) => place.has(dcat('bbox')));
    rewrite(dataset, THEME, (statement) => {
      const found = identify(statement.object);
      const all = found.isTopic && hasBox ? [found, ofSwiss(byName('geography'))] : [found];
      const concepts = all.flatMap((one) => concept(one, dataset.graph) ?? []);
      return concepts.length > 0 ? concepts : leaveOut('swiss-theme-unknown', statement, THEME, context);
    });
  };
};
