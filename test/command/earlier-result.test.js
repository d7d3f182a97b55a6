import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratch } from '#test/support/cli.js';
import { atRename, earlierResult, many, runIn, shell, SITE, snapshot, start } from './running.js';

/** Each reads standard input, and its report is the last thing that it puts in place. */
const COMMANDS = {
  'a file': 'convert - --to dcat-ap -o new/out.ttl --report reports/r.html',
  'a folder': 'convert - --to dcat-ap -o new/out/ --report reports/r.html',
  'a report': 'validate - --report reports/r.html',
  'a site': `site - ${SITE} -o new/out --report reports/r.html`,
};
const LATER = many(2);
/** More than a pipe holds: once it is sent, the command is in the middle of reading. */
const LONG = many(3000);

for (const [name, line] of Object.entries(COMMANDS)) {
  describe(`${name} of an earlier run`, () => {
    let copy;
    before(async () => (copy = await earlierResult(line)));

    async function assertKept(act, cwd = copy()) {
      const before = snapshot(cwd);
      await act(cwd);
      assert.deepEqual(snapshot(cwd), before);
    }

    function startLater(cwd, prelude) {
      const running = start(cwd, line, prelude);
      running.child.stdin.end(LATER);
      return running;
    }

    it('is replaced by a run that succeeds, with what a first run writes', async () => {
      const [again, first, input] = [copy(), scratch(), many(4)];
      const results = await Promise.all([again, first].map((cwd) => runIn(cwd, line, { input })));
      assert.deepEqual([results.map(({ code }) => code), snapshot(again)], [[0, 0], snapshot(first)]);
    });

    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL']) {
      it(`stays when ${signal} comes during the reading`, () =>
        assertKept(async (cwd) => {
          const { child, ended } = start(cwd, line);
          await new Promise((done) => child.stdin.write(LONG.slice(0, -100), done));
          child.kill(signal);
          assert.equal(await ended, signal);
        }));
    }

    for (const signal of ['SIGTERM', 'SIGKILL']) {
      const prelude = atRename(/r\.html$/, `process.kill(process.pid, '${signal}')`);
      const kill = async (cwd) => assert.equal(await startLater(cwd, prelude).ended, signal);
      it(`is put back when ${signal} comes just before the last file is in place`, () => assertKept(kill));
      it(`is not begun, nor any folder made, when ${signal} ends the first run`, () => assertKept(kill, scratch()));
    }

    it('is put back when the last file cannot be put in place', () =>
      assertKept(async (cwd) => {
        const failure = "throw Object.assign(new Error('no space'), { code: 'ENOSPC' })";
        const { ended, stderr } = startLater(cwd, atRename(/r\.html$/, failure));
        assert.deepEqual([await ended, stderr()], [2, 'crosswalk: reports/r.html: The disk is full.\n']);
      }));

    // With the size of files capped, a write fails midway as it does on a full disk.
    const fill = (input, said) => async (cwd) => {
      const file = join(scratch({ in: input }), 'in');
      const { code, stderr } = await shell(cwd, `ulimit -f 100; crosswalk ${line} < '${file}'`);
      assert.match(stderr, said);
      assert.equal(code, 2);
    };
    if (name !== 'a report') {
      const large = fill(many(2, { description: 'Long. '.repeat(40_000) }), /^crosswalk: new\/out[^\n]+\n$/);
      it('stays when the disk fills with the output', () => assertKept(large));
      it('is not begun, nor any folder made, when the disk fills in the first run', () => assertKept(large, scratch()));
    }

    it('stays when the disk fills with the end of the report', () =>
      assertKept(async (cwd) => {
        const prelude = `
          const { writeSync } = fs;
          fs.writeSync = (file, bytes, ...rest) => {
            if (bytes.includes('</html>')) throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
            return writeSync(file, bytes, ...rest);
          };
          // The pages of a site are let through.
          fs.writeFileSync = (path, data) => {
            const file = fs.openSync(path, 'w');
            writeSync(file, Buffer.from(data));
            fs.closeSync(file);
          };`;
        const { ended, stderr } = startLater(cwd, prelude);
        assert.deepEqual([await ended, stderr()], [2, 'crosswalk: reports/r.html: The disk is full.\n']);
      }));

    for (const [source, input] of [
      ['a file', LONG.slice(0, 200_000)],
      ['a gzip file', gzipSync(LONG).subarray(0, 5000)],
    ]) {
      it(`stays when ${source} breaks off`, () =>
        assertKept(async (cwd) => {
          const { code, stderr } = await runIn(cwd, line, { input });
          assert.match(stderr, /cut short/);
          assert.equal(code, 2);
        }));
    }
  });
}

describe('a report that is larger than the disk has room for', () => {
  it('leaves an output that fits as it was', async () => {
    const cwd = scratch({ 'in.json': many(1, { title: '' }), 'out.ttl': 'earlier', 'r.html': 'earlier' });
    const line = 'ulimit -f 6; crosswalk convert in.json --to dcat-ap -o out.ttl';
    const before = snapshot(cwd);
    const { code, stderr } = await shell(cwd, `${line} --report r.html`);
    assert.match(stderr, /^crosswalk: r\.html: [^\n]+\n$/);
    assert.deepEqual([code, snapshot(cwd)], [2, before]);
    assert.equal((await shell(cwd, line)).code, 1);
  });
});

describe('drafts', () => {
  const line = `site - ${SITE} -o out`;
  const hidden = (cwd) => Object.keys(snapshot(cwd)).filter((path) => /(?:^|\/)\.[^/]*$/.test(path));
  const noteCleaner = `
    const processes = require('node:child_process');
    const { spawn } = processes;
    let cleaner;
    processes.spawn = (...given) => ((cleaner = spawn(...given)), fs.writeSync(2, 'pid ' + cleaner.pid + '\\n'), cleaner);`;

  it('that are left when the cleaner is killed too go with the next run', async () => {
    const cwd = (await earlierResult(line))();
    const killBoth = atRename(/index\.html$/, "cleaner.kill('SIGKILL'); process.kill(process.pid, 'SIGKILL')");
    for (let round = 0; round < 2; round++) {
      const { child, ended } = start(cwd, line, noteCleaner + killBoth);
      child.stdin.end(LATER);
      assert.deepEqual([await ended, hidden(cwd).length], ['SIGKILL', 1]);
    }
    writeFileSync(join(cwd, 'out/.site.0123abcd.tmp'), 'of release 0.1.0');
    writeFileSync(join(cwd, 'out/.mine.0123abcd.tmp'), "another program's");
    assert.equal((await runIn(cwd, line, { input: LATER })).code, 0);
    assert.deepEqual(hidden(cwd), ['out/.mine.0123abcd.tmp']);
  });

  it('of a run that is still at work are left to it', async () => {
    const cwd = scratch();
    const wait = atRename(/a\.ttl$/, "fs.writeSync(2, 'Waiting'); fs.readSync(0, Buffer.alloc(1))");
    writeFileSync(join(cwd, 'in.json'), LATER);
    const first = start(cwd, 'convert in.json --to dcat -o a.ttl', wait);
    await first.said(/Waiting/);
    assert.equal((await runIn(cwd, 'convert in.json --to dcat -o b.ttl')).code, 0);
    first.child.stdin.end();
    assert.deepEqual([await first.ended, Object.keys(snapshot(cwd))], [0, ['a.ttl', 'b.ttl', 'in.json']]);
  });

  it('need a cleaner only while the run lasts', async () => {
    const { ended, stderr } = start(scratch({ 'in.json': LATER }), 'convert in.json --to dcat -o a.ttl', noteCleaner);
    assert.equal(await ended, 0);
    assert.throws(() => process.kill(Number(/pid (\d+)/.exec(stderr())[1]), 0), { code: 'ESRCH' });
  });
});
