import { REPORT_FORMATS } from '../node/reports.js';
import { loadRegistry } from '../registry/load.js';
import type { ServerLimits } from './limits.js';
import { EXAMPLES } from './page.js';

/** The keys of `default` that the page asks for: those that are often the same throughout a catalog. */
const DEFAULTS = [
  { key: 'publisher.name', title: 'Publisher', example: 'Example County' },
  { key: 'contactPoint.fn', title: 'Contact name', example: 'Open data desk' },
  { key: 'contactPoint.hasEmail', title: 'Contact e-mail', example: 'data@example.org' },
  { key: 'bureauCode', title: 'Bureau code', example: '015:11', many: true },
  { key: 'programCode', title: 'Program code', example: '015:001', many: true },
  { key: 'license', title: 'License', example: 'CC BY 4.0, or an address' },
  { key: 'keyword', title: 'Keywords', example: 'maps; transport', many: true },
  { key: 'accessLevel', title: 'Access level', example: 'public' },
  { key: 'modified', title: 'Last updated', example: '2024-05-31' },
  { key: 'catalog.title', title: 'Title of the catalog' },
  { key: 'catalog.description', title: 'Description of the catalog' },
  { key: 'catalog.publisher', title: 'Publisher of the catalog' },
  { key: 'organization', title: 'Organization on opendata.swiss', example: 'swisstopo' },
];

/** What `GET /formats` answers, which is all that the page needs to know of the server. */
export async function capabilities(limits: ServerLimits): Promise<object> {
  const registry = await loadRegistry();
  return {
    formats: registry.formats.map(({ name, title, reader, writer, syntaxes = [] }) => ({
      name,
      title,
      reads: reader !== undefined,
      writes: writer !== undefined,
      syntaxes,
    })),
    profiles: (await registry.allProfiles()).map(({ name, title }) => ({ name, title })),
    reports: REPORT_FORMATS,
    defaults: DEFAULTS.map((one) => ({ ...one, many: one.many ?? false })),
    examples: EXAMPLES,
    limits,
  };
}
