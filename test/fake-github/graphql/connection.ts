import { Violation } from '../model/refusals.ts';

interface Paging {
  first?: number;
  last?: number;
  after?: string;
  before?: string;
}

const cursorAt = (index: number) => btoa(`cursor:${index}`);
const indexOf = (cursor: string) => Number(atob(cursor).split(':')[1]);

export function connection<T>(items: T[], paging: Paging, shape: (item: T) => unknown) {
  const { first, last, after, before } = paging;
  const size = first ?? last;
  if (size && size > 100)
    throw new Violation(`Requesting ${size} records exceeds the limit of 100.`);
  let start = after ? indexOf(after) + 1 : 0;
  let end = before ? indexOf(before) : items.length;
  if (typeof first === 'number') end = Math.min(end, start + first);
  if (typeof last === 'number') start = Math.max(start, end - last);
  const nodes = () => {
    if (typeof size !== 'number') {
      throw new Violation('You must provide a `first` or `last` value to paginate a connection.');
    }
    return items.slice(start, end).map((item) => shape(item));
  };
  return {
    totalCount: items.length,
    nodes,
    edges: () => nodes().map((node, index) => ({ node, cursor: cursorAt(start + index) })),
    pageInfo: {
      hasNextPage: end < items.length,
      hasPreviousPage: start > 0,
      startCursor: start < end ? cursorAt(start) : null,
      endCursor: start < end ? cursorAt(end - 1) : null,
    },
  };
}
