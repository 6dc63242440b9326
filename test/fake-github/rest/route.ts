import type { Identity, Need } from '../model/access.ts';
import type { HostedRepository } from '../model/hosted-repository.ts';
import type { PullRequest } from '../model/pull-request.ts';
import type { Site } from '../model/site.ts';

export interface Call {
  site: Site;
  identity: Identity;
  url: URL;
  accept: string;
  /** Those of the path and of the query. */
  params: any;
  body: any;
  /** Set where the path names them. */
  repository: HostedRepository;
  pull: PullRequest;
}

/** A handler returns this, or else plain data for a 200. */
export class Answer {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: Record<string, string> = {},
  ) {}
}

/** By operation id: who may call (any one need is enough; `jwt` is the App itself), and the handler. */
export type Routes = Record<string, [Need | Need[] | 'jwt' | 'token', (call: Call) => unknown]>;

export const created = (body: unknown) => new Answer(201, body);

export const raw = (bytes: Buffer) =>
  new Answer(200, bytes, { 'content-type': 'application/vnd.github.raw' });

export function link(url: URL, rel: string, name: string, value: string | number) {
  const target = new URL(url);
  target.searchParams.set(name, String(value));
  return `<${target}>; rel="${rel}"`;
}

export const pageSize = (params: any) => Math.min(params.per_page || 30, 100);

export async function paged<T>(
  { params, url }: Call,
  items: T[],
  shape: (item: T) => unknown = (item) => item,
  wrap: (page: unknown[]) => unknown = (page) => page,
) {
  const size = pageSize(params);
  const page = params.page || 1;
  const last = Math.ceil(items.length / size);
  const links = Object.entries({
    ...(page > 1 && { prev: page - 1, first: 1 }),
    ...(page < last && { next: page + 1, last }),
  }).map(([rel, number]) => link(url, rel, 'page', number));
  const shaped = await Promise.all(
    items.slice((page - 1) * size, page * size).map((item) => shape(item)),
  );
  return new Answer(200, wrap(shaped), links.length ? { link: links.join(', ') } : {});
}
