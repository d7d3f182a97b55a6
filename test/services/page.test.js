import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { convert } from '#src/index.js';
import { MARKUP } from '#test/findings/samples.js';
import { catalogOfSize, EXAMPLES, startServer } from '#test/server/serving.js';
import { accessibilityFaults, launchBrowser, openPage } from '#test/support/browser.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

const example = (name) => readFileSync(join(EXAMPLES, name));
const FAULTY = catalog(
  dataset(),
  dataset({ identifier: 'rivers', modified: 'last spring', bureauCode: undefined }),
).content;

describe('the page', () => {
  let browser, server, page, requests, problems;

  before(async () => {
    server = await startServer('--jobs', '1', '--max-size', '60MB');
    browser = await launchBrowser();
  });
  beforeEach(async () => {
    ({ page, requests, problems } = await openPage(browser, server.origin, {
      permissions: ['clipboard-read', 'clipboard-write'],
    }));
    page.setDefaultTimeout(120_000);
    await button('FGDC').waitFor();
  });
  afterEach(() => page.context().close());
  after(() => Promise.all([browser?.close(), server?.stop('SIGKILL')]));

  const button = (name) => page.getByRole('button', { name, exact: true });
  const verdict = () => page.locator('#result h2').textContent();
  const markedLine = async () =>
    await page
      .locator('[aria-current] > *')
      .all()
      .then((cells) => Promise.all(cells.map((cell) => cell.textContent())));

  /** Does something that starts a job, and waits for the page to show what came of it. */
  async function running(action) {
    await page.evaluate(() => document.getElementById('result').removeAttribute('aria-busy'));
    await action();
    await page.locator('#result[aria-busy=false]').waitFor({ state: 'attached' });
  }

  async function drop(name, content) {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], fileName));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await running(() => page.dispatchEvent('.drop', 'drop', { dataTransfer }));
  }

  const convertTo = (format) => running(() => page.getByLabel('Convert to').selectOption(format));

  async function download(name = 'Download') {
    const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await file.path());
  }

  async function follow(code) {
    await page.getByRole('combobox', { name: 'Code' }).selectOption(code);
    await page
      .getByRole('button', { name: /, line \d+$/ })
      .last()
      .click();
    await page.getByRole('dialog').waitFor();
  }

  for (const [name, format, content] of [
    ['data.json', /DCAT-US 1.1/, () => example('data.json')],
    ['wetlands-fgdc.xml', /FGDC/, () => example('wetlands-fgdc.xml')],
    ['inventory.csv', /CSV/, () => example('inventory.csv')],
    [
      'inventory.xlsx',
      /XLSX|Excel/,
      async () => (await convert(join(EXAMPLES, 'inventory.csv'), { to: 'xlsx' })).bytes,
    ],
  ]) {
    it(`names the format of a dropped ${name}, and gives the command line's Turtle`, async () => {
      const bytes = await content();
      await drop(name, bytes);
      assert.match(await page.locator('.detected').textContent(), format);
      await convertTo('dcat-ap');
      const { stdout } = await crosswalk(['convert', name, '--to', 'dcat-ap'], { cwd: scratch({ [name]: bytes }) });
      assert.match(stdout, /a dcat:Dataset/);
      assert.equal((await download()).toString(), stdout);
      assert.deepEqual([problems, requests.filter((url) => !url.startsWith(server.origin))], [[], []]);
    });
  }

  it('makes one catalog of a dropped folder, without its hidden files', async () => {
    const folder = scratch({ 'a.json': FAULTY, 'maps/b.xml': example('wetlands-fgdc.xml'), '.hidden': 'x' });
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    await running(async () => {
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x: 99, y: 99, data });
    });
    const names = await page.locator('#inputs strong').allTextContents();
    assert.deepEqual(
      names.map((name) => name.replace(/^[^/]*/, '')),
      ['/a.json', '/maps/b.xml'],
    );
    assert.match(await verdict(), /of 3 records/);
  });

  it('follows a finding to its line, in a plain, a gzipped and a UTF-16 file', async () => {
    const lines = FAULTY.split('\n');
    const at = lines.findIndex((line) => line.includes('last spring'));
    for (const content of [FAULTY, gzipSync(FAULTY), Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le')]) {
      await drop('data.json', content);
      await follow('modified-invalid');
      assert.deepEqual(await markedLine(), [String(at + 1), lines[at]]);
      assert.equal(await page.locator('mark').textContent(), 'last spring');
      await page.keyboard.press('Escape');
    }
  });

  it('goes from pasted text to a conforming output by keyboard, asking for the default that is missing', async () => {
    async function tabTo(locator) {
      for (let presses = 0; !(await locator.evaluate((one) => one === document.activeElement)); presses++) {
        assert.ok(presses < 30, `Tab does not reach ${locator}`);
        await page.keyboard.press('Tab');
      }
    }
    await tabTo(page.getByText('Paste text instead'));
    await page.keyboard.press('Enter');
    await tabTo(page.getByLabel('Catalog text'));
    await page.keyboard.insertText(catalogOfSize(3, { bureauCode: undefined }));
    await tabTo(button('Use this text'));
    await running(() => page.keyboard.press('Enter'));
    await tabTo(page.getByLabel('Convert to'));
    await running(() => page.keyboard.press('ArrowDown'));
    assert.equal(await verdict(), '3 of 3 records need fixing');
    assert.deepEqual(await page.locator('#missing-defaults label').allTextContents(), [
      'Bureau code (with ; between)3 missing',
    ]);
    await tabTo(page.getByLabel('Bureau code'));
    await page.keyboard.type('015:11; 015:12');
    await running(() => page.keyboard.press('Enter'));
    assert.equal(await verdict(), 'All 3 records conform');
    await tabTo(button('Copy'));
    await page.keyboard.press('Enter');
    await button('Copied').waitFor();
    const copied = JSON.parse(await page.evaluate(() => navigator.clipboard.readText()));
    assert.deepEqual(copied.dataset[2].bureauCode, ['015:11', '015:12']);
  });

  it('offers the profile for publishers that are not federal', async () => {
    await drop('data.json', catalogOfSize(2, { bureauCode: undefined }));
    await running(() => page.getByRole('button', { name: /Not a US federal agency/ }).click());
    assert.equal(await verdict(), 'All 2 records conform');
  });

  it('shows what was dropped from an example, and saves the findings', async () => {
    await running(() => button('data.json').click());
    await convertTo('schema-org');
    await page
      .locator('.cw-panel', { hasText: 'What was left out' })
      .getByRole('button', { name: 'accessLevel' })
      .click();
    assert.match(await page.locator('.cw-message').textContent(), /no place for accessLevel/);
    assert.match((await download('a spreadsheet')).toString(), /^\ufeffseverity,.*accessLevel/s);
    assert.match((await download('a web page')).toString(), /^<!doctype html>.*accessLevel/s);
  });

  it('says why a file cannot be read, in place of the last result', async () => {
    await drop('data.json', FAULTY);
    await drop('data.json', '<html><title>Not Found</title>');
    assert.match(await page.getByRole('alert').textContent(), /HTML page titled "Not Found"/);
    assert.equal(await page.locator('#result *').count(), 0);
  });

  it('runs nothing of a title, an identifier or a file name full of markup', async () => {
    await drop(
      '<img src=x onerror=alert(3)>.json',
      catalogOfSize(1, { title: MARKUP, identifier: MARKUP, modified: MARKUP }),
    );
    await follow('modified-invalid');
    assert.equal(await page.locator('mark').textContent(), MARKUP);
    await button('Close').click();
    await convertTo('dcat');
    assert.ok((await page.locator('.preview').textContent()).includes(MARKUP));
    assert.deepEqual([await page.locator('body :is(img:not(h1 img), script)').count(), problems], [0, []]);
  });

  it('refuses a script that is not its own', async () => {
    const refusal = page.waitForEvent('console', { timeout: 20_000 });
    await page.evaluate(() =>
      document.body.insertAdjacentHTML('beforeend', '<img src="page/icon.svg" onload="alert(1)">'),
    );
    await refusal;
    assert.match(problems.join(), /^[^,]*Content Security Policy/);
  });

  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 320],
  ]) {
    it(`has no fault that axe finds and no sideways scrolling, ${colorScheme} at ${width} pixels`, async () => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      assert.deepEqual(await accessibilityFaults(page), []);
      await drop('data.json', FAULTY);
      await convertTo('dcat-us');
      await page.evaluate(() => document.querySelectorAll('details').forEach((one) => (one.open = true)));
      assert.deepEqual(await accessibilityFaults(page), []);
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
      await follow('bureau-code-missing');
      assert.deepEqual(await accessibilityFaults(page), []);
    });
  }

  it('converts a 50 MB catalog that is all one line, and shows the place of its last finding', async () => {
    const datasets = Array.from({ length: 10_000 }, (_, index) =>
      dataset({ identifier: `lake-${index}`, description: 'Deep water. '.repeat(420), language: [`q${index}`] }),
    );
    const text = JSON.stringify(JSON.parse(catalog(...datasets).content));
    assert.ok(text.length > 50 * 1024 * 1024);
    await page.getByLabel('Convert to').selectOption('dcat-ap');
    await running(() => page.locator('#files').setInputFiles(join(scratch({ 'big.json': text }), 'big.json')));
    assert.equal(await verdict(), 'All 10,000 records conform');
    assert.equal((await download()).toString().match(/a dcat:Dataset\b/g).length, 10_000);
    await button('Last').click();
    await page
      .getByRole('button', { name: /, line 1$/ })
      .last()
      .click();
    assert.equal(await page.locator('mark').textContent(), 'q9999');
    assert.ok((await page.locator('body').textContent()).length < 50_000);
  });
});
