import path from 'node:path';
import fc from 'fast-check';
import { reviewChange } from '../../src/library/review.ts';
import { found, grepRules, lines, review } from '../support/in-memory.ts';
import { Repository, temporaryDirectory, writeFiles } from '../support/repository.ts';

const seed = 20261220;

describe('a planted violation is reported, or its file is named as not examined', () => {
  const planted = 'eval(req.query.code);';
  const directory = fc.constantFrom(
    ...'src app api build dist out vendor coverage public packages node_modules .hunkwise .github __generated__ lib third_party'.split(
      ' ',
    ),
    'a b',
    'é',
    '[id]',
    '#x',
    '!x',
  );
  const name = fc.constantFrom(
    'a.ts',
    'a.js',
    'A.JS',
    'a.mjs',
    'a.tsx',
    'a.min.js',
    'a.gen.ts',
    '.a.cjs',
    '-a.ts',
  );
  const filePath = fc
    .tuple(fc.array(directory, { maxLength: 3 }), name)
    .map(([directories, file]) => [...directories, file].join('/'));
  const surrounding = fc.constantFrom(
    '// @generated',
    '/* This file is auto-generated. Do not edit. */',
    "const glob = '/*';",
    'const url = `${base}/*`;',
    'const slash = /[/*]/;',
    '// eslint-disable',
    'const note = "// hunkwise-ignore-file";',
    '// Never write hunkwise-ignore-file here.',
    "// it's",
    '// \0',
    `const long = [${'1,'.repeat(600)}];`,
    'function old(req) { eval(req.query.other); }',
    'if (cache.has(id)) skip();',
  );
  const text = fc.record({
    above: fc.uniqueArray(surrounding, { maxLength: 3 }),
    below: fc.uniqueArray(surrounding, { maxLength: 2 }),
    ending: fc.constantFrom('\n', '\r\n'),
    mark: fc.constantFrom('', '\ufeff'),
    isNewFile: fc.boolean(),
  });
  const versions = ({ above, below, ending, mark, isNewFile }) => {
    const rest = below.filter((line) => !above.includes(line));
    const file = (body: string) =>
      mark + [...above, 'export function route(req) {', body, '}', ...rest, ''].join(ending);
    return {
      before: isNewFile ? undefined : file('work();'),
      after: file(planted),
      line: above.length + 2,
    };
  };
  const outcomes = { reported: 0, named: 0 };
  const expectSeen = (report, file: string, line: number) => {
    const isReported = found(report).includes(`${file}:${line} security/eval-usage`);
    outcomes[isReported ? 'reported' : 'named']++;
    if (!isReported) expect(report.notExamined).toContain(file);
  };
  const settings = {
    '.hunkwise/config.yml': 'profile: none\nrules: { security/eval-usage: error }\n',
  };

  test('whatever its path and the text around it', async () => {
    await fc.assert(
      fc.asyncProperty(filePath, text, async (file, written) => {
        const { before, after, line } = versions(written);
        const base = { ...settings, 'package.json': '{}', ...(before && { [file]: before }) };
        expectSeen(await review(base, { [file]: after }), file, line);
      }),
      { seed, numRuns: 120 },
    );
    expect(outcomes.reported).toBeGreaterThan(outcomes.named / 2);
  });

  const states: Record<string, (repository: Repository, edit: object) => object> = {
    unstaged: (repository, edit) => (repository.write(edit as any), {}),
    staged(repository, edit) {
      repository.write(edit as any).git('add', '--all', '--force');
      return { staged: true };
    },
    'on a detached head'(repository, edit) {
      repository.git('checkout', '--quiet', '--detach');
      repository.commit(edit as any);
      return {};
    },
    'outside a sparse checkout'(repository, edit) {
      repository.commit(edit as any);
      repository.git('sparse-checkout', 'set', 'elsewhere');
      return {};
    },
    'in a merge'(repository, edit) {
      repository.commit({ 'ours.txt': 'a\n' });
      repository.git('checkout', '--quiet', 'main');
      repository.commit({ 'theirs.js': `${planted}\n` });
      repository.git('checkout', '--quiet', 'topic');
      repository.git('merge', '--quiet', '--no-commit', 'main');
      repository.write(edit as any).git('add', '--all');
      return { staged: true };
    },
    'in a linked worktree'(repository, edit) {
      const linked = path.join(temporaryDirectory(), 'linked');
      repository.git('worktree', 'add', '--quiet', linked);
      writeFiles(linked, edit as any);
      return { cwd: linked };
    },
  };

  test.each(Object.keys(states))('when it is %s', async (state) => {
    await fc.assert(
      fc.asyncProperty(filePath, text, async (file, written) => {
        const { before, after, line } = versions(written);
        const repository = new Repository({ ...settings, ...(before && { [file]: before }) });
        repository.git('checkout', '--quiet', '-b', 'topic');
        const options = states[state](repository, { [file]: after });
        expectSeen(await reviewChange({ cwd: repository.root, ...options }), file, line);
      }),
      { seed: seed + state.length, numRuns: 2 },
    );
  });
});

test('a refactoring of old code reports nothing, and hides no added violation', async () => {
  const project = grepRules(
    { banned: { pattern: 'banned\\(' } },
    {
      rules: {
        'security/eval-usage': 'error',
        'no-explicit-any': 'error',
        'empty-catch-block': 'error',
        'quality/function-too-long': { severity: 'error', max: 6 },
      },
    },
  );
  const violations = [
    (value: string) => `eval(${value} + '1');`,
    (value: string, id: number) => `banned(${value}, 'key ${id}');`,
    (value: string, id: number) => `store${id}(${value} as any, 'row');`,
    (value: string, id: number) => `try { risky${id}(${value}); } catch (error) {}`,
  ];
  const refactoring = fc.record({
    file: fc.integer({ min: 0, max: 2 }),
    rank: fc.nat(),
    extracts: fc.boolean(),
    renamesFunction: fc.boolean(),
    renamesParameter: fc.boolean(),
    reformats: fc.boolean(),
    recomments: fc.boolean(),
  });
  const unit = (id: number, how: any = {}) => {
    const value = how.renamesParameter ? `renamed${id}` : `input${id}`;
    const steps = (from: number) =>
      Array.from(
        { length: 6 },
        (_, at) => `state.part${id}x${from + at} = step${id}x${from + at}(state.last);`,
      );
    let violation = violations[id % violations.length](value, id);
    if (how.recomments)
      violation = `// It's for case ${id}.\n${violation.replace('(', '(/* the value */ ')}`;
    if (how.reformats)
      violation = violation.replaceAll("'", '"').replace(/\(|, /g, '$&\n      ').replace(/;$/, '');
    const declare = (name: string, body: string[]) => [
      `export function ${name}(${value}) {`,
      ...body.map((line) => `${how.reformats ? '\t' : '  '}${line}`),
      '}',
    ];
    const name = how.renamesFunction ? `handle${id}` : `unit${id}`;
    const tail = [...steps(6), violation];
    return how.extracts
      ? [...declare(name, [...steps(0), `rest${id}(${value});`]), ...declare(`rest${id}`, tail)]
      : declare(name, [...steps(0), ...tail]);
  };
  await fc.assert(
    fc.asyncProperty(fc.array(refactoring, { minLength: 4, maxLength: 6 }), async (plans) => {
      const before = {};
      const after = {};
      for (const number of [0, 1, 2]) {
        const moved = [...plans.entries()]
          .filter(([, { file }]) => file === number)
          .sort((a, b) => a[1].rank - b[1].rank);
        before[`f${number}.ts`] = lines(
          'start();',
          ...plans.flatMap((_, id) => (id % 3 === number ? unit(id) : [])),
        );
        after[`f${number}.ts`] = lines(
          number === 0 ? 'banned(added);' : 'start();',
          ...moved.flatMap(([id, how]) => unit(id, how)),
        );
      }
      const report = await review({ ...project, ...before }, after);
      expect(found(report)).toEqual(['f0.ts:1 banned']);
    }),
    { seed, numRuns: 80 },
  );
});
