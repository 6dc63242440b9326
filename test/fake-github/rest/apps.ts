import { forbidden, grants, type Level, type Scope } from '../model/access.ts';
import { found, Refusal } from '../model/refusals.ts';
import type { Site } from '../model/site.ts';
import type { Delivery } from '../model/webhooks.ts';
import { Answer, created, link, paged, pageSize, type Call, type Routes } from './route.ts';
import { userShape } from './shapes.ts';

const succeeded = ({ status }: Delivery) => status >= 200 && status < 400;

function deliveryShape(delivery: Delivery) {
  const { name, payload } = delivery.event;
  return {
    id: delivery.id,
    guid: delivery.guid,
    delivered_at: delivery.deliveredAt,
    redelivery: delivery.redelivery,
    duration: delivery.milliseconds / 1000,
    status: succeeded(delivery)
      ? 'OK'
      : delivery.status
        ? `Invalid HTTP Response: ${delivery.status}`
        : 'failed to connect to host',
    status_code: delivery.status,
    event: name,
    action: payload.action ?? null,
    installation_id: payload.installation?.id ?? null,
    repository_id: payload.repository?.id ?? null,
  };
}

function listDeliveries({ site, params, url }: Call) {
  const rest = site.webhooks.deliveries
    .filter((each) => !params.cursor || each.id < Number(params.cursor))
    .filter((each) => !params.status || succeeded(each) === (params.status === 'success'))
    .reverse();
  const page = rest.slice(0, pageSize(params));
  const more = page.length < rest.length && { link: link(url, 'next', 'cursor', page.at(-1)!.id) };
  return new Answer(200, page.map(deliveryShape), more || {});
}

const delivery = ({ site, params }: Call) =>
  found(site.webhooks.deliveries.find((each) => each.id === params.delivery_id));

const installedOwners = ({ app, repositories }: Site) =>
  [...new Set(repositories.map(({ owner }) => owner))].filter((owner) => app.installationId(owner));

function installationShape({ app }: Site, owner: string) {
  const id = found(app.installationId(owner));
  return {
    id,
    app_id: app.id,
    app_slug: app.slug,
    account: userShape(owner),
    permissions: app.permissions,
  };
}

function createToken({ site, params, body }: Call) {
  const { app, tokens } = site;
  const owner = found(
    installedOwners(site).find((each) => app.installationId(each) === params.installation_id),
  );
  const { permissions = app.permissions, repositories, repository_ids: ids } = body;
  if (
    !Object.entries(permissions).every(([scope, level]) =>
      grants(app.permissions, scope as Scope, level as Level),
    )
  ) {
    throw new Refusal(422, 'The permissions requested are not granted to this installation.');
  }
  const only = ids
    ? site.repositories.filter(({ id }) => ids.includes(id)).map(({ name }) => name)
    : repositories;
  return created({
    token: tokens.installation(owner, permissions, only),
    expires_at: new Date(Date.now() + 3_600_000).toISOString(),
    permissions,
    repository_selection: only ? 'selected' : 'all',
  });
}

export const appRoutes: Routes = {
  'users/get-authenticated': [
    'token',
    ({ identity }) => {
      if (identity.app) throw forbidden(identity);
      return userShape(identity.login);
    },
  ],
  'apps/create-from-manifest': [
    'token',
    ({ site: { app, manifests, webhooks, url }, params }) => {
      manifests.redeem(params.code);
      return created({
        id: app.id,
        html_url: `${url}/apps/${app.slug}`,
        client_id: 'dummy',
        client_secret: 'dummy',
        webhook_secret: webhooks.secret,
        pem: app.privateKey,
      });
    },
  ],
  'apps/get-authenticated': [
    'jwt',
    ({ site: { app } }) => ({
      id: app.id,
      slug: app.slug,
      name: app.slug,
      permissions: app.permissions,
    }),
  ],
  'apps/list-installations': [
    'jwt',
    (call) =>
      paged(call, installedOwners(call.site), (owner) => installationShape(call.site, owner)),
  ],
  'apps/get-repo-installation': [
    'jwt',
    ({ site, params }) =>
      installationShape(site, found(site.repository(`${params.owner}/${params.repo}`)).owner),
  ],
  'apps/create-installation-access-token': ['jwt', createToken],
  'apps/list-webhook-deliveries': ['jwt', listDeliveries],
  'apps/get-webhook-delivery': [
    'jwt',
    (call) => ({
      ...deliveryShape(delivery(call)),
      request: { headers: {}, payload: delivery(call).event.payload },
    }),
  ],
  'apps/redeliver-webhook-delivery': [
    'jwt',
    (call) => {
      void call.site.webhooks.redeliver(delivery(call));
      return new Answer(202, {});
    },
  ],
};
