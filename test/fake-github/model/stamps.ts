let lastId = 1000;

/** Unique across kinds, so that one kind's id never works for another by luck. */
export const nextId = () => ++lastId;

export const now = () => new Date().toISOString().replace(/\.\d+/, '');

export function stamp(nodePrefix: string) {
  const id = nextId();
  return { id, nodeId: `${nodePrefix}_${id}`, createdAt: now() };
}

export type Stamp = ReturnType<typeof stamp>;
