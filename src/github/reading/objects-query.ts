import { sentOnce } from '../client.ts';
import { isUncertain } from '../errors.ts';
import type { Remote } from '../session.ts';

async function query<Node>(
  { client, repository }: Remote,
  expressions: readonly string[],
  fields: string,
): Promise<(Node | null)[]> {
  const names = expressions.map((_, index) => `o${index}`);
  const answer = await client.graphql<{ repository: Record<string, Node | null> }>(
    `query ($owner: String!, $repo: String!, ${names.map((name) => `$${name}: String!`).join(', ')}) {
      repository(owner: $owner, name: $repo) {
        ${names.map((name) => `${name}: object(expression: $${name}) { ...wanted }`).join('\n')}
      }
    }
    fragment wanted on GitObject { ${fields} }`,
    {
      ...repository,
      ...Object.fromEntries(names.map((name, index) => [name, expressions[index]])),
      ...(expressions.length > 1 && sentOnce),
    },
  );
  return names.map((name) => answer.repository[name] ?? null);
}

/**
 * Many git objects in one request, each named as `git rev-parse` would take it. Null if there is none.
 * GitHub gives up on a query that takes it too long, so one that fails is halved, not sent again.
 */
export async function queryObjects<Node>(
  remote: Remote,
  expressions: readonly string[],
  fields: string,
): Promise<(Node | null)[]> {
  try {
    return await query<Node>(remote, expressions, fields);
  } catch (error) {
    if (!isUncertain(error) || expressions.length === 1) throw error;
    const middle = Math.ceil(expressions.length / 2);
    // One after the other, so that an outage ends at the first single object.
    const first = await queryObjects<Node>(remote, expressions.slice(0, middle), fields);
    const second = await queryObjects<Node>(remote, expressions.slice(middle), fields);
    return [...first, ...second];
  }
}
