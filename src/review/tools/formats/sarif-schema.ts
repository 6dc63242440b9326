import * as z from 'zod';

// The parts of SARIF 2.1.0 that are read. Some tools write null for what they leave out.
const text = z.string().nullish();
const count = z.int().nullish();
const list = <Item>(item: z.ZodType<Item>): z.ZodType<Item[] | null | undefined> =>
  z.array(item).nullish();

const message = z.object({ text, markdown: text, id: text, arguments: list(z.string()) });
const messageStrings = z.record(z.string(), message).nullish();
const artifactLocation = z.object({ uri: text, uriBaseId: text, index: count });

const region = z.object({
  startLine: count,
  startColumn: count,
  endLine: count,
  endColumn: count,
  charOffset: count,
  charLength: count,
  byteOffset: count,
  byteLength: count,
});

const rule = z.object({
  id: text,
  helpUri: text,
  messageStrings,
  shortDescription: message.nullish(),
  defaultConfiguration: z.object({ level: text }).nullish(),
});

const component = z.object({ name: text, rules: list(rule), globalMessageStrings: messageStrings });

const replacement = z.object({
  deletedRegion: region,
  insertedContent: z.object({ text, binary: text }).nullish(),
});

const fix = z.object({
  description: message.nullish(),
  artifactChanges: list(z.object({ artifactLocation, replacements: list(replacement) })),
});

const physicalLocation = z.object({
  artifactLocation: artifactLocation.nullish(),
  region: region.nullish(),
});

const result = z.object({
  ruleId: text,
  ruleIndex: count,
  rule: z
    .object({ id: text, index: count, toolComponent: z.object({ index: count }).nullish() })
    .nullish(),
  kind: text,
  level: text,
  message,
  baselineState: text,
  suppressions: list(z.object({ status: text })),
  locations: list(z.object({ physicalLocation: physicalLocation.nullish() })),
  fixes: list(fix),
});

const invocation = z.object({
  executionSuccessful: z.boolean().nullish(),
  toolExecutionNotifications: list(z.object({ level: text, message: message.nullish() })),
});

const run = z.object({
  tool: z.object({ driver: component, extensions: list(component) }),
  invocations: list(invocation),
  columnKind: text,
  originalUriBaseIds: z.record(z.string(), artifactLocation).nullish(),
  artifacts: list(z.object({ location: artifactLocation.nullish() })),
  results: list(result),
});

export const sarifLog = z.object({ runs: z.array(run) });

export type Run = z.infer<typeof run>;
export type Result = z.infer<typeof result>;
export type Rule = z.infer<typeof rule>;
export type SarifFix = z.infer<typeof fix>;
export type SarifRegion = z.infer<typeof region>;
export type ArtifactLocation = z.infer<typeof artifactLocation>;
