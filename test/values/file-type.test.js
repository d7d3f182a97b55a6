import assert from 'node:assert/strict';
import { Graph } from '#src/graph/graph.js';
import { dct } from '#src/graph/vocabulary.js';
import { fileType, fileTypeByLink, fileTypeByMediaType, fileTypeByName, fileTypes } from '#src/values/file-type.js';
import { mediaType } from '#src/values/media-type.js';
import { itReads, lift, throughGraph, triplesOf, valueOf } from './support.js';

const EU = 'http://publications.europa.eu/resource/authority/file-type/';
const IANA = 'https://www.iana.org/assignments/media-types/';

describe('file types', () => {
  it('finds EU file types, and keeps other text as a label', () => {
    for (const [name, code] of [
      ['csv', 'CSV'],
      ['OGC WMS', 'WMS_SRVC'],
      ['Shapefile', 'SHP'],
      ['text/csv', 'CSV'],
    ]) {
      assert.equal(lift(fileType, name).value, EU + code);
    }
    assert.deepEqual(triplesOf(lift(fileType, 'API')), { 'rdf:type': 'dct:MediaTypeOrExtent', 'rdfs:label': 'API' });
  });

  it('tells every file type from the others', () => {
    for (const { code, label } of fileTypes()) {
      assert.equal(fileTypeByName(label).code, code);
      assert.equal(throughGraph(fileType, label), label);
    }
  });

  it('looks a type up by media type or link', () => {
    assert.deepEqual(fileTypeByMediaType('Text/CSV; charset=utf-8'), {
      code: 'CSV',
      label: 'CSV',
      mediaType: 'text/csv',
      service: false,
    });
    const links = ['/a.CSV?x=b.zip', '/a.tar.gz', '/ows?SERVICE=WFS&a=b', '/rest/services/a/MapServer/0', '/csv', ''];
    assert.deepEqual(
      links.map((path) => fileTypeByLink(`https://example.zip${path}`)?.code),
      ['CSV', 'TAR_GZ', 'WFS_SRVC', 'REST', undefined, undefined],
    );
  });
});

describe('media types', () => {
  itReads(mediaType, [
    ['TEXT/CSV', 'text/csv'],
    ['CSV', 'text/csv', 'media-type-name'],
    ['Shapefile', 'application/vnd.shp', 'media-type-name'],
    ['text/csv; charset=utf-8', 'text/csv', 'media-type-parameters'],
    ['n/a', null, 'placeholder'],
  ]);

  it('uses an IANA IRI only for a registered type', () => {
    assert.equal(lift(mediaType, 'Shapefile').value, `${IANA}application/vnd.shp`);
    assert.deepEqual(triplesOf(lift(mediaType, 'text/arff')), {
      'rdf:type': 'dct:MediaType',
      'rdfs:label': 'text/arff',
    });
  });

  it('reads IANA and EU IRIs', () => {
    for (const iri of [`${IANA}text/csv`, `${EU}CSV`]) {
      assert.deepEqual(mediaType.fromGraph(new Graph().named(iri)), { ok: true, value: { type: 'text/csv' } });
    }
  });

  it('sends a name with no media type to dct:format', () => {
    assert.equal(mediaType.redirect(valueOf(mediaType.parse('OGC WMS'))), dct('format'));
    assert.equal(lift(mediaType, 'OGC WMS').value, `${EU}WMS_SRVC`);
  });
});
