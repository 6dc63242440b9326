import { found, lines, review, withPullRequest } from '../support/in-memory.ts';

const wrappers = {
  'a.vue': (code) =>
    `<template>\n  <p>é😀</p>\n</template>\n<script setup lang="ts">\n${code}\n</script>\n`,
  'a.svelte': (code) =>
    `<p>é😀</p>\n<p>{'<script>'}</p>\n\n<script lang="ts">\n${code}\n</script>\n`,
  'a.astro': (code) => `---\n// é😀\n\n\n${code}\n---\n<p>It's here</p>\n`,
  'a.html': (code) =>
    `<!doctype html>\r\n<p>é😀</p>\r\n<!-- <script>eval(old)</script> -->\r\n<script>\r\n${code}\r\n</script>\r\n`,
};
const paths = Object.keys(wrappers).sort();
const everywhere = (code) => Object.fromEntries(paths.map((path) => [path, wrappers[path](code)]));
const only = (rule) => ({
  '.hunkwise/config.yml': 'profile: none',
  '.hunkwise/rules/rule.yml': `message: Found.\n${rule}`,
});

function fixed(base, edits) {
  return withPullRequest(base, edits, {}, async (reviewer, change) => {
    const plan = await reviewer.fix(change, await reviewer.review(change), {});
    return Object.fromEntries(plan.files.map(({ path, afterText }) => [path, afterText]));
  });
}

test('a built-in rule reads each kind of component, and reports only what is new', async () => {
  const report = await review(
    everywhere('eval(location.search);'),
    everywhere('  eval(location.hash);\neval(location.search);'),
  );
  expect(found(report)).toEqual(paths.map((path) => `${path}:5 security/eval-usage`));
  expect(report.findings.map(({ column }) => column)).toEqual([3, 3, 3, 3]);
});

test('a rule on the syntax tree reads them', async () => {
  const rule = `import { defineRule } from 'hunkwise';
export default defineRule({ create: (context) => ({ WhileStatement(node) {
  context.report({ node, message: context.toMorph(node).getKindName() });
} }) });`;
  const report = await review(
    { '.hunkwise/config.yml': 'profile: none', '.hunkwise/rules/loop.ts': rule },
    everywhere('while (busy()) wait();'),
  );
  expect(found(report)).toEqual(paths.map((path) => `${path}:5 loop`));
});

test("an ast-grep rule's fix changes the script and nothing else", async () => {
  const rule = only('rule: { pattern: parseInt($A) }\nfix: Number($A)');
  expect(await fixed(rule, everywhere('use(parseInt(a));'))).toEqual(everywhere('use(Number(a));'));
  expect(
    await fixed(
      only('rule: { pattern: parseInt($A) }\nfix: Number($A'),
      everywhere('use(parseInt(a));'),
    ),
  ).toEqual({});
});

test('a fix that removes a line keeps the tags on it', async () => {
  const base = { '.hunkwise/config.yml': 'profile: none\nrules: { quality/debugger: error }' };
  expect(await fixed(base, { 'a.html': '<p>a</p><script>debugger;</script>\n' })).toEqual({
    'a.html': '<p>a</p><script></script>\n',
  });
});

test('an import that a fix needs goes into the script, and one that the template uses stays', async () => {
  const rule = only(
    `rule: { pattern: format($A) }\nfix: show($A)\nimports: ["import { show } from 'ui';"]`,
  );
  const component = (...script) =>
    lines(
      '<template>{{ format(1) }}</template>',
      '<script setup>',
      "import { format } from 'old';",
      ...script,
      '</script>',
    );
  expect(await fixed(rule, { 'a.vue': component('format(2);') })).toEqual({
    'a.vue': component("import { show } from 'ui';", 'show(2);'),
  });
});

test('rules for CSS read styles, and rules for HTML read the page', async () => {
  const page = {
    'a.html': '<style>\na { color: red !important }\n</style>\n<marquee>a</marquee>\n',
  };
  expect(found(await review(only('language: css\nrule: { kind: important }'), page))).toEqual([
    'a.html:2 rule',
  ]);
  expect(
    found(await review(only('language: html\nrule: { pattern: <marquee>$$$</marquee> }'), page)),
  ).toEqual(['a.html:4 rule']);
});

test('a component counts as examined only for the rules that read it', async () => {
  const report = await review(only('language: typescript\nrule: { pattern: alert($A) }'), {
    'typed.vue': '<script lang="ts">alert(1)</script>',
    'plain.vue': '<script>alert(1)</script>',
    'coffee.vue': '<script lang="coffee">alert(1)</script>',
    'data.html': '<script type="application/json">{ "a": "alert(1)" }</script>',
  });
  expect(found(report)).toEqual(['typed.vue:1 rule']);
  expect(report.examined.map(({ path }) => path)).toEqual(['typed.vue']);
  expect([...report.rulesRun.get('rule').paths]).toEqual(['typed.vue']);
  expect(report.notes).toEqual([expect.stringMatching(/coffee\.vue has a script in "coffee"/)]);
});

test("a broken script is a syntax error, unless the page is a server's template", async () => {
  const report = await review(
    {},
    {
      'a.vue': '<template />\n<script>\nconst = 1;\n</script>\n',
      'b.html':
        '<script>\nconst user = {{ user | tojson }};\n{% if a %}start();{% endif %}\n</script>\n',
    },
  );
  expect(found(report)).toEqual(['a.vue:3 hunkwise/syntax-error']);
});

describe('the rules about names', () => {
  const settings = {
    '.hunkwise/config.yml': `profile: none
rules: { quality/unused-import: error, quality/unused-variable: error, quality/undefined-name: error }`,
  };
  const names = async (path, text) => {
    const { findings } = await review(settings, { [path]: text });
    return findings.map(({ line, column, endColumn }) =>
      text.split('\n')[line - 1].slice(column - 1, endColumn - 1),
    );
  };

  test('know what a Vue template uses, and the compiler macros', async () => {
    const text = `<script lang="ts">
const shared = 1;
</script>
<script setup lang="ts" generic="T">
import { MyList, Modal, Button, vFocus, type Row } from 'ui';
const props = withDefaults(defineProps<{ a: T }>(), {});
const field = shared, colour = 1, userId = 2, title = 3;
defineExpose({ lost });
</script>
<template>
  <my-list v-focus :user-id ref="field" class="title">{{ props.a as Row }}</my-list>
  <modal><button>title</button></modal>
</template>
<style>p { color: v-bind(colour) }</style>`;
    expect(await names('a.vue', text)).toEqual(['Button', 'title', 'lost']);
  });

  test("know Svelte's runes, stores, directives and reactive declarations", async () => {
    const text = `<script>
import { page, user, fade, tooltip, Card, idle } from 'ui';
let { size, focused = $bindable() } = $props();
focused = true;
let open = $state($user.open);
$: doubled = size * 2;
$effect(() => lost(doubled));
</script>
<Card.Root transition:fade use:tooltip bind:open>{$page.url} is idle</Card.Root>`;
    expect(await names('a.svelte', text)).toEqual(['idle', 'lost']);
  });

  test("know Astro's globals, and keep its front matter apart from its scripts", async () => {
    const text = `---
import Layout from 'layout';
import idle from 'idle';
interface Props { items: string[] }
const { items } = Astro.props;
if (!items) return Astro.redirect('/');
---
<Layout>{items.map((item) => <p>It's {item}</p>)}</Layout>
<script>
import 'ui';
document.title = items;
</script>`;
    expect(await names('a.astro', text)).toEqual(['idle', 'items']);
  });

  test("take a classic script's names for globals, and a module's for its own", async () => {
    const text = `<script src="jquery.js"></script>
<script>function save() { $('form').submit(); }</script>
<script type="module">import { idle } from 'ui'; save();</script>`;
    expect(await names('a.html', text)).toEqual(['idle']);
  });
});
