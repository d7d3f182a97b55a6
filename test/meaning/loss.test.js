import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { execute, ROOT, scratch } from '#test/support/cli.js';
import { fault } from '#test/support/faults.js';
import { toGraph } from '#test/support/graphs.js';

const loss = (name) => fault(`loss/${name}`);
const textOf = (name) => readFileSync(loss(name), 'utf8');

describe('what a converter takes but does not carry', () => {
  for (const name of ['inside-values.ttl', 'landing-page-title.json']) {
    for (const to of ['dcat-us', 'dcat-us-3']) {
      it(`is written or reported, from ${name} to ${to}`, async () => {
        const { output, findings } = await convert(loss(name), { to, onInvalid: 'keep' });
        const markers = textOf(name).match(/MARK\w+/g);
        const told = output + JSON.stringify(findings);
        assert.ok(markers.length >= 4);
        assert.deepEqual(
          markers.filter((marker) => !new RegExp(`${marker}\\b`).test(told)),
          [],
        );
      });
    }
  }
});

describe('a node that records share', () => {
  it('is whole in the file of each', async () => {
    const cwd = scratch({});
    const command = [join(ROOT, 'dist/bin/crosswalk.js'), 'convert', loss('shared-node-labels.ttl')];
    await execute(process.execPath, [...command, '--to', 'dcat', '-o', 'out/'], { cwd });
    const labels = (text) => text.match(/"alt\d+"/g).sort();
    const all = labels(textOf('shared-node-labels.ttl'));
    assert.ok(all.length > 100);
    assert.deepEqual(
      readdirSync(join(cwd, 'out')).map((file) => labels(readFileSync(join(cwd, 'out', file), 'utf8'))),
      [all, all],
    );
  });

  it('is checked whole', async () => {
    const { summary, datasets } = await toGraph(loss('shared-node-false-error.ttl'));
    const links = textOf('shared-node-false-error.ttl').match(/example\/t\d+/g).length;
    assert.deepEqual([summary.written, summary.invalid], [2, 0]);
    for (const dataset of datasets) assert.equal(dataset.values('dcat:distribution/dcat:accessURL').length, links);
  });
});

describe('the links of an ISO record', () => {
  const edited = (name, ...change) => ({ name, content: textOf(name).replace(...change) });

  it('keep the format, beside two reference systems', async () => {
    const { dataset } = await toGraph(loss('format-and-two-systems.xml'));
    assert.deepEqual(dataset.codes('dcat:distribution/dct:format'), ['GEOTIFF']);
    assert.deepEqual(dataset.codes('geodcatap:referenceSystem'), ['27700', '4326']);
  });

  it('are two distributions for two services at one address', async () => {
    const { dataset } = await toGraph(loss('wms-and-wfs.xml'));
    assert.deepEqual(dataset.codes('dcat:distribution/dct:format'), ['WFS_SRVC', 'WMS_SRVC']);
  });

  it("keep the media type of a Swiss record's second link", async () => {
    const { dataset } = await toGraph(loss('swiss-second-link.xml'));
    assert.deepEqual(dataset.codes('dcat:distribution/dcat:mediaType'), ['tiff']);
  });

  it('take the format that a request for data names', async () => {
    const request = 'https://data.example.org/ows?service=WFS&amp;request=GetFeature&amp;outputFormat=csv';
    const { dataset } = await toGraph(edited('format-and-two-systems.xml', 'https://data.example.org/hedges', request));
    assert.deepEqual(dataset.codes('dcat:distribution/dct:format'), ['CSV']);
  });

  it("are read under a format's own distributor", async () => {
    const moved = (_, format, options) =>
      `<gmd:formatDistributor><gmd:MD_Distributor><gmd:distributorTransferOptions>${options}
      </gmd:distributorTransferOptions></gmd:MD_Distributor></gmd:formatDistributor>${format}`;
    const pattern = /(<\/gmd:MD_Format>.*?)<gmd:transferOptions>(.*)<\/gmd:transferOptions>/s;
    const input = edited('format-and-two-systems.xml', pattern, moved);
    const { dataset } = await toGraph(input);
    assert.match(input.content, /formatDistributor/);
    assert.deepEqual(dataset.values('dcat:distribution/dcat:accessURL'), ['https://data.example.org/hedges']);
    assert.deepEqual(dataset.codes('dcat:distribution/dct:format'), ['GEOTIFF']);
  });
});

describe("an editor's private block", () => {
  const geonet = `<geonet:info xmlns:geonet="http://www.fao.org/geonetwork"><id>MARK1</id><owner>MARK2</owner>
    <rating><mean>MARK3</mean></rating></geonet:info>`;
  const esri = '<Esri><CreaDate>MARK1</CreaDate><DataProperties><itemName>MARK2</itemName></DataProperties></Esri>';
  for (const [editor, file, block] of [
    ['GeoNetwork', loss('wms-and-wfs.xml'), geonet],
    ['ArcGIS', join(ROOT, 'data/examples/wetlands-fgdc.xml'), esri],
  ]) {
    it(`is one finding, for ${editor}`, async () => {
      const content = readFileSync(file, 'utf8').replace(/<\/[\w:]+>\s*$/, `${block}$&`);
      const { findings } = await convert({ name: 'a.xml', content }, { to: 'dcat-ap' });
      const about = findings.filter((finding) => JSON.stringify(finding).includes('MARK'));
      assert.deepEqual(
        about.map(({ code, values }) => [code, values]),
        [['not-read', block.match(/MARK\d/g)]],
      );
    });
  }
});
