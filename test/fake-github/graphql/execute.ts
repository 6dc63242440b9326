import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import {
  buildClientSchema,
  defaultFieldResolver,
  execute,
  getOperationAST,
  GraphQLError,
  parse,
  validate,
  visit,
  type DocumentNode,
  type GraphQLFieldResolver,
  type GraphQLScalarType,
  type GraphQLSchema,
} from 'graphql';
import { isOid } from '../git/object-store.ts';
import type { Incoming, Prepared } from '../http/request.ts';
import { Refusal, Violation } from '../model/refusals.ts';
import { Answer } from '../rest/route.ts';
import { rootFields } from './roots.ts';

let schema: GraphQLSchema | undefined;

function loadSchema() {
  // The package's entry point would build a second copy, and it exports no other file.
  const file = createRequire(import.meta.url)
    .resolve.paths('@octokit/graphql-schema')!
    .map((directory) => path.join(directory, '@octokit', 'graphql-schema', 'schema.json'))
    .find((candidate) => fs.existsSync(candidate))!;
  const introspection = JSON.parse(fs.readFileSync(file, 'utf8'));
  const built = buildClientSchema(introspection.data ?? introspection, { assumeValid: true });
  const checkedOid = (value: any) => {
    if (!isOid(String(value))) throw new GraphQLError(`${value} is not a valid GitObjectID`);
    return value;
  };
  Object.assign(built.getType('GitObjectID') as GraphQLScalarType, {
    parseValue: checkedOid,
    parseLiteral: (literal: any) => checkedOid(literal.value),
  });
  return built;
}

const fieldResolver: GraphQLFieldResolver<any, unknown> = (source, args, context, info) => {
  if (info.fieldName in source) return defaultFieldResolver(source, args, context, info);
  throw new Violation(`The fake GitHub does not serve ${info.parentType.name}.${info.fieldName}.`);
};

const errorTypes: Record<number, string> = { 403: 'FORBIDDEN', 404: 'NOT_FOUND' };

function errorShape(error: GraphQLError, report: Incoming['report']) {
  const cause = error.originalError;
  if (cause instanceof Violation || !(cause instanceof Refusal)) report(error.message);
  if (!(cause instanceof Refusal)) return error.toJSON();
  return {
    type: cause.details.type ?? errorTypes[cause.status] ?? 'UNPROCESSABLE',
    ...error.toJSON(),
  };
}

export function prepareGraphql({ site, request, report }: Incoming): Prepared {
  const { query = '', variables, operationName } = request.body ?? {};
  const rejection = (errors: readonly GraphQLError[]) => async () =>
    new Answer(200, { errors: errors.map((error) => errorShape(error, report)) });
  request.operation = 'graphql';
  request.params = variables ?? {};
  let document: DocumentNode;
  try {
    document = parse(query);
  } catch (error) {
    return rejection([error as GraphQLError]);
  }
  const fields = new Set<string>();
  visit(document, { Field: (field) => void fields.add(field.name.value) });
  request.fields = [...fields];
  request.isWrite = getOperationAST(document, operationName)?.operation === 'mutation';
  const problems = validate((schema ??= loadSchema()), document);
  if (problems.length) return rejection(problems);

  return async (identity) => {
    if (identity.kind === 'app') throw new Refusal(401, 'Bad credentials');
    const { data, errors } = await execute({
      schema: schema!,
      document,
      operationName,
      variableValues: variables,
      rootValue: rootFields(site, identity),
      fieldResolver,
    });
    return new Answer(200, { data, errors: errors?.map((error) => errorShape(error, report)) });
  };
}
