// Draws the README's picture from what the demo prints: npx tsx examples/demo/picture.ts [BROWSER]
import { execFileSync } from 'node:child_process';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { chromium } from 'playwright-core';

const style = `
  body { font: 14px/1.45 sans-serif; color: #1f2328; margin: 0; padding: 1px 8px; width: 720px }
  section { border: 1px solid #d1d9e0; border-radius: 6px; margin: 8px 0; overflow: hidden }
  header { background: #f6f8fa; border-bottom: 1px solid #d1d9e0; color: #59636e; padding: 6px 12px }
  p, pre { margin: 8px 12px }
  code { font: 12px/1.6 monospace; background: #eff1f3; border-radius: 4px; padding: 1px 4px }
  pre code { display: block; background: #f6f8fa; padding: 4px 0 }
  ins, del { display: inline-block; width: 100%; text-decoration: none; background: #dafbe1 }
  del { background: #ffebe9 }
  sub { vertical-align: baseline; color: #59636e }`;

const demo = execFileSync('npm', ['run', '--silent', 'demo'], {
  encoding: 'utf8',
  env: { ...process.env, NO_COLOR: '1' },
});

/** The demo prints each title at the margin, and indents its text. */
function card(start: string): string {
  const block = demo.split(/^(?=\S)/m).find((text) => text.startsWith(start));
  if (!block) throw new Error(`The demo printed no "${start}".`);
  const [title, ...lines] = block.split('\n');
  const markdown = lines.map((line) => line.slice(4)).join('\n');
  const html = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  })
    .replace(/(?<=^|"language-diff">)\+.*/gm, '<ins>$&</ins>')
    .replace(/^-.*/gm, '<del>$&</del>');
  return `<section><header>${title}</header>${html}</section>`;
}

const cards = ['Comment on src/orders.ts:7', 'Status'].map(card);
const browser = await chromium.launch({
  executablePath: process.argv[2] ?? '/usr/bin/chromium',
  args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'],
});
try {
  const page = await browser.newPage({ offline: true, deviceScaleFactor: 1.5 });
  await page.setContent(`<!doctype html><style>${style}</style>${cards.join('')}`);
  await page.locator('body').screenshot({ path: 'docs/review.png' });
} finally {
  await browser.close();
}
