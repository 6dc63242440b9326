import { wordsOf } from '../ast/names.ts';

const placeholder =
  /example|placeholder|change.?(?:me|it|this)|replace|redacted|dummy|sample|your[\W_]|[\W_]here$|x{5}|\*{3}|\.{3}|…|^<.*>$|^[0-]+$|^\{\w+\}$|\$\{|\{\{|^\$[A-Z_]+$|^%\w+%$|^__\w+__$/i;

export function isPlaceholder(value: string): boolean {
  return placeholder.test(value.slice(0, 120)) || /^.{0,12}?(.)\1{7,}$/.test(value);
}

/** Typed by hand or counted up, as test data is. */
export function looksMadeUp(value: string): boolean {
  return /12345|abcde|test|fake|mock|(.{1,4})\1{4}/i.test(value);
}

/** Such as `DB_PASSWORD` or `apiKey`, but not `passwordLabel` or `nextPageToken`. */
export function namesSecret(name: string): boolean {
  if (!/pass|pwd|secret|token|key|credential|authorization/i.test(name)) return false;
  const words = wordsOf(name);
  return (
    /\b(?:password|passwd|pwd|passphrase|secret|token|apikey|credentials?|authorization|(?:api|private|secret|access|signing|encryption|master) key|(?:db|smtp|admin) pass)$/.test(
      words,
    ) &&
    !/\b(?:public|publishable|anon|page|cancel|design|hash|hashed|dummy|fake|mock|test|example|sample|invalid|placeholder)\b/.test(
      words,
    )
  );
}

const hashOrPublic =
  /^(?:\$(?:2[abxy]|argon2\w*|scrypt|pbkdf2[\w-]*)\$|sha\d+[-:]|pk_|phc_|0x[\da-f]{40}$)/i;
const variableName = /^(?:[A-Z]+\d?_)+(?:SECRET|PASSWORD|TOKEN|KEY)$/;
const pathOrAddress = /^(?:[.~#@]?\/|[a-z+]+:\/\/|[#.[]|--)|\.[a-z]{2,4}$/;

/** Whether a string that is given a secret's name is one, and not a label, a key in a table or a dummy. */
export function isSecretValue(name: string, value: string): boolean {
  if (isPlaceholder(value) || hashOrPublic.test(value) || pathOrAddress.test(value)) return false;
  if (variableName.test(value)) return false;
  const isPassword = /pass|pwd/i.test(name);
  const isWords =
    /^@?[A-Za-z_.:/|-]+(?:[._:-]?[vV]?\d)?$/.test(value) && !/(?:[A-Z][a-z]?){5}[a-z]/.test(value);
  if (!isWords)
    return (isPassword || value.length >= 10) && !/^(?:test|fake|mock|dev[\W_])/i.test(value);
  if (/(?:super|top|^my|very).?(?:secret|pass)/i.test(value)) return true;
  const isLabel =
    /pass|pwd|postgres|required|string|hidden|invalid|missing|default|unknown|optional/.test(value);
  return (
    /^(?:(?:db|admin|root) )?password$/.test(wordsOf(name)) &&
    /^[a-z]{6,}\d?$/.test(value) &&
    !isLabel
  );
}
