import { callsIn, declarationsOf, namesIn, type Declaration } from './declarations.js';
import { faultAt, shaderError, type ShaderCode } from './shader-error.js';

export interface LinkedWgsl {
  readonly wgsl: string;
  /** The names that were taken from the library. */
  readonly used: ReadonlySet<string>;
}

type Declarations = ReadonlyMap<string, Declaration>;

/**
 * Appends to an effect the declarations of `library` that it needs, or that `roots` do. They go
 * after it, which WGSL allows, so the effect keeps its line numbers. Where both have a name, the
 * library's gives way.
 */
export function linkWgsl(effect: ShaderCode, library: string, roots: string[]): LinkedWgsl {
  const own = byName(effect.wgsl);
  const offered = byName(library);
  // A pipeline is given every override, used or not, and finds these by name.
  const fixed = [...offered.values()]
    .filter(({ keyword, name }) => keyword === 'override' || roots.includes(name))
    .map(({ name }) => name);
  const mentioned = [...own.values()].flatMap(({ text }) => needsOf(text, offered));
  const used = new Set([...fixed, ...mentioned.filter((name) => !own.has(name))]);

  let appended = '';
  // The loop also visits what it adds.
  for (const name of used) {
    const text = offered.get(name)?.text ?? '';
    appended += text;
    for (const need of needsOf(text, offered)) used.add(need);
  }

  const builtIns = callsIn(appended).filter((name) => !offered.has(name));
  for (const name of [...fixed, ...builtIns]) {
    const clash = own.get(name);
    if (!clash) continue;
    const problem = `Mortise's shader library needs the name "${name}" here. Rename yours.`;
    throw shaderError(effect, [faultAt(effect, clash, problem)]);
  }
  const renamed = appended.replace(/(?<![@\w])\w+/g, (name) =>
    own.has(name) && used.has(name) ? `mortise_${name}` : name,
  );
  return { wgsl: `${effect.wgsl}\n${renamed}`, used };
}

function byName(wgsl: string): Declarations {
  return new Map(declarationsOf(wgsl).map((one) => [one.name, one]));
}

/** A function counts only if it is called, so that a local named `shade` brings in no lights. */
function needsOf(code: string, offered: Declarations): string[] {
  const calls = callsIn(code);
  return namesIn(code).filter((name) => {
    const keyword = offered.get(name)?.keyword;
    return keyword === 'fn' ? calls.includes(name) : !!keyword;
  });
}
