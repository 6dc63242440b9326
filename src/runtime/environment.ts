const credentialName =
  /token|secret|passw|credential|private|(^|_)(key|pat|auth|dsn)(_|$)|apikey|^INPUT_|^ACTIONS_|^GITHUB_(ENV|PATH|OUTPUT|STATE)$/i;
const credentialValue = /^(gh[opsur]_|github_pat_|sk-)|:\/\/[^/@\s]*:[^/@\s]+@|PRIVATE KEY-----/;

/** What rule code and commands may see. This is hygiene, not a sandbox. */
export function withoutCredentials(environment: NodeJS.ProcessEnv): Record<string, string> {
  const kept: Record<string, string> = {};
  for (const [name, value = ''] of Object.entries(environment)) {
    if (!credentialName.test(name) && !credentialValue.test(value)) kept[name] = value;
  }
  return kept;
}
