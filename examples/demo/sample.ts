/** The repository before the pull request. Its code has findings already, which nobody should hear of. */
export const base = {
  '.hunkwise/config.yml': 'rules: { console-log-debugging: warning }\n',
  '.hunkwise/rules/team.yml': `id: use-logger
message: Use the logger instead of console.error.
reason: Only the logger reaches the on-call dashboard.
files: ['src/**']
ignores: [src/logger.ts]
rule: { pattern: console.error($$$ARGS) }
fix: logger.error($$$ARGS)
imports: ["import { logger } from '@/logger';"]
---
id: no-staging-host
message: Read the host from the settings.
reason: A fixed host sends production traffic to staging.
type: grep
pattern: "'staging\\\\.example\\\\.com'"
fix: settings.host
`,
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }\n',
  'src/logger.ts': 'export const logger = { error: console.error };\n',
  'src/settings.ts': "export const settings = { host: 'shop.example.com' };\n",
  'src/orders.ts': `import { settings } from '@/settings';

export function parseOrder(text: string) {
  console.error('parsing', text);
  return eval(\`(\${text})\`);
}
`,
};

/** The pull request: it moves the old code down, and adds a function with three findings. */
export const head = {
  'src/orders.ts': `import { settings } from '@/settings';

export async function cancelOrder(id: string) {
  const host = 'staging.example.com';
  console.log('cancelling', id);
  const response = await fetch(\`https://\${host}/orders/\${id}\`, { method: 'DELETE' });
  if (!response.ok) console.error('could not cancel', id);
  return response.ok;
}

export function parseOrder(text: string) {
  console.error('parsing', text);
  return eval(\`(\${text})\`);
}
`,
};

/** A later push. The rule is wrong about it, and JSON has no comments to say so in. */
export const fixture = { 'test/hosts.json': `{ "blocked": "host = 'staging.example.com'" }\n` };
