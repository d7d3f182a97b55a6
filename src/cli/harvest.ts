import type { Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { nodeHost } from '../node/host.js';
import { contextsOf } from '../pipeline/contexts.js';
import { SOURCE_TOKEN } from '../remote/harvest/source.js';
import { NETWORK } from '../remote/network.js';
import { addConvertFlags, addOutputFlags, flagsOf, validateOptions, type Flags } from './flags.js';
import {
  addRequestFlags,
  addSourceFlags,
  addStoreFlags,
  atLeast,
  sourceOf,
  type HarvestFlags,
} from './remote-flags.js';

const EXAMPLES = `
Examples:
  crosswalk harvest https://data.example.org --to dcat-ap -o catalog.ttl
  crosswalk harvest https://geo.example.org/csw --store http://localhost:7878/store --graph https://example.org/geo
  crosswalk harvest sources.yaml --to dcat-ap -o catalogs/
  crosswalk harvest sources.yaml --queue redis://localhost:6379

The token for a URL is taken from ${SOURCE_TOKEN}.
Exit code: 0 when every record arrived and conforms, 1 when some did not, 2 when nothing was harvested.`;

async function harvestUrl(url: string, flags: Flags & HarvestFlags): Promise<void> {
  const stray = (['queue', 'state', 'changes'] as const).find((name) => flags[name] !== undefined);
  if (stray) throw new CrosswalkError(`--${stray} is for a sources file. List the URL in one, or leave the flag out.`);
  if (flags.store !== undefined && flags.output !== undefined)
    throw new CrosswalkError('Give -o or --store, not both.');
  const source = sourceOf(url, { tokenVariable: SOURCE_TOKEN, ...flags });
  const [{ Harvest }, { convertInto }] = await Promise.all([
    import('../remote/harvest/harvest.js'),
    import('./places.js'),
  ]);
  const harvest = new Harvest(source, { fetchContext: contextsOf(validateOptions(flags), nodeHost(NETWORK)) });
  await convertInto(harvest.inputs(), flags);
}

export function register(program: Command): void {
  const command = program
    .command('harvest')
    .summary('fetch and convert the catalog of a portal, or of many')
    .description('Fetches a catalog from CKAN, Socrata, CSW, a web folder or a DCAT file, and converts and checks it.')
    .argument('<source>', "a portal's URL, or a YAML file that lists sources")
    .addHelpText('after', EXAMPLES)
    .action(async (source: string) => {
      const flags = await flagsOf<HarvestFlags>(command);
      if (source.includes('://')) return harvestUrl(source, flags);
      const { harvestSources } = await import('./harvest-sources.js');
      return harvestSources(source, command, flags);
    });
  addSourceFlags(command)
    .optionsGroup('With a sources file:')
    .option('--state <file>', 'where to keep what was harvested (default: NAME.state.jsonl beside the sources file)')
    .option('--changes <file>', "write the tally as JSON, with each source's added, changed and removed identifiers")
    .option('--force', 'convert and write even what is unchanged')
    .option('--queue <url>', 'leave the work to `crosswalk worker` processes, through Redis')
    .option('--concurrency <n>', 'sources at once (default: 4, or 100 in a queue)', atLeast(1));
  addConvertFlags(addRequestFlags(addStoreFlags(addOutputFlags(command))));
}
