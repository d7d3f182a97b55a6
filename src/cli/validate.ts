import type { Command } from 'commander';
import { run } from '../node/host.js';
import { addReadFlags, flagsOf, validateOptions, EXIT_HELP, INPUT_HELP } from './flags.js';
import { reportOn } from './reporting.js';

const EXAMPLES = `
Examples:
  crosswalk validate data.json
  crosswalk validate data.json --profile dcat-us-non-federal --report report.html
  crosswalk validate catalog.ttl --shapes national.ttl --vocabulary themes.ttl --fail-on warning

${EXIT_HELP}`;

export function register(program: Command): void {
  const command = program
    .command('validate')
    .summary('check catalogs as they are written')
    .description("Checks catalogs as they are written, with their format's profile or another, and says what to fix.")
    .argument('<input...>', INPUT_HELP)
    .addHelpText('after', EXAMPLES)
    .action(async (inputs: string[]) => {
      const flags = await flagsOf(command);
      await reportOn((hooks) => run(inputs, validateOptions(flags), hooks), flags);
    });
  addReadFlags(command);
}
