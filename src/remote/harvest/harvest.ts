import { CrosswalkError } from '../../findings/error.js';
import { toFinding } from '../../findings/notes.js';
import type { Content, Remarks } from '../../pipeline/inputs.js';
import { shownUrl } from '../address.js';
import { harvestCkan } from './ckan.js';
import { harvestCsw } from './csw.js';
import { harvestDcat } from './dcat.js';
import { detectType } from './detect.js';
import { HarvestProgress } from './progress.js';
import { Portal, type HarvestHooks } from './portal.js';
import { harvestSocrata } from './socrata.js';
import type { HarvestSource, SourceType } from './source.js';
import { harvestWaf } from './waf.js';

const HARVESTERS: Record<
  SourceType,
  (portal: Portal, progress: HarvestProgress, file?: URL) => AsyncIterable<Content>
> = {
  ckan: harvestCkan,
  socrata: harvestSocrata,
  csw: harvestCsw,
  waf: harvestWaf,
  dcat: harvestDcat,
};

/** One pass over one source. */
export class Harvest {
  readonly portal: Portal;
  readonly progress = new HarvestProgress();

  constructor(source: HarvestSource, hooks?: HarvestHooks) {
    this.portal = new Portal(source, hooks);
  }

  /** Every record once. Then come remarks on what is missing. The failure of the whole server is thrown. */
  async *inputs(): AsyncGenerator<Content | Remarks> {
    const { portal, progress } = this;
    try {
      const { type, file } = await detectType(portal);
      portal.type = type;
      let isEmpty = true;
      for await (const content of HARVESTERS[type](portal, progress, file)) {
        isEmpty = false;
        yield content;
      }
      const notes = progress.close(portal.url);
      if (isEmpty) {
        const [first] = notes.map((note) => toFinding(note));
        throw new CrosswalkError(
          first?.message ?? 'The source lists no dataset.',
          first?.source ?? { file: shownUrl(portal.url) },
        );
      }
      yield { notes };
    } finally {
      portal.close();
    }
  }
}
