import assert from 'node:assert/strict';
import { Digest, parseChallenges } from '#src/remote/store/digest.js';

// The example of RFC 7616, section 3.9.1.
const challenge = (algorithm) =>
  `Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=${algorithm}, nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v", opaque="x\\"y"`;
const answer = (digest) =>
  digest.answer('Mufasa', 'Circle of Life', 'GET', '/dir/index.html', 'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ');
const choose = (header) => Digest.choose(parseChallenges(header));

describe('Digest authentication', () => {
  it("gives the standard's own answers, by the strongest algorithm on offer", () => {
    assert.match(answer(choose(challenge('MD5'))), /response="8ca523f5e9506fed4657c9700eebdbec"/);
    const both = answer(choose(`Basic realm="a, b", ${challenge('MD5')}, ${challenge('SHA-256')}`));
    assert.match(both, /response="753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1", opaque="x\\"y"/);
  });

  it('counts the uses of a nonce', () => {
    const digest = choose(challenge('MD5'));
    answer(digest);
    assert.match(answer(digest), /nc=00000002/);
  });

  it('passes over what it cannot answer', () => {
    assert.equal(choose('Basic realm="a", Digest nonce="n", qop="auth-int"'), undefined);
  });
});
