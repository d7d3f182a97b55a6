import { crosswalkPages } from './crosswalks.js';
import { mappingSchema } from './mapping-schema.js';
import { codesPage, commandsPage, formatsPage } from './reference.js';

/** The pages of the manual that are made from the product itself, by their paths. */
export async function generatedPages() {
  return new Map([
    ['docs/commands.md', await commandsPage()],
    ['docs/formats.md', formatsPage()],
    ['docs/codes.md', codesPage()],
    ['mappings/mapping.schema.json', `${JSON.stringify(mappingSchema(), null, 2)}\n`],
    ...(await crosswalkPages()),
  ]);
}
