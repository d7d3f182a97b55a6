import assert from 'node:assert/strict';
import { accessWording, accessWordingInUse } from '#src/values/access-wording.js';
import { guessAgent } from '#src/values/agent.js';
import { licenseWording, statesTerms } from '#src/values/license-wording.js';
import { pageEvidence } from '#src/values/link-kind.js';

function each(table, test) {
  for (const [expected, texts] of Object.entries(table)) {
    for (const text of texts) it(`${JSON.stringify(text)}: ${expected}`, () => assert.equal(test(text), expected));
  }
}

describe('wording on access', () => {
  // prettier-ignore
  each({
    restricted: [
      'Requires a NetID', 'Available on request.', 'Public: no', 'No resale, and access is limited to members.',
      'Zugriff beschränkt', 'Die Daten sind nicht öffentlich.', 'Nur für Behörden', 'Diffusion réservée aux services de l’État',
      'Données non publiques', 'Acceso restringido', 'Uso interno', 'Accesso riservato agli enti', 'Beperkt toegankelijk',
      'Acesso restrito', 'Dostęp ograniczony', 'Begränsad åtkomst',
      'The data cannot be made publicly available.', "They aren't publicly available", 'Free access for members of the college',
      'Öffentlich zugänglich sind die Daten nicht.', 'Frei zugänglich für Landesbehörden', 'Elles ne sont pas en libre accès.',
      'Publicly available: no',
    ],
    open: [
      'None. Please cite the source.', 'Access Constraints: None', 'Restricted: no', 'No restrictions on access or use.',
      'Es gelten keine Zugriffsbeschränkungen', "Pas de restriction d'accès public", 'Sin limitaciones de acceso público',
      'Nessuna limitazione di accesso', 'Geen beperkingen', 'Brak ograniczeń w publicznym dostępie',
      'Freely available to the public', 'Available to all users via the portal', 'Free access to the data for any purpose',
      'Accès libre, usage limité aux grandes échelles', 'Public. Non-public attributes have been removed.',
      'Available to members of the public.', 'The files (if any) are available to the public.',
      'Open access. No login required.', 'Publicly available. A password is not needed.',
    ],
    unclear: [
      'None, except for the last two years.', 'None. Some layers need a password.', 'Contact the office.',
      'Confidential fields were removed.', 'Not freely available', 'Der Zugang ist nicht beschränkt, aber kostenpflichtig.',
      'These data are not public domain.', 'Juurdepääs on piiratud',
      'Freely available to universities', 'Available to all councils', 'Will be publicly available in 2028', 'Open access after the review',
      'The metadata are publicly available.', 'Neither open nor publicly available', 'No restrictions. Also available on request on DVD.',
      'Öffentlich zugänglich: nein', 'Accès libre : non', 'Acceso abierto: no', 'Los datos no son de libre acceso.',
      'Ces données ne sont plus en accès libre.', 'None. The data are not freely available.', 'Freely available on the intranet.',
      'Publicly available as of 1 January 2030.', 'It was publicly available.', 'A generalised version is publicly available.',
      'Available to staff, students and the general public.', 'Der Zugang ist weder beschränkt noch kostenpflichtig.',
    ],
  }, accessWording);

  it('counts a limitation on use only where it speaks of access', () => {
    const texts = ['Restricted to research staff.', 'Access is restricted to staff.', 'None'];
    assert.deepEqual(texts.map(accessWordingInUse), ['unclear', 'restricted', 'unclear']);
  });
});

describe('wording on licences', () => {
  const CC = 'https://creativecommons.org/licenses';
  // prettier-ignore
  each({
    [`${CC}/by/4.0/`]: [
      'Licensed under CC BY 4.0.', 'Creative Commons Namensnennung 4.0 International (CC BY 4.0)', 'CC-BY, see http://creativecommons.org/licenses/by/4.0/legalcode.',
      'No fees apply. The data is under cc-by v4.', 'http://publications.europa.eu/resource/authority/licence/CC_BY_4_0',
      'Free for commercial and non-commercial use under CC BY 4.0.', 'Data and documentation are licensed under CC BY 4.0.',
    ],
    [`${CC}/by-nc-sa/4.0/`]: ['Creative Commons Attribution-NonCommercial-ShareAlike 4.0: not for sale', 'CC BY-NC-SA 4.0',
      'Creative Commons Attribution License - NonCommercial-ShareAlike 4.0', 'For non-commercial use, under CC BY-NC-SA 4.0'],
    [`${CC}/by/3.0/au/`]: ['Creative Commons Attribution 3.0 Australia'],
    [`${CC}/by/3.0/`]: ['Attribution 3.0 Unported. You must give credit.', 'CC BY 3.0 at no cost'],
    'https://creativecommons.org/publicdomain/zero/1.0/': ['No restrictions: CC0'],
    'https://www.govdata.de/dl-de/by-2-0': ['Datenlizenz Deutschland – Namensnennung – Version 2.0'],
    none: [
      'Not licensed under CC BY 4.0.', 'CC BY 4.0 does not apply to this layer.', 'Die Lizenz CC BY 4.0 gilt nicht.',
      'Derived from map data under the ODbL.', 'The metadata is licensed under CC0.', 'Formerly CC BY 3.0',
      'Open Government Licence – British Columbia', 'See http://creativecommons.org/licenses/', 'This item is in the public domain.',
      "It isn't licensed under CC BY 4.0.", 'It cannot be released under the Open Government Licence.', 'CC-BY 4.0 NC',
      'Creative Commons Attribution 4.0 Non-Commercial', 'Creative Commons Nimeä-EiKaupallinen 4.0', 'The metadata is CC0.',
      'Les métadonnées sont sous Licence Ouverte 2.0.', 'Background map: ODbL', 'Open Government Licence Toronto',
      'CC BY 4.0 for non-commercial use only', 'CC BY, but no commercial use', 'Creative Commons Erkännande-DelaLika', 'CC BY 4.0: no',
      'Under terms similar to CC BY 4.0', 'A modified CC BY 4.0 licence', 'The article is published under CC BY 4.0.',
    ],
  }, (text) => licenseWording(text).granted.map(({ iri }) => iri).join(' ') || 'none');
});

describe('terms that keep a default licence away', () => {
  // prettier-ignore
  each({
    terms: ['No commercial use.', 'Redistribution is not permitted.', 'Not for resale', 'GNU LGPL v3', 'Usage commercial interdit.',
      'Kommerzielle Nutzung ist nicht gestattet.', 'Prohibida su reproducción.', 'Nur nicht-kommerzielle Nutzung'],
    none: ['None', 'Not for navigation.', 'Free for commercial and non-commercial use.'],
  }, (text) => (statesTerms(text) ? 'terms' : 'none'));
});

describe('the kind of an agent', () => {
  // prettier-ignore
  each({
    person: ['Ada Sample', 'Sample, Ada B.', 'Jan van der Proef', 'Zoë O’Sample'],
    organization: ['Data desk', 'Peat Office', 'USGS', 'Landesamt Beispiel', 'Ville de Beaulieu', 'Statistics Ruritania', 'Kreis Beispiel'],
  }, (name) => (guessAgent(name).isPerson ? 'person' : 'organization'));
});

describe('the kind of a link', () => {
  // prettier-ignore
  each({
    page: ['https://example.org', 'ftp://example.org/', 'https://example.org/index.html', 'https://doi.org/10.5555/1', 'https://example.org/dataset/wells', 'https://example.org/maps/',
      'https://example.org/en', 'https://example.org/?lang=de', 'https://example.org/dataset/information', 'mailto:maps@example.org'],
    unsettled: ['https://example.org/?download=7', 'https://example.org/dataset/7/download', 'https://example.org/get/csv/'],
  }, (address) => (pageEvidence(address) ? 'page' : 'unsettled'));
});
