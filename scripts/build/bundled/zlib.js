// What yauzl uses of zlib.
import { Inflate, Z_SYNC_FLUSH } from 'pako';
import { Transform } from 'readable-stream';

export function createInflateRaw() {
  const inflate = new Inflate({ raw: true });
  const stream = new Transform({
    transform: (chunk, _encoding, done) => done(inflate.push(chunk, Z_SYNC_FLUSH) ? null : new Error(inflate.msg)),
    flush: (done) => done(inflate.ended ? null : new Error('unexpected end of file')),
  });
  inflate.onData = (bytes) => stream.push(bytes);
  return stream;
}
