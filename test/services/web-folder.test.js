import assert from 'node:assert/strict';
import { readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isoFile } from '#test/remote/portals.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { startWebServer } from './support/web-servers.js';

const FILES = ['a.xml', 'b c.xml', 'sub/d.xml', 'sub/deep/e.xml'];

/** With the mark that each gives the ETag of a file that it compresses. */
for (const [program, compressed] of Object.entries({ nginx: / W\//, apache2: /-gzip/ })) {
  describe(`a web folder on a real ${program}`, () => {
    let server, root, cwd;
    const write = (name, id, date) => {
      writeFileSync(join(root, 'waf', name), isoFile(id));
      // Apache's ETag for a file is weak in the second in which it was written.
      utimesSync(join(root, 'waf', name), date, date);
    };
    before(async () => {
      root = scratch({ 'waf/sub/deep/notes.txt': '', 'waf/empty/.keep': '' });
      FILES.forEach((name, at) => write(name, `r${at}`, new Date('2020-01-01')));
      server = await startWebServer(program, root);
      const sources = [{ name: 'maps', url: `${server.origin}/waf/` }];
      cwd = scratch({ 's.yaml': JSON.stringify({ to: 'dcat', output: 'out.ttl', sources }) });
    });
    after(() => server?.kill());

    /** What a run says, and by the server's log, the files that it downloaded and those that it only asked about. */
    async function harvest(...flags) {
      const { code, stderr } = await crosswalk(['harvest', 's.yaml', ...flags], { cwd });
      assert.equal(code, 0, stderr);
      const log = (await server.newLogLines()).filter((line) => line.includes('.xml'));
      const answered = (status) => [
        ...new Set(log.flatMap((line) => new RegExp(`^${status} /waf/(.*\\.xml)`).exec(line)?.[1] ?? []).sort()),
      ];
      return { stderr, log, downloaded: answered(200), spared: answered(304) };
    }

    it('is downloaded once, compressed, and not at all by the second run', async () => {
      const first = await harvest();
      assert.match(first.stderr, /4 added/);
      assert.deepEqual(first.downloaded, FILES);
      for (const line of first.log) assert.match(line, compressed);
      const second = await harvest();
      assert.match(second.stderr, /maps: unchanged; 4 records/);
      assert.deepEqual([second.downloaded, second.spared], [[], FILES]);
    });

    it('gives only its changed and new files, and the result of a full harvest', async () => {
      await harvest();
      write('sub/d.xml', 'changed', new Date('2021-01-01'));
      write('new.xml', 'new', new Date('2021-01-01'));
      rmSync(join(root, 'waf/a.xml'));
      const { downloaded, spared } = await harvest();
      assert.deepEqual(
        [downloaded, spared],
        [
          ['new.xml', 'sub/d.xml'],
          ['b c.xml', 'sub/deep/e.xml'],
        ],
      );
      const result = readFileSync(join(cwd, 'out.ttl'), 'utf8');
      assert.equal((await harvest('--force')).downloaded.length, 4);
      assert.equal(readFileSync(join(cwd, 'out.ttl'), 'utf8'), result);
    });
  });
}
