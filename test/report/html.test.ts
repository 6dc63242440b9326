import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { temporaryDirectory } from '../support/repository.ts';
import { format, incompleteReview, reviewOf, sampleFiles, saying } from './sample-reports.ts';

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) =>
    (process.env.PATH ?? '').split(path.delimiter).map((at) => path.join(at, name)),
  )
  .find((file) => fs.existsSync(file));

(executablePath ? describe : describe.skip)('the HTML report, in the Chromium on PATH', () => {
  let browser, page, report;
  /** Script errors, refusals by the page's policy, and requests for anything but the page. */
  const mishaps: string[] = [];

  beforeAll(async () => {
    report = await reviewOf(sampleFiles);
    browser = await chromium.launch({
      executablePath,
      args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'],
    });
    page = await browser.newPage({ offline: true });
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => mishaps.push(error.message));
    page.on('console', (message) => mishaps.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || mishaps.push(request.url()));
  });
  afterEach(() => expect(mishaps.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  async function open(shown) {
    const file = path.join(temporaryDirectory(), 'report.html');
    fs.writeFileSync(file, await format('html', shown));
    await page.goto(pathToFileURL(file).href);
  }
  const rulesShown = () => page.locator('article:visible .rule').allTextContents();

  test('shows the score, a chart by rule and code frames', async () => {
    await open(report);
    expect(await page.locator('h1').textContent()).toBe('Failed');
    expect(await page.getByRole('img', { name: 'Score 92.5 of 100', exact: true }).count()).toBe(1);
    expect(await page.locator('.arc.failed').count()).toBe(1);
    const [two, one] = await page
      .locator('.bar rect')
      .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
    expect(two / one).toBeCloseTo(2);
    expect(await page.locator('article mark').first().textContent()).toBe('tally(');
  });

  test('filters by level, text, fix and rule', async () => {
    await open(report);
    await page.getByLabel('error').uncheck();
    expect(await rulesShown()).toEqual(['no-sleep', 'dated-note']);
    await page.getByLabel('error').check();
    await page.getByLabel('Filter by text').fill('CART.JS');
    expect(await rulesShown()).toEqual(['use-metrics', 'no-sleep']);
    await page.getByLabel('fixable only').check();
    expect(await page.locator('output').textContent()).toBe('1 of 5');

    await open(report);
    await page.getByRole('button', { name: 'no-vault-key' }).click();
    expect(await rulesShown()).toEqual(['no-vault-key']);
    await page.getByLabel('Rule', { exact: true }).selectOption('');
    expect(await rulesShown()).toHaveLength(5);
  });

  test('shows a long list a page at a time', async () => {
    await open({ ...report, findings: Array(300).fill(report.findings[0]) });
    expect(await rulesShown()).toHaveLength(200);
    await page.getByRole('button', { name: 'Show more' }).click();
    expect(await rulesShown()).toHaveLength(300);
  });

  test('keeps text as text', async () => {
    const text = `javascript:"'></script></title><img src=x onerror=console.log(1)>`;
    await open(saying(report, text));
    expect(await page.locator('h3').textContent()).toBe(text);
    expect(await page.locator('img, a').count()).toBe(0);
    await page.locator('.bar').click();
    expect(await rulesShown()).toEqual([text]);
  });

  test('leads with what was not checked', async () => {
    await open(await incompleteReview());
    expect(await page.locator('h1').textContent()).toBe('Incomplete');
    expect(await page.locator('.gaps').innerText()).toContain('huge.js');
  });
});
