import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { packagePath } from '#src/node/package-files.js';
import { MARKUP, finding, groupsOf, inRecords, reportText, summaryOf } from '#test/findings/samples.js';
import { accessibilityFaults, launchBrowser, openPage } from '#test/support/browser.js';

const FINDINGS = [
  ...inRecords(5, { code: 'not-written', severity: 'info', kind: 'dropped' }),
  ...inRecords(40, { code: 'license-missing', severity: 'warning' }),
  ...inRecords(2, { code: 'title-missing', value: undefined, fix: undefined }),
  ...inRecords(25),
  finding({ code: 'unreadable-file', kind: 'unreadable', record: undefined, source: { file: 'cut.json' } }),
];

describe('the HTML report in a browser', () => {
  let browser, server, origin, html;

  before(async () => {
    browser = await launchBrowser();
    server = createServer(({ url }, response) => {
      const isModule = /^\/\w+\.js$/.test(url);
      response.setHeader('content-type', isModule ? 'text/javascript' : 'text/html');
      response.end(isModule ? readFileSync(packagePath(`web/report${url}`)) : html);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}/`;
  });

  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

  after(async () => {
    await browser?.close();
    server?.close();
  });

  async function open(findings, { summary, ...options } = {}) {
    html = await reportText('html', findings, summaryOf(findings, summary));
    return openPage(browser, origin, options);
  }

  const codesOn = (page) => page.locator('.cw-title code').allTextContents();
  const countOn = (page) => page.locator('.cw-browser > [role=status]').textContent();

  it("shows the verdict and the groups in the terminal's order, with no other request", async () => {
    const { page, requests, problems } = await open(FINDINGS);
    assert.equal(await page.locator('h2').textContent(), '25 of 1,200 records need fixing');
    assert.deepEqual(
      await codesOn(page),
      groupsOf(FINDINGS).map(({ code }) => code),
    );
    assert.deepEqual([requests, problems], [[origin], []]);
  });

  it('charts how complete each field is, without rounding to all or none', async () => {
    const { page } = await open([]);
    const figure = (label) => page.locator('.cw-chart li', { hasText: label }).locator('.cw-figure').textContent();
    const labels = ['Title', 'Keywords', 'Period covered', 'Landing page', 'Description'];
    assert.deepEqual(await Promise.all(labels.map(figure)), ['100%', '99%', '25%', '<1%', '0%']);
    assert.equal(await page.locator('h2').textContent(), 'All 1,200 records conform');
  });

  it('filters by record, code and severity', async () => {
    const { page } = await open(FINDINGS);
    await page.getByRole('searchbox').fill('RD-3');
    assert.equal(await countOn(page), '13 of 73 findings');
    await page.getByRole('searchbox').fill('record-3');
    assert.deepEqual(await codesOn(page), ['distribution-media-type', 'license-missing', 'not-written']);
    assert.equal(await countOn(page), '3 of 73 findings');
    await page.getByRole('combobox', { name: 'Severity' }).selectOption('warning');
    assert.deepEqual(await codesOn(page), ['license-missing']);
    await page.getByRole('button', { name: 'Clear filters' }).click();
    await page.getByRole('combobox', { name: 'Code' }).selectOption('title-missing');
    assert.equal(await countOn(page), '2 of 73 findings');
  });

  it('says which faults the output no longer has', async () => {
    const { page } = await open([finding(), finding({ code: 'mended', severity: 'warning', kind: 'repaired' })]);
    assert.deepEqual(await page.locator('.cw-group:has(.cw-done) .cw-title code').allTextContents(), ['mended']);
  });

  it('goes from the chart to a record by keyboard', async () => {
    const { page } = await open(FINDINGS);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Enter');
    assert.deepEqual(await codesOn(page), ['distribution-media-type']);
    await page.getByRole('button', { name: 'Next' }).focus();
    await press('Enter', 'Enter', 'Enter');
    assert.equal(await page.locator('.cw-pager span').textContent(), '21–25 of 25');
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter');
    assert.equal(await page.getByRole('searchbox').inputValue(), 'record-24');
  });

  for (const colorScheme of ['light', 'dark']) {
    for (const width of [1280, 320]) {
      it(`is accessible and needs no sideways scrolling, ${colorScheme} at ${width} pixels`, async () => {
        const long = finding({ code: 'long', record: 'x'.repeat(300), value: 'y'.repeat(200) });
        const { page } = await open([...FINDINGS, long], { colorScheme, viewport: { width, height: 800 } });
        for (const closed of (await page.locator('details:not([open]) > summary').all()).reverse())
          await closed.click();
        assert.deepEqual(await accessibilityFaults(page), []);
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
      });
    }
  }

  it('shows markup as text and runs none of it', async () => {
    const [code, record, field, value, message, fix, file, path, profile] = Array(9).fill(MARKUP);
    const findings = [finding({ code, record, field, value, message, fix, source: { file, path } })];
    const { page, problems } = await open(findings, { summary: { profile, completeness: { [MARKUP]: 1 } } });
    assert.equal(await page.locator('td').first().textContent(), MARKUP);
    assert.deepEqual([await page.locator('img, #report script').count(), problems], [0, []]);
  });

  it('refuses a script that is not its own', async () => {
    html = (await reportText('html', [])).replace('</main>', '</main><script>document.title = "ran"</script>');
    const { page, problems } = await openPage(browser, origin);
    assert.equal(await page.title(), 'Catalog report');
    assert.match(problems.join(), /Content Security Policy/);
  });

  it('reaches the last of 100,000 findings with one page of them in the document', async () => {
    const { page } = await open(inRecords(100_000));
    await page.getByRole('button', { name: 'Last' }).click();
    const cells = await page.locator('tbody tr').last().locator('td').allTextContents();
    assert.deepEqual([cells[0], cells[2]], ['record-99999', 'FoundCSVWritetext/csv']);
    assert.ok((await page.locator('*').count()) < 500);
  });

  it('says when it lists only some of the findings', async () => {
    const { page } = await open(inRecords(2), { summary: { infos: 5 } });
    assert.match(await page.locator('.cw-notice').textContent(), /all 7 findings.* 2 of them/);
  });

  it('loads as modules in another page, and hands it the finding whose line is chosen', async () => {
    html = '<!doctype html><link rel="icon" href="data:,"><div></div>';
    const { page } = await openPage(browser, origin);
    const report = { findings: [finding()], summary: summaryOf([finding()]) };
    await page.evaluate(async (data) => {
      const { renderReport } = await import('/report.js');
      renderReport(document.querySelector('div'), data, { onShowSource: (chosen) => (globalThis.chosen = chosen) });
    }, report);
    await page.getByRole('button', { name: 'data.json, line 412' }).click();
    assert.deepEqual(await page.evaluate('chosen'), finding());
  });
});
