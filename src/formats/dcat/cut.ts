// Cuts a whole graph into one piece for each record and catalog.
import { Graph, type Resource, type Statement } from '../../graph/graph.js';
import { pushTo } from '../../graph/multimap.js';
import { iris } from '../../graph/names.js';
import { objectsOf } from '../../graph/statements.js';
import { dcat, dct, org, RDF_TYPE, shorten } from '../../graph/vocabulary.js';
import { quoteValue } from '../../mapping/carried.js';
import { accessLevel } from '../../values/access-level.js';
import { Packer, type Piece } from './piece.js';
import { lineOfRecord, LISTINGS, type Contents } from './records.js';

/** The links whose targets DCAT-AP wants described, so that a record still conforms when it is written without them. */
const DESCRIBED_LINKS = new Set(
  iris(`dcat:inSeries dct:source dct:hasVersion dcat:servesDataset dcat:accessService dcat:dataset dcat:service
    dcat:catalog dct:hasPart`),
);
const BRIEF = [RDF_TYPE, dct('identifier')];
const DESCRIPTION = iris('dct:title rdfs:label dct:description rdfs:comment dcat:endpointURL');
const IN_SERIES = dcat('inSeries');
const SERIES_MEMBER = dcat('seriesMember');

// Every record repeats what it shares with earlier ones, such as its publisher. But a theme can lead to a whole
// thesaurus, and a publisher to all its datasets. The first record to get there takes all of that, and later ones
// take what is near and, up to a point, what is further off. What they don't take is reported.
const NEAR = 2;
const MOST_LINKS_REPEATED = 100;
/** In one file, for the longer lists of texts and plain addresses. */
const MOST_VALUES_REPEATED = 2_000_000;
const MOST_FAR_TRIPLES_REPEATED = 300;

const NON_PUBLIC = { object: accessLevel.toGraph('non-public', new Graph()), origin: undefined, written: false };

export class Cutter {
  /** The subjects that some piece holds. */
  readonly #taken = new Set<Resource>();
  /** The subjects that more than one record leads to. */
  readonly #shared = new Set<Resource>();
  /** Where the walk from a record stops. */
  readonly #bounds: Set<Resource>;
  /** Subjects that no record leads to, but that say something of one: catalog records, measurements, annotations. */
  readonly #attached: Map<Resource, Resource[]>;
  readonly #firstMembers = new Map<Resource, Resource>();
  /** The series that name each dataset as a member. */
  readonly #seriesOf = new Map<Resource, Statement[]>();
  /** Subjects that have nothing to do with any record. Those that another one leads to are not listed. */
  readonly strays: Resource[] = [];

  #valuesLeft = MOST_VALUES_REPEATED;

  /** @param withheld Nodes of which a public record gets only the name and a mark. */
  constructor(
    private readonly file: string,
    graph: Graph,
    private readonly contents: Contents,
    private readonly withheld: ReadonlySet<Resource> = new Set(),
  ) {
    this.#attached = new Map([...contents.entries].map(([record, entries]) => [record, [...entries]]));
    this.#bounds = new Set([
      ...contents.records,
      ...contents.catalogs,
      ...[...contents.entries.values()].flat(),
      ...withheld,
    ]);
    for (const record of contents.records) {
      for (const series of record.resources(IN_SERIES)) {
        if (!this.#firstMembers.has(series) && !withheld.has(record)) this.#firstMembers.set(series, record);
      }
      for (const { object, origin } of record.statements(SERIES_MEMBER)) {
        if (object.termType !== 'Literal') pushTo(this.#seriesOf, object, { object: record, origin, written: false });
      }
    }
    this.#attachTheRest(graph.subjects());
  }

  piece(root: Resource): Piece {
    const packer = new Packer(this.file);
    const roots = [root, ...(this.#attached.get(root) ?? [])];
    const distances = new Map(roots.map((one) => [one, 0]));
    /** Nodes of other pieces, and whether they have to be described. */
    const others = new Map<Resource, boolean>();
    const isCatalog = this.contents.catalogs.includes(root);
    const isWithheld = this.withheld.has(root);
    const noteCut = (node: Resource, what: string): void => {
      const cut = (packer.piece.cut ??= []);
      if (!cut.some(([, other]) => other === what)) cut.push([quoteValue(node) ?? 'a node', what]);
    };
    let allowance = MOST_FAR_TRIPLES_REPEATED;
    packer.piece.roots = roots.map((one) => packer.node(one));
    packer.piece.lines[0] = lineOfRecord(root);
    packer.piece.implied = this.contents.implied.get(root);

    for (const [subject, distance] of distances) {
      const isRepeat = (this.#taken.has(subject) || isWithheld) && distance > 0;
      if (isRepeat && distance > NEAR && allowance <= 0) {
        noteCut(subject, 'description');
        others.set(subject, false);
        continue;
      }
      if (!isWithheld) this.#taken.add(subject);
      if (subject.termType === 'NamedNode' && this.#shared.has(subject)) packer.piece.shared.push(packer.node(subject));
      for (const [property, all] of subject.properties) {
        const statements = isRepeat ? this.#repeatable(all) : all;
        if (statements !== all) noteCut(subject, shorten(property));
        if (isRepeat && distance > NEAR) allowance -= statements.length;
        const isListing = isCatalog && subject === root && LISTINGS.has(property);
        const describes =
          (DESCRIBED_LINKS.has(property) && !isListing) ||
          (property === dct('relation') && subject.has(dcat('hadRole')));
        for (const statement of statements) {
          packer.add(subject, property, statement);
          const { object } = statement;
          if (object.termType === 'Literal' || object.properties.size === 0 || distances.has(object)) continue;
          if (this.#bounds.has(object)) others.set(object, describes || others.get(object) === true);
          else distances.set(object, distance + (property === org('subOrganizationOf') ? 0 : 1));
        }
      }
    }
    for (const statement of this.#seriesOf.get(root) ?? []) {
      packer.add(root, IN_SERIES, statement);
      if (statement.object !== root) others.set(statement.object as Resource, true);
    }
    this.#addMember(root, packer, others);
    for (const [other, described] of others) {
      packer.piece.elsewhere.push(packer.node(other));
      if (this.withheld.has(other)) {
        packer.add(other, dct('accessRights'), NON_PUBLIC);
        continue;
      }
      for (const property of described ? [...BRIEF, ...DESCRIPTION] : BRIEF) {
        for (const statement of other.statements(property)) packer.add(other, property, statement);
      }
    }
    return packer.piece;
  }

  /** A long list is repeated whole while the file can afford it, unless it leads to further nodes. */
  #repeatable(all: readonly Statement[]): readonly Statement[] {
    if (all.length <= MOST_LINKS_REPEATED) return all;
    const leadsOn = ({ object }: Statement): boolean =>
      object.termType !== 'Literal' &&
      (this.#bounds.has(object) || [...objectsOf(object)].some(({ properties }) => properties.size > 0));
    const isWhole = this.#valuesLeft >= all.length && !all.some(leadsOn);
    if (isWhole) this.#valuesLeft -= all.length;
    return isWhole ? all : [];
  }

  /** DCAT-AP asks whether a series has a member, which only the member says. */
  #addMember(series: Resource, packer: Packer, others: Map<Resource, boolean>): void {
    const member = this.#firstMembers.get(series);
    if (!member || member === series) return;
    packer.add(member, IN_SERIES, { object: series, origin: undefined, written: false });
    packer.piece.roots.push(packer.node(member));
    if (!others.has(member)) others.set(member, false);
  }

  #attachTheRest(subjects: Resource[]): void {
    const owners = new Map<Resource, Resource>();
    const claim = (start: Resource, owner: Resource): void => {
      const waiting = [start];
      owners.set(start, owner);
      for (const subject of waiting) {
        for (const object of objectsOf(subject)) {
          if (object.properties.size === 0 || this.#bounds.has(object)) continue;
          if ((owners.get(object) ?? owner) !== owner) this.#shared.add(object);
          if (owners.has(object)) continue;
          owners.set(object, owner);
          waiting.push(object);
        }
      }
    };
    const roots = [...this.contents.records, ...this.contents.catalogs].filter((root) => !this.withheld.has(root));
    for (const root of [...roots, ...this.withheld]) {
      for (const start of [root, ...(this.#attached.get(root) ?? [])]) claim(start, root);
    }
    const rest = subjects.filter((subject) => !owners.has(subject));
    const mentioners = new Map<Resource, Resource[]>();
    for (const subject of rest) for (const object of objectsOf(subject)) pushTo(mentioners, object, subject);
    // The map grows as it is walked, so what mentions an attached subject is attached in turn.
    // What mentions anything withheld goes with that, whatever else it mentions.
    for (const takesAll of this.withheld.size > 0 ? [false, true] : [true]) {
      for (const [owned, owner] of owners) {
        for (const subject of takesAll || this.withheld.has(owner) ? (mentioners.get(owned) ?? []) : []) {
          if (owners.has(subject)) continue;
          pushTo(this.#attached, owner, subject);
          claim(subject, owner);
        }
      }
    }
    for (const subject of this.#shared) {
      for (const object of objectsOf(subject)) if (!this.#bounds.has(object)) this.#shared.add(object);
    }
    const outermostFirst = [...rest.filter((one) => !mentioners.has(one)), ...rest];
    for (const subject of outermostFirst) {
      if (owners.has(subject)) continue;
      this.strays.push(subject);
      claim(subject, subject);
    }
  }
}
