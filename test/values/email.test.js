import assert from 'node:assert/strict';
import { Graph } from '#src/graph/graph.js';
import { vcard } from '#src/graph/vocabulary.js';
import { email, emailAddress } from '#src/values/email.js';
import { itReads, throughGraph, valueOf } from './support.js';

describe('e-mail addresses', () => {
  itReads(email, [
    ['mailto:a@example.org', 'mailto:a@example.org'],
    ['a@example.org', 'mailto:a@example.org', 'email-no-mailto'],
    ['Data desk <a@example.org>', 'mailto:a@example.org', 'email-form'],
    ['mailto: a@example.org?subject=x', 'mailto:a@example.org', 'email-form'],
    ['mailto:a b@example.org', null, 'email-syntax'],
    ['a@example', null, 'email-syntax'],
  ]);
  itReads(emailAddress, [
    ['b@example.org', 'b@example.org'],
    ['mailto:b@example.org', 'b@example.org'],
  ]);

  it('splits only where every piece is an address', () => {
    assert.deepEqual(email.split('a@example.org; b@example.org'), ['a@example.org', 'b@example.org']);
    assert.deepEqual(email.split('a b@example.org; c@example.org'), ['a b@example.org; c@example.org']);
  });

  it('keeps a correct address that DCAT-US refuses', () => {
    assert.equal(throughGraph(emailAddress, 'a/b%41@example.org'), 'a/b%41@example.org');
    assert.equal(email.format('a/b@example.org').issue, 'email-characters');
  });

  it('reads vcard:hasValue', () => {
    const node = new Graph().blank();
    node.add(vcard('hasValue'), node.graph.named('mailto:a@example.org'));
    assert.equal(valueOf(email.fromGraph(node)), 'a@example.org');
  });
});
