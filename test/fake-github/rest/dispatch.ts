import type { Incoming, Prepared } from '../http/request.ts';
import { demand, visible } from '../model/access.ts';
import { found, Refusal, Violation } from '../model/refusals.ts';
import { appRoutes } from './apps.ts';
import { checkRoutes } from './checks.ts';
import { commentRoutes } from './comments.ts';
import { contentRoutes } from './contents.ts';
import { gitDataRoutes } from './git-data.ts';
import { Description } from './openapi.ts';
import { repositoryRoutes } from './repositories.ts';
import { Answer, type Call } from './route.ts';

const routes = {
  ...repositoryRoutes,
  ...gitDataRoutes,
  ...contentRoutes,
  ...commentRoutes,
  ...checkRoutes,
  ...appRoutes,
};

let description: Description | undefined;

export function prepareRest({ site, request, url, accept, report }: Incoming): Prepared {
  description ??= new Description(Object.keys(routes));
  const match = description.match(request.method, request.path);
  if (!match)
    throw new Violation('Not Found: GitHub has no such route, or the fake GitHub lacks it', 404);
  const params = { ...Object.fromEntries(url.searchParams), ...match.params };
  const body = request.body ?? {};
  Object.assign(request, { operation: match.operation.id, params });

  const problems = description.check(match.operation, params, body);
  if (problems.some(({ isFatal }) => isFatal)) {
    throw new Violation(`Invalid request: ${problems.map(({ text }) => text).join('; ')}`);
  }
  for (const { text } of problems) report(text);

  const [needs, handle] = routes[match.operation.id];
  return async (identity) => {
    if ((needs === 'jwt') !== (identity.kind === 'app')) {
      throw new Refusal(
        401,
        needs === 'jwt' ? 'A JSON web token could not be decoded' : 'Bad credentials',
      );
    }
    const call = { site, identity, url, accept, params, body } as Call;
    if (needs !== 'jwt' && needs !== 'token') {
      call.repository = visible(identity, site.repository(`${params.owner}/${params.repo}`));
      demand(identity, call.repository, ...[needs].flat());
      const number = params.pull_number ?? params.issue_number;
      if (number !== undefined) call.pull = found(call.repository.pulls[number - 1]);
    }
    const result = await handle(call);
    return result instanceof Answer ? result : new Answer(result === undefined ? 204 : 200, result);
  };
}
