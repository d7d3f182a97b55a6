import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error('These tests need Chromium. Put it on PATH, or its path in CHROMIUM.');
  return found;
}

/** Starts headless Chromium. The caller closes it. */
export function launchBrowser() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? findChromium(), args: OFFLINE_FLAGS });
}

/**
 * Opens a page in a context of its own. `requests` lists every URL that it asks for;
 * `problems` lists its script errors, dialogs and console errors, refusals by its security policy among them.
 */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage(options);
  const requests = [];
  const problems = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('dialog', (dialog) => {
    problems.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.goto(url);
  return { page, requests, problems };
}

/** What axe finds wrong with the page as it stands, one line a rule, whatever the impact. */
export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  return violations.map(({ id, impact, nodes }) => `${impact} ${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}
