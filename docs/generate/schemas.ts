import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { ruleSchemas } from '../../src/config/dialects/hunkwise.ts';
import { vibecopRuleSchema } from '../../src/config/dialects/vibecop/read.ts';
import { settingsSchema } from '../../src/config/settings-schema.ts';
import { severityNames } from '../../src/engine/severity.ts';

type Schema = z.core.JSONSchema.BaseSchema;

/** As YAML reads them: 2 is a number, and false no word. */
const severitySpellings = Object.keys(severityNames).map((name) =>
  /^(\d|false)$/.test(name) ? (JSON.parse(name) as number | boolean) : name,
);

function isSeverity({ enum: words = [] }: Schema): boolean {
  return ['error', 'warning', 'off'].every((word) => words.includes(word));
}

/** The forms that a validator turns into the long one before checking, by the mark that it carries. */
const shortForms: Record<string, (long: Schema) => unknown[]> = {
  acceptsSingleItem: ({ items }) => [items],
  acceptsString: () => [{ type: 'string' }],
  acceptsSeverity: ({ properties }) => [
    properties?.severity,
    { type: 'array', items: [properties?.severity], minItems: 1 },
  ],
};

function withShortForms(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const schema = value as Schema;
  if (isSeverity(schema)) {
    const on = schema.enum?.includes('on') ? ['on', true] : [];
    return {
      ...schema,
      type: undefined,
      enum: [...new Set([...(schema.enum ?? []), ...severitySpellings, ...on])],
    };
  }
  const [mark, forms] = Object.entries(shortForms).find(([name]) => schema[name] === true) ?? [];
  if (!mark || !forms) return value;
  const { description, default: preset, [mark]: marked, ...long } = schema;
  return marked && { description, default: preset, anyOf: [long, ...forms(long)] };
}

/** zod takes any key that is both preprocessed and transformed for optional, so each is asked. */
function markRequired({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: Schema }): void {
  if (!(zodSchema instanceof z.ZodObject)) return;
  const required = Object.keys(zodSchema.shape).filter(
    (key) => !z.safeParse(zodSchema.shape[key], undefined).success,
  );
  if (required.length > 0) jsonSchema.required = required;
}

function jsonSchemaOf(validator: z.ZodType, title: string): Schema {
  const { $schema, ...rest } = z.toJSONSchema(validator, {
    io: 'input',
    target: 'draft-7',
    override: markRequired,
  });
  return JSON.parse(JSON.stringify({ $schema, title, ...rest }), withShortForms) as Schema;
}

/** The file, and each key in it, may be empty: that is how one with only comments reads. */
function settings(): Schema {
  const schema = jsonSchemaOf(settingsSchema, 'Hunkwise settings');
  const properties = Object.entries(schema.properties ?? {}).map(([name, each]) => {
    const { description, ...filled } = each as Schema;
    return [name, { description, anyOf: [filled, { type: 'null' }] }];
  });
  return {
    ...schema,
    type: ['object', 'null'] as never,
    properties: Object.fromEntries(properties),
  };
}

/** A key that every type of rule has alike is written out once. */
function rules(): Schema {
  const rule = z.union(Object.values(ruleSchemas())).meta({ id: 'rule' });
  const schema = jsonSchemaOf(z.union([rule, z.array(rule)]), 'Hunkwise rules');
  const definitions = schema.definitions as Record<string, Schema>;
  const types = definitions.rule.anyOf?.map(({ properties = {} }) => properties) ?? [];
  for (const [name, shared] of Object.entries(types[0])) {
    if (!types.every((keys) => isDeepStrictEqual(keys[name], shared))) continue;
    definitions[`key-${name}`] = shared as Schema;
    for (const keys of types) keys[name] = { $ref: `#/definitions/key-${name}` };
  }
  return schema;
}

/** JSON Schemas for editors, by path. */
export function schemaFiles(): Record<string, string> {
  const schemas = {
    settings: settings(),
    rule: rules(),
    'vibecop-rule': jsonSchemaOf(vibecopRuleSchema, 'A vibecop rule, as Hunkwise reads it'),
  };
  return Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => [
      `schemas/${name}.schema.json`,
      JSON.stringify(schema),
    ]),
  );
}
