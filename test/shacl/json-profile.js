import { originAt } from '#src/findings/origin.js';
import { loadChecker } from '#src/shacl/checker.js';
import { jsonView } from '#src/formats/json/view.js';

const checkers = new Map();

/** What one file of shapes finds in a JSON value. */
export async function findingsOf(profile, value, kind = 'Dataset', origin = originAt({ file: 'data.json' })) {
  if (!checkers.has(profile)) checkers.set(profile, loadChecker({ shapes: [{ builtIn: `shapes/${profile}.ttl` }] }));
  return (await checkers.get(profile)).check(jsonView(value, origin, kind), origin);
}
