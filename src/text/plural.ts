export function plural(count: number, one: string, many = `${one}s`): string {
  // By hand, as the first use of Intl costs more than a small review does.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}
