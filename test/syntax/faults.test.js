import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, validate } from '#src/index.js';
import { crosswalk, ROOT } from '#test/support/cli.js';
import { toJson } from '#test/support/records.js';
import { errorsOf } from './support.js';

const fixture = (name) => join(ROOT, 'test/fixtures/faults/syntax', name);
const EXAMPLE = join(ROOT, 'data/examples/data.json');

describe('files with broken syntax', () => {
  for (const [name, line, cause] of [
    ['two-documents.json', 96, /a second document/],
    ['trailing-comma-top.json', 95, /a trailing comma/],
    ['comment-between.json', 24, /no comments/],
    ['smart-quotes.json', 28, /curly quotes/],
    ['smart-quotes-all.json', 2, /curly quotes.* lines 3, 4, 5, 6, 7 and 39 others/],
    ['nbsp.json', 15, /a no-break space \(U\+00A0\)/],
    ['two-nodes-in-property.rdf', 5, /RDF\/XML: a property element may hold only one node element/],
  ]) {
    it(`fails ${name} with one error, which names the cause and its line`, async () => {
      const result = await validate(fixture(name));
      const [error, ...others] = errorsOf(result);
      assert.deepEqual([result.conforms, error.source.line, others], [false, line, []]);
      assert.match(error.message, cause);
    });
  }

  for (const name of ['trailing-comma-top', 'comment-between', 'smart-quotes', 'smart-quotes-all', 'nbsp']) {
    it(`loses nothing of ${name}.json, nor of the catalog's description`, async () => {
      const [sound, broken] = [
        await convert(EXAMPLE, { to: 'dcat' }),
        await convert(fixture(`${name}.json`), { to: 'dcat' }),
      ];
      assert.match(broken.output, /A made-up catalog for trying crosswalk/);
      assert.equal(broken.output, sound.output);
      assert.equal(broken.summary.warnings, sound.summary.warnings + 1);
    });
  }

  it('converts both of two documents, and both of two nodes in a property', async () => {
    assert.equal((await toJson(fixture('two-documents.json'), 'dcat-us')).records.length, 4);
    assert.equal((await toJson(fixture('two-nodes-in-property.rdf'), 'dcat-us')).record.distribution.length, 2);
  });

  it('fails JSON that NUL bytes follow, and converts it', async () => {
    const input = { content: Buffer.concat([readFileSync(EXAMPLE), Buffer.alloc(100_000)]) };
    assert.deepEqual(
      errorsOf(await validate(input)).map(({ message }) => message),
      ['This is not valid JSON: a NUL byte (U+0000) stands here; remove it.'],
    );
    assert.equal((await toJson(input, 'dcat-us')).records.length, 2);
  });

  it('names the no-break space in Turtle', () =>
    assert.rejects(validate(fixture('nbsp.ttl')), /nbsp\.ttl:64: This is not valid Turtle: a no-break space/));

  it('names the no-break space in a config file', async () => {
    const { code, stderr } = await crosswalk(['convert', EXAMPLE, '--config', fixture('nbsp-config.yaml')]);
    assert.equal(code, 2);
    assert.match(stderr, /nbsp-config\.yaml:1:9: .*a no-break space/);
  });
});
