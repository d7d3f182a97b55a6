// A profile's shapes, read once for both of their uses: to check records, and to adapt them.
import { compileChecker, type Checker, type CheckerOptions } from '../shacl/checker.js';
import { isBuiltIn, readFiles, type FileOptions, type RdfFile, type RdfFiles } from '../shacl/files.js';
import { shapeOf } from './code-lists.js';
import { constrainedByOwnShapes, reviewOwnShapes } from './own-shapes.js';
import type { Profile } from './profile.js';

/** A server or a web app makes many small runs, and loading shapes would be most of each. */
const builtInShapes = new Map<string, Promise<RdfFiles>>();
/** A user's files may change between runs, so they last only as long as the profile that was loaded from them. */
const ownShapes = new WeakMap<Profile, typeof builtInShapes>();
const checkers = new WeakMap<RdfFiles, Map<string, Promise<Checker>>>();

function kept<Key, T>(
  cache: { get(key: Key): T | undefined; set(key: Key, value: T): unknown },
  key: Key,
  make: () => T,
): T {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

function isAllBuiltIn({ checked, recommended, fitted, codeLists }: Profile): boolean {
  const files = [...checked, ...recommended, ...fitted.map(({ file }) => file)];
  return files.every(isBuiltIn) && [...codeLists.values()].every((rule) => rule.isBuiltIn);
}

function cacheOf(profile: Profile): typeof builtInShapes {
  return isAllBuiltIn(profile) ? builtInShapes : kept(ownShapes, profile, () => new Map());
}

function read(profile: Profile, all: RdfFile[], { files = profile.files, limits }: FileOptions): Promise<RdfFiles> {
  return kept(cacheOf(profile), JSON.stringify(all), async () => {
    const shapes = await readFiles(all, '"shapes"', { files, limits });
    if (!isAllBuiltIn(profile)) reviewOwnShapes(profile, shapes);
    return shapes;
  });
}

function judges({ checked, recommended, codeLists }: Profile, isValidate: boolean): RdfFile[] {
  const ofLists = [...codeLists].flatMap((entry) => shapeOf(...entry, isValidate));
  return [...checked, ...(isValidate ? recommended : []), ...ofLists];
}

/** The properties whose values a user's profile decides on: by a code list, a replacement or its shapes. */
export async function ownPropertiesOf(profile: Profile, options: FileOptions): Promise<Set<string>> {
  const shapes = profile.checked.every(isBuiltIn) ? undefined : await read(profile, judges(profile, false), options);
  const listed = [...profile.codeLists].flatMap(([property, rule]) => (rule.isBuiltIn ? [] : property));
  return new Set([...listed, ...profile.replaced, ...(shapes ? constrainedByOwnShapes(profile, shapes) : [])]);
}

/** A graph that holds the shapes which records are fitted to. It is the checker's, where that has them all. */
export function fittedShapesOf(profile: Profile, options: FileOptions): Promise<RdfFiles> {
  const fitted = profile.fitted.map(({ file }) => file);
  if (!fitted.every((file) => profile.checked.includes(file))) return read(profile, fitted, options);
  return cacheOf(profile).get(JSON.stringify(judges(profile, true))) ?? read(profile, judges(profile, false), options);
}

export async function checkerOf(
  profile: Profile,
  options: Omit<CheckerOptions, 'shapes' | 'builtInFacts'> & { isValidate: boolean },
): Promise<Checker> {
  const { isValidate, screen = true, vocabularies = [] } = options;
  const shapes = await read(profile, judges(profile, isValidate), options);
  // What `convert` writes must pass validators that know no background facts.
  const compile = (): Promise<Checker> => compileChecker(shapes, { ...options, builtInFacts: isValidate });
  if (vocabularies.length > 0) return compile();
  return kept(
    kept(checkers, shapes, () => new Map<string, Promise<Checker>>()),
    `${isValidate} ${screen}`,
    compile,
  );
}
