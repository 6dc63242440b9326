import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Ajv, type ValidateFunction } from 'ajv';
import formats from 'ajv-formats';

export interface Operation {
  id: string;
  method: string;
  path: string;
  /** Schemas of the path and query parameters together, and of the body. */
  parameters: any;
  body?: any;
}

/** Inlines references, drops prose, and closes objects so that a misspelt field shows. */
function condense(node: any, description: any): any {
  if (Array.isArray(node)) return node.map((each) => condense(each, description));
  if (typeof node !== 'object' || node === null) return node;
  if (node.$ref) {
    const [, , kind, name] = node.$ref.split('/');
    return condense(description.components[kind][name], description);
  }
  const kept = Object.entries(node)
    .filter(([key, value]) => key !== 'description' || typeof value !== 'string')
    .filter(([key]) => !/^(examples?$|x-)/.test(key) && (key !== 'nullable' || node.type))
    .map(([key, value]) => [key, condense(value, description)]);
  const closed = node.type === 'object' && node.properties ? { additionalProperties: false } : {};
  return { ...closed, ...Object.fromEntries(kept) };
}

function extract(description: any, ids: string[]): Operation[] {
  return Object.entries<any>(description.paths).flatMap(([path, methods]) =>
    Object.entries<any>(methods)
      .filter(([, operation]) => ids.includes(operation.operationId))
      .map(([method, operation]) => {
        const parameters: any[] = condense(operation.parameters ?? [], description);
        const body = condense(operation.requestBody, description);
        return {
          id: operation.operationId,
          method: method.toUpperCase(),
          path,
          parameters: {
            type: 'object',
            properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
            required: parameters.filter(({ required }) => required).map(({ name }) => name),
            additionalProperties: false,
          },
          body: body?.content['application/json'].schema,
        };
      }),
  );
}

/** The description is 13 MB, so the little that is needed is kept on disk. */
function load(ids: string[]): Operation[] {
  const root = path.dirname(createRequire(import.meta.url).resolve('@octokit/openapi'));
  const key = createHash('sha1')
    .update(fs.readFileSync(path.join(root, 'package.json')))
    .update(fs.readFileSync(new URL(import.meta.url)))
    .update(ids.join())
    .digest('hex');
  const cache = path.join(root, '..', '..', '.cache', 'fake-github', `${key}.json`);
  if (fs.existsSync(cache)) return JSON.parse(fs.readFileSync(cache, 'utf8'));

  const text = fs.readFileSync(path.join(root, 'generated', 'api.github.com.json'), 'utf8');
  const operations = extract(JSON.parse(text), ids);
  const unknown = ids.filter((id) => !operations.some((operation) => operation.id === id));
  if (unknown.length) throw new Error(`GitHub has no operation ${unknown.join(' or ')}.`);
  fs.mkdirSync(path.dirname(cache), { recursive: true });
  fs.writeFileSync(`${cache}.${process.pid}`, JSON.stringify(operations));
  fs.renameSync(`${cache}.${process.pid}`, cache);
  return operations;
}

function patternOf(template: string) {
  const source = template
    .replace('/{path}', '(?:/(?<path>.*))?')
    .replace(/\{(ref|branch|basehead|tree_sha)\}/, '(?<$1>.+)')
    .replace(/\{(\w+)\}/g, '(?<$1>[^/]+)');
  return new RegExp(`^${source}$`);
}

const validator = (options: object) =>
  formats.default(
    new Ajv({
      strict: false,
      allErrors: true,
      validateSchema: false,
      formats: { 'repo.nwo': true },
      ...options,
    }),
  );

export class Description {
  private readonly routes;
  private readonly forBodies = validator({ coerceTypes: false });
  private readonly forParameters = validator({ coerceTypes: true });

  constructor(ids: string[]) {
    const literalLength = ({ path }: Operation) => path.replace(/\{\w+\}/g, '').length;
    this.routes = load(ids)
      .sort((a, b) => literalLength(b) - literalLength(a))
      .map((operation) => ({ operation, pattern: patternOf(operation.path) }));
  }

  match(method: string, pathname: string) {
    for (const { operation, pattern } of this.routes) {
      const match = operation.method === method && pattern.exec(pathname);
      if (!match) continue;
      const params = Object.entries(match.groups ?? {}).map(([name, value = '']) => [
        name,
        decodeURIComponent(value),
      ]);
      return { operation, params: Object.fromEntries(params) };
    }
    return undefined;
  }

  /** Also turns `params` into their types. GitHub ignores unknown fields, so those are not fatal. */
  check(operation: Operation, params: object, body: unknown) {
    const problems = (place: string, validate: ValidateFunction, value: unknown) =>
      (validate(value) ? [] : validate.errors!).map((error) => ({
        isFatal: error.keyword !== 'additionalProperties',
        text: `${place}${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
      }));
    return [
      ...problems('parameters', this.forParameters.compile(operation.parameters), params),
      ...(operation.body ? problems('body', this.forBodies.compile(operation.body), body) : []),
    ];
  }
}
