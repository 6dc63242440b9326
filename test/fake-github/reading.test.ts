import { Repository } from '../support/repository.ts';
import { executable, renamed, submodule, symlink } from './index.ts';
import { sharedFakeGitHub } from './shared-fake-github.ts';

const { github, client } = await sharedFakeGitHub();

test('lists each kind of change, with no patch where GitHub gives none', async () => {
  const pull = await github.openPull(
    { 'old.ts': 'moved\n', 'gone.ts': 'gone\n', link: 'text\n', 'z/é #"1".ts': 'a\n' },
    {
      'big.ts': 'line\n'.repeat(5000),
      'gone.ts': null,
      link: symlink('new.ts'),
      'logo.png': Buffer.from([137, 0, 1]),
      'new.ts': renamed('old.ts'),
      'run.sh': executable('true\n'),
      vendor: submodule(),
      'z/é #"1".ts': 'b\n',
    },
  );
  const octokit = client(github.tokens.workflow(pull.repository), github.enterpriseUrl);
  const { data } = await octokit.pulls.listFiles(pull.params);
  expect(data.map((file) => [file.filename, file.status, 'patch' in file])).toEqual([
    ['big.ts', 'added', false],
    ['gone.ts', 'removed', true],
    ['link', 'changed', true],
    ['logo.png', 'added', false],
    ['new.ts', 'renamed', false],
    ['run.sh', 'added', true],
    ['vendor', 'added', true],
    ['z/é #"1".ts', 'modified', true],
  ]);
  expect(data.at(-1).patch).toBe('@@ -1 +1 @@\n-a\n+b');

  const at = { ...pull.repository.params, tree_sha: pull.headSha, recursive: '1' };
  const { tree } = (await octokit.git.getTree(at)).data;
  expect(Object.fromEntries(tree.map(({ path, mode }) => [path, mode]))).toMatchObject({
    link: '120000',
    'run.sh': '100755',
    vendor: '160000',
    z: '040000',
  });
  github.limits.treeEntries = 3;
  expect((await octokit.git.getTree(at)).data.truncated).toBe(true);

  const content = (path) =>
    octokit.repos.getContent({ ...pull.repository.params, path, ref: pull.branch });
  expect(atob((await content('z/é #"1".ts')).data.content)).toBe('b\n');
  expect(atob((await content('link')).data.content)).toBe('moved\n');
  expect((await content('')).data).toHaveLength(7);
  await pull.repository.store.git('fsck', '--strict', '--no-dangling');
});

test('caps the file list, the comparison and the diff of a huge pull request', async () => {
  const files = Array.from({ length: 3001 }, (_, index) => [`src/${index}.ts`, `${index}\n`]);
  const pull = await github.openPull({}, Object.fromEntries(files));
  const branchedAt = pull.baseSha;
  await pull.pushToBase({ 'later.ts': '' });
  const octokit = client(github.tokens.workflow(pull.repository));

  const listed = await octokit.paginate(octokit.pulls.listFiles, { ...pull.params, per_page: 500 });
  expect(listed).toHaveLength(3000);
  expect(github.requestCounts()).toEqual({ 'pulls/list-files': 30 });
  expect((await octokit.pulls.get(pull.params)).data).toMatchObject({
    changed_files: 3001,
    base: { sha: branchedAt },
  });
  const basehead = `main...${pull.headSha}`;
  const { data } = await octokit.repos.compareCommitsWithBasehead({
    ...pull.repository.params,
    basehead,
  });
  expect(data).toMatchObject({ status: 'diverged', merge_base_commit: { sha: branchedAt } });
  expect(data.files).toHaveLength(300);
  await expect(
    octokit.pulls.get({ ...pull.params, mediaType: { format: 'diff' } }),
  ).rejects.toMatchObject({ status: 406 });
});

test('GraphQL text is lossy where a blob is not', async () => {
  const latin1 = Buffer.from('café', 'latin1');
  const repository = await github.createRepository('acme/blobs', {
    latin1,
    wide: Buffer.from('\ufeffa', 'utf16le'),
    long: 'x'.repeat(600_000),
  });
  const octokit = client(github.tokens.workflow(repository), github.enterpriseUrl);
  const fields = ['latin1', 'wide', 'long', 'absent'].map(
    (name) =>
      `${name}: object(expression: "main:${name}") { ... on Blob { oid text isTruncated } }`,
  );
  const { repository: blobs } = await octokit.graphql(
    `{ repository(owner: "acme", name: "blobs") { ${fields.join(' ')} } }`,
  );
  expect(blobs).toMatchObject({
    latin1: { text: 'caf\ufffd' },
    wide: { text: null },
    long: { isTruncated: true },
    absent: null,
  });
  const { data } = await octokit.git.getBlob({ ...repository.params, file_sha: blobs.latin1.oid });
  expect(Buffer.from(data.content, 'base64')).toEqual(latin1);
});

test('takes a history from disk, and checks out a test merge', async () => {
  const local = new Repository({ 'a.ts': 'a\n' });
  local.git('switch', '--create', 'topic/b');
  local.commit({ 'b.ts': 'b\n' });
  const repository = await github.createRepository('acme/imported');
  await repository.importFrom(local.root);
  const pull = await repository.openPull(undefined, { branch: 'topic/b' });
  await pull.pushToBase({ 'c.ts': 'c\n' });
  expect(repository.checkout(await pull.testMerge()).git('ls-files')).toBe('a.ts\nb.ts\nc.ts');
});

test('records what the schemas do not allow', async () => {
  const pull = await github.openPull({}, { a: 'a' });
  const octokit = client(github.tokens.workflow(pull.repository));
  await expect(octokit.request('GET /nowhere')).rejects.toMatchObject({ status: 404 });
  await expect(octokit.pulls.createReview({ ...pull.params, event: 'NAG' })).rejects.toMatchObject({
    status: 422,
  });
  await octokit.pulls.listFiles({ ...pull.params, perPage: 5 });
  await expect(octokit.graphql('{ viewer { nickname } }')).rejects.toThrow('nickname');
  await expect(octokit.graphql('{ viewer { bio } }')).rejects.toThrow('does not serve User.bio');
  const unpaged = `{ node(id: "${pull.nodeId}") { ... on PullRequest { reviews { nodes { id } } } } }`;
  await expect(octokit.graphql(unpaged)).rejects.toThrow('`first` or `last`');
  expect(github.violations.splice(0)).toEqual(
    ['/nowhere', 'body/event', 'perPage', 'nickname', 'bio', 'first'].map((text) =>
      expect.stringContaining(text),
    ),
  );
});
