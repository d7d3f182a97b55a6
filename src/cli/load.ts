import type { Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { addConvertFlags, flagsOf, INPUT_HELP, PLAIN_HELP } from './flags.js';
import { addRequestFlags, addStoreFlags, type StoreFlags } from './remote-flags.js';

const EXAMPLES = `
Examples:
  crosswalk load data.json --store http://localhost:7878/store --graph https://example.org/catalog
  CROSSWALK_STORE_PASSWORD=… crosswalk load iso-records/ --to dcat-ap --user dba \\
    --store http://localhost:8890/sparql-graph-crud-auth --graph https://example.org/catalog

A bearer token is taken from CROSSWALK_STORE_TOKEN.
Exit code: 0 when every record conforms, 1 when some are invalid or unreadable, 2 when nothing was loaded.`;

export function register(program: Command): void {
  const command = program
    .command('load')
    .summary('convert catalogs, and replace a graph of a triple store with them')
    .description('Converts and checks catalogs, and replaces one graph of a triple store with the result.')
    .argument('<input...>', INPUT_HELP)
    .addHelpText('after', EXAMPLES)
    .action(async (inputs: string[]) => {
      const flags = await flagsOf<StoreFlags>(command);
      if (flags.store === undefined) throw new CrosswalkError("Give the store's address with --store.");
      await (await import('./places.js')).convertInto(inputs, flags);
    });
  addStoreFlags(command)
    .option('--graph <iri>', 'the graph to replace (default: the default graph)')
    .option('--to <format>', 'dcat, dcat-ap or another format in RDF (default: dcat)')
    .option('--plain', PLAIN_HELP)
    .option('--public-only', 'leave out records whose access level is non-public or not understood');
  addConvertFlags(addRequestFlags(command));
}
