import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MARKUP } from '#test/findings/samples.js';
import { accessibilityFaults, launchBrowser, openPage } from '#test/support/browser.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

const DATASETS = [
  ...Array.from({ length: 120 }, (_, index) => dataset({ identifier: `lake-${index}`, title: `Lake ${index}` })),
  dataset({
    identifier: 'woods',
    title: `Zone de forêt ${MARKUP}`,
    keyword: ['trees & shrubs'],
    distribution: [{ downloadURL: `https://example.org/${'long'.repeat(40)}.csv`, mediaType: 'text/csv' }],
  }),
];

describe('a site in a browser, opened from disk', () => {
  let browser, index;
  before(async () => {
    const folder = scratch();
    await crosswalk(['site', '-', '--base', 'https://example.org/', '-o', folder], {
      input: catalog(...DATASETS).content,
    });
    index = pathToFileURL(join(folder, 'index.html')).href;
    browser = await launchBrowser();
  });
  after(() => browser?.close());

  it('finds a dataset of another page, opens it, and searches by its keyword, running none of its markup', async () => {
    const { page, problems, requests } = await openPage(browser, index);
    assert.equal(await page.locator('.datasets li').count(), 100);
    await page.getByRole('searchbox').fill('FORET zone');
    await page.getByText('1 dataset matches').waitFor();
    await page.locator('.datasets a').click();
    assert.equal(await page.locator('h1').textContent(), DATASETS.at(-1).title);
    await page.getByRole('link', { name: 'trees & shrubs' }).click();
    await page.getByText('1 dataset matches').waitFor();
    await page.getByRole('searchbox').fill('');
    assert.equal(await page.getByRole('status').textContent(), '121 datasets');
    assert.deepEqual([problems, requests.filter((url) => !url.startsWith('file:'))], [[], []]);
  });

  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 320],
  ]) {
    it(`has no fault that axe finds and no sideways scrolling, ${colorScheme} at ${width} pixels`, async () => {
      const { page } = await openPage(browser, index.replace('index', 'page-2'), {
        colorScheme,
        viewport: { width, height: 800 },
      });
      const faults = async () => [
        await accessibilityFaults(page),
        await page.evaluate('document.documentElement.scrollWidth'),
      ];
      assert.deepEqual(await faults(), [[], width]);
      await page.locator('.datasets a').last().click();
      await page.getByText('Get the data').waitFor();
      assert.deepEqual(await faults(), [[], width]);
    });
  }
});
