// The subjects of a file that have nothing to do with any record.
import type { Graph } from '../../graph/graph.js';
import { NumberList, NumberLists } from '../../graph/number-lists.js';
import { ensureRoom } from '../../syntax/memory.js';
import { Excerpt } from '../../syntax/rdf/spool/copy.js';
import type { SpooledGraph } from '../../syntax/rdf/spool/spooled-graph.js';
import { ensureRoomForStrays } from './room.js';

/** A graph takes no further group once it has this many strays. */
const BATCH = 1000;

/** Puts strays that lead to the same subject or blank node in one group, under the place of one of them in the list. */
function groupsOf(graph: SpooledGraph, strays: NumberList): NumberLists {
  // Places count from 1 here.
  const [finders, leaders] = [new Uint32Array(graph.size + 1), new Uint32Array(strays.length + 1)];
  const leaderOf = (place: number): number => {
    let leader = place;
    while (leaders[leader]) leader = leaders[leader] as number;
    if (leader !== place) leaders[place] = leader;
    return leader;
  };
  for (let place = 1; place <= strays.length; place++) {
    const waiting: number[] = [];
    const meet = (node: number): void => {
      const finder = finders[node] as number;
      if (finder === 0) {
        finders[node] = place;
        waiting.push(node);
      } else {
        const [one, other] = [leaderOf(finder), leaderOf(place)];
        if (one !== other) leaders[Math.max(one, other)] = Math.min(one, other);
      }
    };
    meet(strays.get(place - 1));
    for (const node of waiting)
      graph.eachLink(node, (next) => (graph.isSubject(next) || graph.isBlank(next)) && meet(next));
  }
  const groups = new NumberLists();
  for (let place = 1; place <= strays.length; place++) groups.push(leaderOf(place) - 1, place - 1);
  return groups;
}

function copyOf(graph: SpooledGraph, strays: number[], isWhole: boolean): Graph {
  const excerpt = new Excerpt(graph);
  const nodes = new Set(strays);
  let copied = 0;
  for (const node of nodes) {
    excerpt.describe(node);
    if (isWhole) graph.eachLink(node, (next) => graph.isSubject(next) && nodes.add(next));
    if (++copied % BATCH === 0) ensureRoom(0, graph.file);
  }
  for (const stray of strays) excerpt.graph.roots.push(excerpt.copyOf(stray));
  if (isWhole) ensureRoomForStrays(excerpt.graph.roots, graph.file);
  return excerpt.graph;
}

/**
 * Gives the strays as the roots of graphs.
 * @param isWhole Whether they are to have all that they lead to. Those that share a node are then in one graph.
 */
export function* strayGraphs(graph: SpooledGraph, strays: NumberList, isWhole: boolean): Generator<Graph> {
  const groups = isWhole && strays.length > 0 ? groupsOf(graph, strays) : undefined;
  let places: number[] = [];
  for (let place = 0; place < strays.length; place++) {
    for (const member of groups?.get(place) ?? [place]) places.push(member);
    if (places.length === 0 || (places.length < BATCH && place < strays.length - 1)) continue;
    yield copyOf(
      graph,
      places.sort((a, b) => a - b).map((one) => strays.get(one)),
      isWhole,
    );
    places = [];
  }
}
