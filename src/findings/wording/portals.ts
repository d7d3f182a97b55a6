import type { Wording } from './entry.js';

/** Findings about CKAN's packages and Socrata's assets. */
export const PORTAL_WORDING = {
  'access-from-status': {
    kind: 'inferred',
    severity: 'info',
    text: '{field} is {value}, so the portal has not released this, and it is taken to be non-public.',
  },
  'dkan-published': {
    kind: 'inferred',
    severity: 'info',
    text: '{field} is taken to mean published, as in DKAN 1: the result is a list, state is "Active" and type is "Dataset".',
  },
  'part-not-active': {
    kind: 'dropped',
    severity: 'info',
    text: 'CKAN has {value} in {field} as {detail}, so it is left out.',
  },
  'organization-not-publisher': {
    kind: 'dropped',
    severity: 'info',
    text: 'The package names its publisher in {detail}, so the organization that holds it on the portal, {value}, is left out.',
  },
  'publisher-from-domain': {
    kind: 'inferred',
    severity: 'info',
    text: "The asset names no publisher, so the portal's domain, {value}, stands in.",
  },
  'contact-from-owner': {
    kind: 'inferred',
    severity: 'info',
    text: 'The asset names no contact, so the account that owns it, {value}, stands in.',
  },
  'name-is-uuid': {
    kind: 'dropped',
    severity: 'warning',
    text: "{field} is {value}, which is a key in the portal's database and no one's name. Give the name.",
  },
  'package-date-used': {
    kind: 'inferred',
    severity: 'info',
    text: "{field} is a date of the portal's entry. It is taken for the data's {detail}, which is not stated.",
  },
  'resource-kind-inferred': {
    kind: 'inferred',
    severity: 'info',
    text: '{value} is taken for an access URL, since {detail}.',
    variants: { download: '{value} is taken for a download, since {detail}.' },
  },
  'checksum-algorithm-inferred': {
    kind: 'inferred',
    severity: 'info',
    text: 'The algorithm of {field} is not stated, and is taken to be {detail}.',
  },
  'extra-too-long': {
    kind: 'dropped',
    severity: 'warning',
    text: 'CKAN cannot index an extra of more than 32,766 bytes, so {field} is left out. Shorten it.',
    variants: {
      list: 'CKAN cannot index an extra of more than 32,766 bytes, so the last {detail} of {field} are left out.',
    },
  },
  'email-refused': {
    kind: 'dropped',
    severity: 'warning',
    text: 'CKAN refuses the e-mail address {value}, so it is left out. Give one in ASCII, with single dots.',
  },
  'private-without-organization': {
    kind: 'violation',
    severity: 'warning',
    text: 'CKAN takes a private package only in an organization. Give the record a publisher, or use --default publisher=….',
  },
} as const satisfies Record<string, Wording>;
