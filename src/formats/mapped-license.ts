import type { Resource } from '../graph/graph.js';
import { dcat, dct } from '../graph/vocabulary.js';
import type { NodeRules } from '../mapping/rules.js';
import { lowerTerms, raiseTerms } from './license-placement.js';

/** Each path from a node that its rules write, those of the nodes inside too. */
function writtenPaths<At>(node: NodeRules<At>, depth: number): string[][] {
  return node.rules.flatMap((rule) =>
    (rule.writes ? [rule, ...rule.otherwise] : []).flatMap(({ paths, node: inner }) => {
      const own = paths.map((path) => path.map(({ property }) => property).filter((property) => property !== '.'));
      const below = inner && depth > 0 ? writtenPaths(inner, depth - 1) : [];
      return own.flatMap((start) => [start, ...below.map((rest) => [...start, ...rest])]);
    }),
  );
}

/** Moves a record's licence and rights to where a mapping has rules for them: the dataset, or else its distributions. */
export function termsMover<At>(dataset: NodeRules<At>): (record: Resource) => void {
  const paths = writtenPaths(dataset, 2);
  const goesDown = (term: string): boolean =>
    !paths.some(([first]) => first === term) &&
    paths.some(([first, second]) => first === dcat('distribution') && second === term);
  const terms = [dct('license'), dct('rights')];
  const staying = terms.filter((term) => !goesDown(term));
  return (record) => {
    if (staying.length > 0) raiseTerms(record);
    if (staying.length === terms.length) return;
    const held = staying.map((term) => [term, record.take(term)] as const);
    lowerTerms(record);
    for (const [term, statements] of held) record.set(term, statements);
  };
}
