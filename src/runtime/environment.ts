const credentialName =
  /token|secret|passw|credential|private|(^|_)(key|pat|auth|dsn)(_|$)|apikey|^INPUT_|^ACTIONS_|^GITHUB_(ENV|PATH|OUTPUT|STATE)$/i;
/** It holds a setting's name, and git refuses to start if one is missing. */
const gitSettingName = /^GIT_CONFIG_KEY_\d+$/;
const credentialValue = /^(gh[opsur]_|github_pat_|sk-)|:\/\/[^/@\s]*:[^/@\s]+@|PRIVATE KEY-----/;

/** What rule code and commands may see. This is hygiene, not a sandbox. */
export function withoutCredentials(environment: NodeJS.ProcessEnv): Record<string, string> {
  const kept: Record<string, string> = {};
  for (const [name, value = ''] of Object.entries(environment)) {
    const isCredential = credentialName.test(name) && !gitSettingName.test(name);
    if (!isCredential && !credentialValue.test(value)) kept[name] = value;
  }
  return kept;
}
