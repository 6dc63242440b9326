import { ts } from 'ts-morph';
import type { SourceFile } from '../../../engine/source-file.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import { isOperation, lastName, wrapped } from '../ast/expressions.ts';
import { nodeAt } from '../ast/positions.ts';
import { isDummy, isFallback } from './dummy-secrets.ts';
import { isSecretValue, namesSecret } from './secret-values.ts';
import type { Secret } from './text-secrets.ts';
import { holdsSamples, isPublished } from './text-secrets.ts';

/** What a string is assigned to, is the fallback for, or is compared with. */
function nameGiven(value: ts.Node): string {
  const node = wrapped(value);
  const { parent } = node;
  const {
    BarBarToken,
    QuestionQuestionToken,
    EqualsToken,
    EqualsEqualsEqualsToken,
    ExclamationEqualsEqualsToken,
  } = ts.SyntaxKind;
  if (isOperation(parent, BarBarToken, QuestionQuestionToken))
    return lastName(parent.left) || nameGiven(parent);
  if (isOperation(parent, EqualsToken, EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken))
    return lastName(parent.left);
  const { name, initializer } = parent as { name?: ts.Node; initializer?: ts.Node };
  if (name?.getText() === 'pass' && /\buser\b/.test(parent.parent.getText())) return 'password';
  return name &&
    initializer === node &&
    !ts.isEnumMember(parent) &&
    !ts.isComputedPropertyName(name)
    ? name.getText()
    : '';
}

/** A string with no spaces, shortly after a word that may name a secret. */
const suspect =
  /(?:pass|pwd|secret|token|key|credential|authorization)[^;]{0,80}?[=:|?]\s*\(?(?=['"`](?:Bearer |Basic )?[!-~]{6})/gi;

/** Programs often ship with the key or token of a free service, and a fallback is meant to be replaced. */
function certaintyOf(
  file: SourceFile,
  literal: ts.Node,
  name: string,
  value: string,
): Secret['certainty'] {
  if (isDummy(file, literal, value)) return 'doubtful';
  return /pass|pwd|secret|private/i.test(name) && !isFallback(literal) ? 'certain' : 'likely';
}

/** The strings of a script that are named as a password, secret, token or key. */
export function namedSecretsInScript(file: SourceFile): Secret[] {
  if (holdsSamples(file)) return [];
  return [...file.text.matchAll(suspect)].flatMap(({ 0: lead, index }): Secret[] => {
    const literal = nodeAt(file.derive(syntaxTreeOf), index + lead.length);
    if (!ts.isStringLiteralLike(literal)) return [];
    const [, value = ''] = /^(?:Bearer |Basic )?([!-~]{6,})$/.exec(literal.text) ?? [];
    const name = value && nameGiven(literal);
    if (!namesSecret(name) || !isSecretValue(name, value) || isPublished(file, literal.pos))
      return [];
    const certainty = certaintyOf(file, literal, name, value);
    return [
      {
        name: 'secret',
        start: literal.getStart() + 1,
        end: literal.end - 1,
        certainty,
        isIssued: false,
      },
    ];
  });
}
