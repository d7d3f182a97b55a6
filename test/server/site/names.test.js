import assert from 'node:assert/strict';
import fc from 'fast-check';
import { pageName, pageNamer } from '#src/server/site/names.js';
import { awkwardText } from '#test/findings/samples.js';
import { runs } from '#test/support/seeds.js';

describe('page names', () => {
  it('never change', () => {
    assert.equal(pageName('Roads 2020/3'), 'roads-2020-3-6fd3c533a0');
    assert.equal(pageName('https://example.org/d/Forêt'), 'd-foret-588c54f28d');
  });

  it('are safe in any file system and address, and differ when identifiers do', () => {
    const identifier = fc.oneof(awkwardText, fc.constantFrom('', '..', '../index', 'CON', 'a', 'A', 'x'.repeat(5000)));
    const property = fc.property(fc.uniqueArray(identifier), (identifiers) => {
      const names = identifiers.map(pageName);
      for (const name of names) assert.match(name, /^[a-z0-9][a-z0-9-]{0,59}-[0-9a-f]{10}$/);
      assert.equal(new Set(names).size, identifiers.length);
    });
    fc.assert(property, runs(100));
  });

  it('keep apart records that share an identifier', () => {
    assert.deepEqual(['a', 'b', 'a'].map(pageNamer()), [pageName('a'), pageName('b'), `${pageName('a')}-2`]);
  });

  it('keep apart two identifiers with the same slug and the same hash', () => {
    const start = 'hydrography/rivers-and-streams/gauging-stations/daily-mean-water-levels/';
    const identifiers = [`${start}257250`, `${start}2111420`];
    const [name, same] = identifiers.map(pageName);
    assert.deepEqual([same, ...identifiers.map(pageNamer())], [name, name, `${name}-2`]);
  });
});
