import { catalogue } from '../../src/rules/catalogue/index.ts';
import { runRule, specs } from './run-rule.ts';

describe.each(specs)('$id', ({ id, examples }) => {
  const { valid, invalid } = examples!;
  const rule = catalogue.find((each) => each.id === id)!;
  const certain = invalid.slice(0, rule.examples.invalid.length);

  it('has examples on both sides, and several spellings of its fault', () => {
    expect(valid.length).toBeGreaterThan(0);
    expect(certain.length).toBeGreaterThan(rule.moderate ? 2 : 1);
    expect(rule.doubts !== undefined).toBe(invalid.length > certain.length);
  });

  it.each(valid)('accepts $code', async (example) => {
    expect((await runRule(id, example)).hits).toEqual([]);
  });

  it.each(invalid)('reports $code', async (example) => {
    const { hits, fixed } = await runRule(id, example);
    expect(hits).toHaveLength(example.count ?? 1);
    for (const { doubtful = false } of hits) expect(doubtful).toBe(!certain.includes(example));
    expect(fixed).toBe(example.output ?? example.code);
  });
});
