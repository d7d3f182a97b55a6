import type { Adaptation } from '../profiles/step.js';

/** The table is always loaded, so a module is imported only when a run needs one of its adaptations. */
function from<Name extends string>(load: () => Promise<Record<NoInfer<Name>, Adaptation>>, name: Name): Adaptation {
  return async (options, settings) => (await load())[name](options, settings);
}

const general = () => import('../profiles/adaptations.js');
const swiss = () => import('./swiss/editions.js');
const swissTerms = () => import('./swiss/terms-of-use.js');

/** What a profile file can name in `adapt`, `derive` and `finish`. */
export const ADAPTATIONS: Record<string, Adaptation> = {
  'add-class': from(general, 'addClass'),
  'as-text': from(general, 'asText'),
  copy: from(general, 'copy'),
  'hand-down': from(general, 'handDown'),
  move: from(general, 'move'),
  replace: from(general, 'replace'),
  suffix: from(general, 'suffix'),
  'tag-language': from(general, 'tagLanguage'),
  'distribution-basics': from(() => import('./dcat/derived.js'), 'distributionBasics'),
  'only-datasets': from(swiss, 'onlyDatasets'),
  'swiss-format': from(swiss, 'showFormat'),
  'swiss-rights-code': from(swissTerms, 'rightsCode'),
  'swiss-terms-of-use': from(swissTerms, 'termsOfUse'),
  'swiss-themes': from(() => import('./swiss/themes.js'), 'themes'),
  'swiss-withdrawn-terms': from(swiss, 'withdrawnTerms'),
};
