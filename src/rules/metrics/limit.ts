import type { ts } from 'ts-morph';
import { plural } from '../../text/plural.ts';
import { describeFunction } from '../syntax/functions.ts';
import type { Listeners, SyntaxContext } from '../syntax/walk.ts';
import { withFact } from '../team-message.ts';
import { complexityListeners } from './complexity.ts';
import { depthListeners } from './depth.ts';
import { lengthListeners } from './length.ts';
import { parameterListeners } from './parameters.ts';

export type Metric = 'lines' | 'parameters' | 'complexity' | 'depth';

interface Counter {
  listen(measured: (node: ts.Node, value: number) => void, tree: ts.SourceFile): Listeners;
  describe(value: number): string;
}

const counters: Record<Metric, Counter> = {
  lines: { listen: lengthListeners, describe: (value) => `has ${plural(value, 'line')}` },
  parameters: {
    listen: parameterListeners,
    describe: (value) => `has ${plural(value, 'parameter')}`,
  },
  complexity: { listen: complexityListeners, describe: (value) => `has a complexity of ${value}` },
  depth: { listen: depthListeners, describe: (value) => `nests ${plural(value, 'level')} deep` },
};

export interface Limit {
  metric: Metric;
  max: number;
  /** A team's own words, which go before the figures. */
  message?: string;
  /** Asked only about what is over the limit. That is mostly a function, but may be a class field or a statement. */
  applies?: (node: ts.Node) => boolean;
}

/** Reports each function that is above a limit, as a whole. */
export function limitListeners(
  context: SyntaxContext,
  { metric, max, message, applies }: Limit,
): Listeners {
  const { listen, describe } = counters[metric];
  return listen((node, value) => {
    if (value <= max || applies?.(node) === false) return;
    const fact = `${describeFunction(node)} ${describe(value)}; the limit is ${max}.`;
    context.report(node, { message: withFact(message, fact), measure: { value, limit: max } });
  }, context.tree);
}
