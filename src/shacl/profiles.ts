import { CrosswalkError } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';

export interface Profile {
  name: string;
  title: string;
  /** The format whose documents the shapes describe. A record is rendered in it to be checked. */
  format: string;
  /** A second file in shapes/, beside the one of the profile's name, with the warnings that only `validate` gives. */
  recommended?: string;
  /** Whether `validate` fails a record whose parent is not in the catalog. */
  needsParents?: boolean;
  /** Whether `validate` fails a file in another encoding. */
  needsUtf8?: boolean;
}

export const PROFILES: readonly Profile[] = [
  {
    name: 'dcat-us',
    title: 'DCAT-US 1.1, federal',
    format: 'dcat-us',
    recommended: 'dcat-us-recommended',
    needsParents: true,
  },
  {
    name: 'dcat-us-non-federal',
    title: 'DCAT-US 1.1, other publishers',
    format: 'dcat-us',
    recommended: 'dcat-us-recommended',
    needsParents: true,
  },
  { name: 'dcat-us-3', title: 'DCAT-US 3.0', format: 'dcat-us-3', recommended: 'dcat-us-3-recommended' },
  { name: 'pod-1.0', title: 'Project Open Data 1.0', format: 'pod-1.0' },
  { name: 'uk', title: 'data.gov.uk', format: 'uk', needsUtf8: true },
  { name: 'dcat', title: 'A title, and values of the right kind', format: 'dcat' },
  { name: 'dcat-ap', title: 'DCAT-AP 3.0.1', format: 'dcat-ap', recommended: 'dcat-ap-recommended' },
  { name: 'dcat-ap-2', title: 'DCAT-AP 2.1.1', format: 'dcat-ap', recommended: 'dcat-ap-recommended' },
  { name: 'dcat-ap-ch', title: 'DCAT-AP Switzerland, first edition', format: 'dcat-ap-ch' },
  { name: 'dcat-ap-ch-2', title: 'DCAT-AP CH 2', format: 'dcat-ap-ch-2' },
  { name: 'schema-org', title: 'schema.org, as Google Dataset Search reads it', format: 'schema-org' },
  { name: 'dublin-core', title: 'Dublin Core, Baruch GIS Lab profile', format: 'dublin-core' },
];

export function findProfile(name: string): Profile | undefined {
  return PROFILES.find((profile) => profile.name === name);
}

export function profileNamed(name: string): Profile {
  const profile = findProfile(name);
  if (profile) return profile;
  throw new CrosswalkError(
    unknownName(
      'profile',
      name,
      PROFILES.map((one) => one.name),
    ),
  );
}
