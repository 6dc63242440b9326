import { ResultCache } from '../../src/review/run/result-cache.ts';
import { ReadRecorder } from '../../src/review/run/recorded-reads.ts';
import { found, lines, review, snapshotOf } from '../support/in-memory.ts';
import { temporaryDirectory } from '../support/repository.ts';

const rules = {
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/layers.yml':
    'id: layers\nmessage: No.\ntype: structure\ncheck: invalidDependency\nmodules: [db/**, pg]\n',
};

describe("a project rule's cached result", () => {
  test('stands until something that it read changes', async () => {
    const cache = ResultCache.open(temporaryDirectory());
    const files = { 'read.ts': 'a', 'unread.ts': 'b', 'listed/one.ts': 'c' };
    const recorder = new ReadRecorder(cache);
    const watched = recorder.watch(snapshotOf(files));
    await watched.read(['read.ts'], 100);
    await watched.stat(['absent.ts']);
    await watched.list('listed');
    recorder.keep('key', 'result');

    const recallAfter = (edits: Record<string, string>) => {
      const later = new ReadRecorder(cache);
      later.watch(snapshotOf({ ...files, ...edits }));
      return later.recall('key');
    };
    expect(await recallAfter({ 'unread.ts': 'edited' })).toBe('result');
    expect(await recallAfter({ 'read.ts': 'edited' })).toBeUndefined();
    expect(await recallAfter({ 'absent.ts': '' })).toBeUndefined();
    expect(await recallAfter({ 'listed/two.ts': '' })).toBeUndefined();
  });

  test('follows an untouched file from one review to the next', async () => {
    const options = { cache: true, workspace: temporaryDirectory() };
    const withAliasTo = async (target: string) => {
      const config = JSON.stringify({ compilerOptions: { paths: { '@/*': [target] } } });
      const edits = { 'a.ts': "import '@/client';\n" };
      return found(await review({ ...rules, 'tsconfig.json': config }, edits, options));
    };
    expect(await withAliasTo('./db/*')).toEqual(['a.ts:1 layers']);
    expect(await withAliasTo('./db/*')).toEqual(['a.ts:1 layers']);
    expect(await withAliasTo('./ui/*')).toEqual([]);
  });
});

describe("a project rule's findings", () => {
  test('are compared with the base', async () => {
    const report = await review(
      { ...rules, 'a.ts': "import 'pg';\n" },
      { 'a.ts': lines("import './db/client';", "import 'pg';") },
    );
    expect(found(report)).toEqual(['a.ts:1 layers']);
  });

  test('are suppressed by a comment, and new once it goes', async () => {
    const suppressed = { 'a.ts': lines('// hunkwise-ignore-next-line layers', "import 'pg';") };
    expect(await review(rules, suppressed)).toMatchObject({ findings: [], suppressedCount: 1 });
    const report = await review({ ...rules, ...suppressed }, { 'a.ts': "import 'pg';\n" });
    expect(found(report)).toEqual(['a.ts:1 layers']);
  });

  test('are masked', async () => {
    const secrets = 'id: key\nmessage: A secret.\ntype: grep\npattern: key-[a-z0-9]{20}\n';
    const key = 'key-q8z7x6c5v4b3n2m1k9j0';
    const report = await review(
      { ...rules, '.hunkwise/rules/key.yml': secrets },
      { 'a.ts': `import 'pg/${key}';\n` },
    );
    expect(found(report)).toEqual(['a.ts:1 layers', 'a.ts:1 key']);
    expect(JSON.stringify([report.findings, [...report.sources]])).not.toContain(key.slice(8));
  });
});
