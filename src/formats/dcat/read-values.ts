// Brings the values of one node into the hub's forms. What is already sound stays exactly as it is.
import type { Literal } from '@rdfjs/types';
import type { NoteDetails, Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Code } from '../../findings/wording.js';
import { sameValue, type Resource, type Statement } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { iris } from '../../graph/names.js';
import {
  dcat,
  dct,
  foaf,
  namespace,
  org,
  pod,
  PREFIXES,
  rdf,
  RDF_TYPE,
  rdfs,
  shorten,
  vcard,
} from '../../graph/vocabulary.js';
import { liftParsed } from '../../mapping/lift-value.js';
import { rewrite } from '../../profiles/edit.js';
import { statedDatatype } from '../../syntax/rdf/terms.js';
import { accessLevel } from '../../values/access-level.js';
import { euCode } from '../../values/code-list.js';
import type { Converter } from '../../values/converter.js';
import { emailAddress, parseEmail } from '../../values/email.js';
import { fileType, fileTypeByMediaType, fileTypeByName } from '../../values/file-type.js';
import { frequency } from '../../values/frequency.js';
import { parseLink } from '../../values/iri.js';
import { labelOf } from '../../values/label.js';
import { mediaTypeIn } from '../../values/media-type-text.js';
import { IANA, mediaType } from '../../values/media-type.js';
import { rights } from '../../values/rights.js';
import { noteGuessedOrders } from '../place-order.js';
import { CONVERTERS, LINK_PROPERTIES } from '../../values/normal-value.js';

const time = namespace(PREFIXES.time);
const ACCESS_RIGHTS = dct('accessRights');
const [FORMAT, MEDIA_TYPE] = [dct('format'), dcat('mediaType')];
const CODED = new Set([dct('language'), dct('accrualPeriodicity')]);
/** Properties whose value still means something when it is only words, such as a citation. */
const IN_WORDS = new Set(
  iris('dct:conformsTo dct:relation dct:references dct:isReferencedBy dct:accrualPeriodicity dct:temporal'),
);
const ZONED_DAY = /^\d{4}(?:-\d\d){0,2}(?:Z|[+-]\d\d:\d\d)$/;

/** For a text that stands for a node: the node's class, and the property that holds the text. */
const NAMED_BY = new Map<string, [type: string, property: string]>([
  [dct('publisher'), [foaf('Agent'), foaf('name')]],
  [dct('creator'), [foaf('Agent'), foaf('name')]],
  [org('subOrganizationOf'), [foaf('Organization'), foaf('name')]],
  [dcat('contactPoint'), [vcard('Kind'), vcard('fn')]],
]);

function nodeForText(subject: Resource, property: string, literal: Literal, origin: Origin | undefined): Resource {
  const { graph } = subject;
  const link = /^https?:\/\/\S+$/.test(literal.value) ? parseLink(literal.value) : undefined;
  const [type, label = dct('identifier')] = NAMED_BY.get(property) ?? [];
  if (type && link?.ok) return graph.named(link.value);
  const node = type ? graph.blank().addType(type) : graph.blank();
  const address = type === vcard('Kind') ? parseEmail(literal.value) : undefined;
  if (address?.ok) node.add(vcard('hasEmail'), emailAddress.toGraph(address.value, graph), origin);
  else node.add(label, literal, origin);
  node.origin = origin;
  return node;
}

/** Converters know nothing of languages, so a label that one made gets its tag back. */
function restoreLanguage(node: Resource, literal: Literal): void {
  const plain = text(literal.value);
  for (const [property, statements] of node.properties) {
    if (statements.length !== 1 || !statements.some(({ object }) => sameValue(object, plain))) continue;
    node.set(property, [{ object: literal, origin: undefined, written: false }]);
  }
}

function converterFor(property: string, literal: Literal): Converter | undefined {
  if (property !== ACCESS_RIGHTS) return CONVERTERS.get(property);
  return accessLevel.parse(literal.value).ok ? accessLevel : rights;
}

/** `[ time:years 1 ]`, as the Spanish profile gives a frequency. */
function describedDuration(node: Resource): string | undefined {
  const [description] = node.resources(rdf('value'));
  const parts = (units: string[]): string =>
    units
      .map((unit) => [Number(description?.text(time(unit))), unit.charAt(0).toUpperCase()] as const)
      .map(([count, letter]) => (count > 0 ? `${count}${letter}` : ''))
      .join('');
  const [days, clock] = [parts(['years', 'months', 'weeks', 'days']), parts(['hours', 'minutes', 'seconds'])];
  return days || clock ? `P${days}${clock && `T${clock}`}` : undefined;
}

export class ValueReader {
  constructor(
    private readonly notes: Notes,
    private readonly fallback: Origin,
  ) {}

  read(subject: Resource): void {
    for (const property of Array.from(subject.properties.keys())) {
      const takesNode = NAMED_BY.has(property) || property === dct('isPartOf');
      if (!takesNode && !CONVERTERS.has(property) && property !== ACCESS_RIGHTS) continue;
      const statements = subject.statements(property);
      // Emptied rather than removed, so that the property keeps its place.
      subject.properties.set(property, []);
      for (const statement of statements) {
        const { object, origin } = statement;
        if (object.termType !== 'Literal') this.#resource(subject, property, object, origin);
        else if (object.value.trim() === '') this.#note('blank-value', origin);
        else if (!takesNode) this.#literal(subject, property, object, statement);
        else {
          subject.add(property, nodeForText(subject, property, object, origin), origin);
          this.#note('literal-for-resource', origin, { value: object.value });
        }
      }
      if (subject.statements(property).length === 0) subject.take(property);
    }
    this.#fillFromOthers(subject);
    if (subject.has(FORMAT) || subject.has(MEDIA_TYPE)) this.#sortFormats(subject);
    noteGuessedOrders(subject, this.notes);
  }

  #note(code: Code, origin: Origin | undefined, details?: NoteDetails): void {
    if (origin) this.notes.add(code, origin, details);
  }

  #literal(subject: Resource, property: string, literal: Literal, { origin }: Statement): void {
    const converter = converterFor(property, literal) as Converter;
    const slot = { subject, property, converter, origin: origin ?? this.fallback, notes: this.notes };
    for (const part of converter.split?.(literal.value) ?? [literal.value]) {
      const parsed = converter.parse(part);
      if (!parsed.ok && parsed.issue !== 'placeholder' && !parsed.fix && IN_WORDS.has(property)) {
        const node = subject.graph.blank();
        node.add(rdfs('label'), literal, origin);
        subject.add(property, node, origin);
        this.#note('literal-for-resource', origin, { value: part, severity: 'warning' });
        continue;
      }
      const normal = parsed.ok && statedDatatype(literal) ? converter.toGraph(parsed.value, subject.graph) : undefined;
      // XML Schema lets a day have a zone, which ISO 8601 does not.
      const isSound = normal?.termType === 'Literal' && normal.datatype.value === literal.datatype.value;
      if (isSound && (normal.value === part || ZONED_DAY.test(part))) {
        subject.add(property, literal, origin);
        continue;
      }
      const statement = liftParsed(parsed, part, slot);
      if (!statement) continue;
      const { object } = statement;
      if (object.termType !== 'Literal' && literal.language) restoreLanguage(object, literal);
      if (statement.note) continue;
      if (object.termType !== 'Literal') this.#note('literal-for-resource', origin, { value: part });
      else if (!isSound)
        this.#note('datatype-changed', origin, { value: part, detail: shorten(object.datatype.value) });
    }
  }

  #resource(subject: Resource, property: string, object: Resource, origin: Origin | undefined): void {
    const { graph } = subject;
    let value = object;
    if (object.termType === 'NamedNode' && LINK_PROPERTIES.has(property)) {
      const link = parseLink(object.value);
      if (link.issue) this.#note(link.issue, origin, { value: object.value, fix: link.ok ? link.value : link.fix });
      if (!link.ok) return;
      if (object.properties.size === 0) value = graph.named(link.value);
    } else if (CODED.has(property)) {
      value = this.#euCode(property, object) ?? object;
      if (value !== object) this.#note('code-translated', origin, { value: object.value, detail: value.value });
    }
    subject.add(property, value, origin);
  }

  /** The EU's IRI for a language or frequency from another list, where it means exactly the same. */
  #euCode(property: string, object: Resource): Resource | undefined {
    const duration = describedDuration(object);
    const converter = CONVERTERS.get(property) as Converter;
    const parsed = duration ? frequency.parse(`R/${duration}`) : converter.parse(object.value);
    if (!parsed.ok || (!duration && object.termType === 'BlankNode')) return undefined;
    const found = converter.toGraph(parsed.value, object.graph) as Resource;
    return found.termType === 'NamedNode' || duration ? found : undefined;
  }

  /** A file type that stands as the media type is the format, and a node that only names a file type is that. */
  #sortFormats(subject: Resource): void {
    rewrite(subject, FORMAT, ({ object, origin }) => {
      const name = object.termType === 'BlankNode' && labelOf(object);
      const parsed = name ? fileType.parse(name) : undefined;
      if (!name || !parsed?.ok || !parsed.value.code) return [object];
      const code = fileType.toGraph(parsed.value, subject.graph);
      const isSaid = ({ object: one }: Statement): boolean =>
        fileTypeByMediaType(one.value)?.code === parsed.value.code ||
        fileTypeByName(one.value)?.code === parsed.value.code ||
        subject.resources(MEDIA_TYPE).some(({ value }) => value === IANA + one.value);
      if (![...object.properties].every(([property, all]) => property === RDF_TYPE || all.every(isSaid)))
        return [object];
      this.#note('code-translated', origin, { value: name, detail: code.value });
      return [code];
    });
    rewrite(subject, MEDIA_TYPE, ({ object, origin }) => {
      if (object.termType !== 'NamedNode' || !euCode('file-type', object.value)) return [object];
      const type = fileTypeByName(object.value)?.mediaType;
      const isFormat = !subject.has(FORMAT) || subject.resources(FORMAT).includes(object);
      if (!isFormat && !type) return [object];
      if (isFormat) subject.add(FORMAT, object, origin);
      this.#note('media-type-is-format', origin, { value: object.value });
      return type ? [mediaType.toGraph({ type }, subject.graph)] : [];
    });
  }

  /** Facts that a source states in another place than the hub has them. */
  #fillFromOthers(subject: Resource): void {
    const { graph } = subject;
    const [level] = subject.statements(pod('accessLevel'));
    const parsed = level && !subject.has(ACCESS_RIGHTS) ? accessLevel.fromGraph(level.object) : undefined;
    if (parsed?.ok) subject.add(ACCESS_RIGHTS, accessLevel.toGraph(parsed.value, graph));

    // DCAT 1 gave the media type as the rdf:value of the format.
    const [value] = subject.resources(dct('format'))[0]?.statements(rdf('value')) ?? [];
    const type = value && !subject.has(dcat('mediaType')) ? mediaTypeIn(value.object.value)?.type : undefined;
    const media = type === undefined ? undefined : mediaType.parse(type);
    if (media?.ok) subject.add(dcat('mediaType'), mediaType.toGraph(media.value, graph), value?.origin);
  }
}
