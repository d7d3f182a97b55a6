import { DCAT_US_3_WORDING } from './wording/dcat-us-3.js';
import { LIBRARY_WORDING } from './wording/libraries.js';
import { MEANING_WORDING } from './wording/meaning.js';
import { PLUGIN_WORDING } from './wording/plugins.js';
import { PORTAL_WORDING } from './wording/portals.js';
import { PLACE_WORDING } from './wording/places.js';
import { RDF_WORDING } from './wording/rdf.js';
import { RECORD_WORDING } from './wording/records.js';
import { REMOTE_WORDING } from './wording/remote.js';
import { SYNTAX_WORDING } from './wording/syntax.js';
import { TABLE_WORDING } from './wording/tables.js';
import { VALIDATION_WORDING } from './wording/validation.js';
import { VALUE_WORDING } from './wording/values.js';
import { XML_WORDING } from './wording/xml.js';

/** Every finding that crosswalk words itself. Those of SHACL shapes are worded in the shapes. */
export const WORDING = {
  ...RECORD_WORDING,
  ...SYNTAX_WORDING,
  ...VALUE_WORDING,
  ...MEANING_WORDING,
  ...PLACE_WORDING,
  ...RDF_WORDING,
  ...XML_WORDING,
  ...TABLE_WORDING,
  ...DCAT_US_3_WORDING,
  ...LIBRARY_WORDING,
  ...PORTAL_WORDING,
  ...VALIDATION_WORDING,
  ...REMOTE_WORDING,
  ...PLUGIN_WORDING,
};

export type Code = keyof typeof WORDING;
