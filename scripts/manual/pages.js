import { crosswalkPages } from './crosswalks.js';
import { codesPage, commandsPage, formatsPage } from './reference.js';

/** The pages of the manual that are made from the product itself, by their paths. */
export async function generatedPages() {
  return new Map([
    ['docs/commands.md', await commandsPage()],
    ['docs/formats.md', formatsPage()],
    ['docs/codes.md', codesPage()],
    ...(await crosswalkPages()),
  ]);
}
