/** The name of a built-in rule's page in `docs/built-in`. */
export function pageName({ id }: { id: string }): string {
  return `${id.replaceAll('/', '-')}.md`;
}
