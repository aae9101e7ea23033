import { declarationsOf, namesIn } from '../../effects/linking/declarations.js';

/**
 * Joins two WGSL modules. What they declare alike is kept once. Where a name means different things
 * in them, the second's is given `prefix`.
 */
export function mergeModules(first: string, second: string, prefix: string): string {
  const known = new Map(declarationsOf(first).map(({ name, text }) => [name, text.trim()]));
  const added = declarationsOf(second);
  const shared = added.filter(({ name }) => known.has(name));
  const clashes = new Set(
    shared.filter(({ name, text }) => known.get(name) !== text.trim()).map(({ name }) => name),
  );
  // Whatever uses a name that clashes differs too. The loop also visits what it adds.
  for (const clash of clashes) {
    for (const { name, text } of shared) if (namesIn(text).includes(clash)) clashes.add(name);
  }
  const kept = added.filter(({ name }) => !known.has(name) || clashes.has(name));
  const renamed = kept
    .map(({ text }) => text)
    .join('')
    .replace(/(?<![.@\w])\w+/g, (name) => (clashes.has(name) ? prefix + name : name));
  return `${first}\n${renamed}`;
}
