import type { Command } from 'commander';
import { run } from '../node/host.js';
import { destinationOf, holdsResult } from './destination.js';
import { addConvertFlags, addOutputFlags, convertOptions, flagsOf, EXIT_HELP, INPUT_HELP } from './flags.js';
import { reportOn } from './reporting.js';
import { ACCEPT_INCOMPLETE, keepGoodResult } from './review.js';

const EXAMPLES = `
Examples:
  crosswalk convert data.json --to dcat-ap -o catalog.ttl --report report.html
  crosswalk convert inventory.xlsx --to dcat-us -o data.json --default bureauCode=015:11 --default programCode=015:001
  crosswalk convert iso-records/ --to dcat-ap --base https://data.example.org/ --on-invalid skip -o catalog.jsonld
  crosswalk convert data.json --to schema-org --syntax script -o snippets/

${EXIT_HELP}`;

export function register(program: Command): void {
  const command = program
    .command('convert')
    .summary('convert catalogs to another format, and check the result')
    .description("Converts catalogs to another format, and checks each record with that format's profile.")
    .argument('<input...>', INPUT_HELP)
    .addHelpText('after', EXAMPLES)
    .action(async (inputs: string[]) => {
      const flags = await flagsOf<{ acceptIncomplete?: boolean }>(command);
      const options = await convertOptions(flags);
      const review = keepGoodResult({ name: flags.output ?? '', isTaken: () => holdsResult(flags.output) }, flags);
      await reportOn((hooks) => run(inputs, options, hooks), flags, destinationOf(flags.output), review);
    });
  addConvertFlags(addOutputFlags(command).option(...ACCEPT_INCOMPLETE));
}
