// Cuts a spooled graph into one piece for each record and catalog.
import { Graph } from '../../graph/graph.js';
import { iris } from '../../graph/names.js';
import { NumberList, NumberLists } from '../../graph/number-lists.js';
import { dcat, dct, org, RDF_TYPE, shorten } from '../../graph/vocabulary.js';
import { quoteValue } from '../../mapping/carried.js';
import { Excerpt } from '../../syntax/rdf/spool/copy.js';
import { Terms, type SpooledGraph, type SpooledValue } from '../../syntax/rdf/spool/spooled-graph.js';
import { accessLevel } from '../../values/access-level.js';
import { Listings } from './listings.js';
import { Ownership } from './ownership.js';
import { Packer, type Piece } from './piece.js';
import { CATALOG, LISTINGS, type Contents } from './records.js';

const BRIEF = [RDF_TYPE, dct('identifier')];
const DESCRIPTION = iris('dct:title rdfs:label dct:description rdfs:comment dcat:endpointURL');
const AS_DISTRIBUTION = iris(`dct:title dct:description dcat:accessURL dcat:downloadURL dcat:mediaType dct:format
  dcat:byteSize dct:license dct:issued dct:modified`);
/**
 * What a piece needs of another that it links to, by the link. DCAT-AP wants records described, so that one still
 * conforms when it is written without the others. And a record or a catalog may have a second role.
 */
const WANTED = new Map(
  (
    [
      ['dcat:inSeries dct:source dct:hasVersion dcat:servesDataset dcat:accessService', DESCRIPTION],
      ['dcat:dataset dcat:service dcat:catalog dct:hasPart', DESCRIPTION],
      ['dcat:distribution adms:sample', AS_DISTRIBUTION],
      ['dct:publisher dct:creator', iris('foaf:name')],
      ['dcat:contactPoint', iris('vcard:fn vcard:hasEmail')],
    ] as const
  ).flatMap(([links, wanted]) => iris(links).map((link) => [link, wanted] as const)),
);
const IN_SERIES = dcat('inSeries');
const SERIES_MEMBER = dcat('seriesMember');
const [RELATION, HAD_ROLE, PARENT] = [dct('relation'), dcat('hadRole'), org('subOrganizationOf')];

// Every record repeats what it shares with earlier ones, such as its publisher. But a theme can lead to a whole
// thesaurus, and a publisher to all its datasets. The first record to get there takes all of that, and later ones
// take what is near and, up to a point, what is further off. What they don't take is reported.
const NEAR = 2;
const MOST_LINKS_REPEATED = 100;
/** In one file, for the longer lists of texts and plain addresses. */
const MOST_VALUES_REPEATED = 2_000_000;
const MOST_FAR_TRIPLES_REPEATED = 300;

/** Pieces share a list of predicates while it is short, since one may be packed alone. */
const MOST_TERMS_SHARED = 200;

const NON_PUBLIC = accessLevel.toGraph('non-public', new Graph()).value;

const linkTo = (node: number, line = 0): SpooledValue => ({ node, text: '', tag: '', line });

/** The nodes of other pieces that a piece links to, each with the properties that it needs of them. */
type Others = Map<number, Set<string>>;

function want(others: Others, node: number, properties: readonly string[] = []): void {
  others.set(node, new Set([...(others.get(node) ?? BRIEF), ...properties]));
}

export class Cutter {
  readonly strays: NumberList;
  readonly #ownership: Ownership;
  readonly #listings: Listings;
  readonly #implied: Map<number, string>;
  /** Set for the subjects that some piece holds. */
  readonly #taken: Uint8Array;
  readonly #firstMembers = new NumberList();
  /** For each dataset: a series that names it as a member, then the line of that, and so on. */
  readonly #seriesOf = new NumberLists();
  #terms = new Terms();
  #valuesLeft = MOST_VALUES_REPEATED;

  /** @param withheld Nodes of which a public record gets only the name and a mark. */
  constructor(
    private readonly graph: SpooledGraph,
    contents: Contents<number>,
    private readonly withheld: ReadonlySet<number> = new Set(),
  ) {
    this.#ownership = new Ownership(graph, contents, withheld);
    this.#listings = new Listings(graph, contents);
    this.#implied = contents.implied;
    this.#taken = new Uint8Array(graph.size + 1);
    this.strays = this.#ownership.strays;
    for (const record of contents.records) {
      for (const series of graph.objects(record, IN_SERIES)) {
        if (this.#firstMembers.get(series) === 0 && !withheld.has(record)) this.#firstMembers.set(series, record);
      }
      for (const { node, line } of graph.has(record, SERIES_MEMBER) ? graph.values(record, SERIES_MEMBER) : []) {
        if (node) for (const number of [record, line]) this.#seriesOf.push(node, number);
      }
    }
  }

  piece(root: number): Piece {
    const { graph } = this;
    if (this.#terms.texts.length > MOST_TERMS_SHARED) this.#terms = new Terms();
    const packer = new Packer(graph, this.#terms);
    const { piece } = packer;
    const attached = this.#ownership.attached.get(root);
    piece.roots = [root, ...attached].map((one) => packer.node(one));
    piece.lines[0] = graph.startLine(root);
    piece.implied = this.#implied.get(root);
    if (this.#ownership.isCatalog(root)) piece.key = this.#listings.keyOf(root);
    else piece.listings = this.#listings.of(root, attached);

    const others = this.#addOwn(root, attached, packer);
    const series = this.#seriesOf.get(root);
    for (let at = 0; at < series.length; at += 2) {
      const one = series[at] as number;
      packer.add(root, IN_SERIES, linkTo(one, series[at + 1]));
      if (one !== root) want(others, one, DESCRIPTION);
    }
    // DCAT-AP asks whether a series has a member, which only the member says.
    const member = this.#firstMembers.get(root);
    if (member && member !== root) {
      packer.add(member, IN_SERIES, linkTo(root));
      piece.roots.push(packer.node(member));
      want(others, member);
    }
    for (const [other, properties] of others) {
      piece.elsewhere.push(packer.node(other));
      if (this.withheld.has(other)) {
        packer.addIri(other, dct('accessRights'), NON_PUBLIC);
        continue;
      }
      for (const property of properties) {
        // A blank node would become a second one here.
        const values = graph.values(other, property).filter(({ node }) => !node || !graph.isBlank(node));
        for (const value of values) packer.add(other, property, value);
      }
    }
    return piece;
  }

  #addOwn(root: number, attached: number[], packer: Packer): Others {
    const [{ graph }, ownership, { piece }] = [this, this.#ownership, packer];
    const distances = new Map([root, ...attached].map((one) => [one, 0]));
    const others: Others = new Map();
    const [isCatalog, isWithheld] = [ownership.isCatalog(root), this.withheld.has(root)];
    let allowance = MOST_FAR_TRIPLES_REPEATED;
    for (const [subject, distance] of distances) {
      const isRepeat = (this.#taken[subject] === 1 || isWithheld) && distance > 0;
      if (isRepeat && distance > NEAR && allowance <= 0) {
        this.#noteCut(piece, subject, 'description');
        want(others, subject);
        continue;
      }
      if (!isWithheld) this.#taken[subject] = 1;
      if (!graph.isBlank(subject) && ownership.isShared(subject)) piece.shared.push(packer.node(subject));
      const { properties } = graph.describe(subject);
      for (const [property, all] of properties) {
        const isListing = isCatalog && LISTINGS.has(property) && graph.isA(subject, CATALOG);
        const values = isListing ? this.#ofListing(all, property, root) : isRepeat ? this.#repeatable(all, root) : all;
        if (values !== all && !isListing) this.#noteCut(piece, subject, shorten(property));
        if (isRepeat && distance > NEAR) allowance -= values.length;
        const wanted = isListing
          ? []
          : property === RELATION && properties.has(HAD_ROLE)
            ? DESCRIPTION
            : WANTED.get(property);
        for (const value of values) {
          packer.add(subject, property, value);
          const { node } = value;
          if (!graph.isSubject(node) || distances.has(node)) continue;
          const isListedCatalog = isListing && ownership.isCatalog(node);
          if (isListedCatalog) (piece.listedCatalogs ??= []).push(packer.node(node));
          if (ownership.isBound(node, root)) want(others, node, isListedCatalog ? DESCRIPTION : wanted);
          else distances.set(node, distance + (property === PARENT ? 0 : 1));
        }
      }
    }
    return others;
  }

  #noteCut(piece: Piece, node: number, what: string): void {
    const cut = (piece.cut ??= []);
    if (cut.some(([, other]) => other === what)) return;
    const { graph } = this;
    const isShort = (property: string): boolean => graph.values(node, property).length <= MOST_LINKS_REPEATED;
    cut.push([quoteValue(new Excerpt(graph).describe(node, isShort)) ?? 'a node', what]);
  }

  /** The links to records go with those. Of the sound ones, a check of the catalog needs no more than one. */
  #ofListing(all: readonly SpooledValue[], property: string, root: number): SpooledValue[] {
    const type = LISTINGS.get(property) as string;
    const [{ graph }, ownership] = [this, this.#ownership];
    let sound = 0;
    return all.filter(
      ({ node }) =>
        !ownership.isBound(node, root) || ownership.isCatalog(node) || !graph.isA(node, type) || sound++ === 0,
    );
  }

  /** A long list is repeated whole while the file can afford it, unless it leads to further nodes. */
  #repeatable(all: readonly SpooledValue[], root: number): readonly SpooledValue[] {
    if (all.length <= MOST_LINKS_REPEATED) return all;
    const leadsOn = ({ node }: SpooledValue): boolean => {
      let leads = this.#ownership.isBound(node, root);
      this.graph.eachLink(node, (next) => (leads ||= this.graph.isSubject(next)));
      return leads;
    };
    const isWhole = this.#valuesLeft >= all.length && !all.some(leadsOn);
    if (isWhole) this.#valuesLeft -= all.length;
    return isWhole ? all : [];
  }
}
