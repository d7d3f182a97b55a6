import { join } from 'node:path';
import { ADAPTATIONS } from '#src/formats/adaptations.js';
import { profileWriter } from '#src/formats/dcat/profile-writer.js';
import { LOCAL_FILES } from '#src/node/files.js';
import { adapterOf } from '#src/profiles/adapt.js';
import { builtInProfiles, loadProfile } from '#src/profiles/load.js';
import { checkerOf } from '#src/profiles/shapes.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { findingsOf, HEAD, readTurtle } from '#test/formats/dcat/support.js';
import { scratch } from '#test/support/cli.js';

export const load = (source, context) =>
  loadProfile(source, {
    files: LOCAL_FILES,
    named: (builtIn) => (builtInProfiles().includes(builtIn) ? { builtIn } : undefined),
    names: builtInProfiles(),
    adaptations: ADAPTATIONS,
    ...context,
  });

export const rulesOfProfile = async (builtIn) => (await adapterOf(await load({ builtIn }), { defaults: {} })).rules;

/** The path of profile.yaml, in a new folder with other files. Turtle gets the usual prefixes. */
export function profileFile(yaml, others = {}) {
  const files = Object.entries(others).map(([name, text]) => [name, name.endsWith('.ttl') ? HEAD + text : text]);
  return join(scratch({ 'profile.yaml': yaml, ...Object.fromEntries(files) }), 'profile.yaml');
}

/** A profile that adds these shapes to DCAT-AP's. */
export const withShapes = (turtle) => profileFile('extends: dcat-ap\nshapes: [own.ttl]', { 'own.ttl': turtle });

/** The dataset `:d` with these triples, as the profile adapts and checks it. */
export async function adapted(source, triples, settings = {}) {
  const profile = await load(source);
  const writer = await profileWriter({ defaults: {}, limits: DEFAULT_LIMITS, ...settings }, profile);
  const [record] = (await readTurtle(`:d a dcat:Dataset ; dct:title "T" ; dct:description "D" ; ${triples} .`)).records;
  record.notes.all.length = 0;
  const graph = writer.render(record.root, record).checked();
  const violations = await (await checkerOf(profile, { isValidate: false })).check(graph, record.origin);
  return { root: record.root, notes: findingsOf(record), violations: violations.map(({ code }) => code) };
}
