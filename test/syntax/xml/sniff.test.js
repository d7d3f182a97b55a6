import assert from 'node:assert/strict';
import { hasChild, sniffXml } from '#src/syntax/xml/sniff.js';

describe('sniffXml', () => {
  it('finds the root past a declaration, comments and a DOCTYPE with its own declarations', () => {
    const root = sniffXml(`<?xml version="1.0"?><!-- <not> it's --><!DOCTYPE a [<!ENTITY e "<b>">]>
      <p:a title="x > y" xmlns:p='urn:p' xmlns="urn:d"><p:b><c/></p:b><![CDATA[<no/>]]><d/></p:a>`);
    assert.deepEqual(
      { ...root },
      { name: 'p:a', local: 'a', namespace: 'urn:p', namespaces: ['urn:p', 'urn:d'], children: ['b', 'd'] },
    );
  });

  it('gives the children so far of a text that is cut short', () => {
    assert.deepEqual(sniffXml('<a><b>1</b><c><d').children, ['b', 'c']);
    assert.deepEqual(
      ['b', 'c', 'd'].map((name) => hasChild('<a><b>1</b><c><d/>', name)),
      [true, true, false],
    );
  });

  for (const text of ['', '{"a": "<b>"}', '<', '<!-- open', '</a>', '<a b="open>']) {
    it(`finds no root in ${JSON.stringify(text)}`, () => assert.equal(sniffXml(text), undefined));
  }
});
