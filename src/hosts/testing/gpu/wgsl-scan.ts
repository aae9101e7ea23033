// A textual scan for what a pipeline must agree with. It does not tell valid WGSL from invalid.

export type Stage = 'vertex' | 'fragment' | 'compute';

export interface ShaderResource {
  readonly name: string;
  readonly group: number;
  readonly binding: number;
  /** What stands in `var<…>`, without spaces. Empty for a texture or a sampler. */
  readonly space: string;
  /** Without spaces. */
  readonly type: string;
}

export interface ShaderOverride {
  readonly name: string;
  /** How a pipeline's `constants` must name it: by its `@id`, if it has one. */
  readonly key: string;
  readonly hasDefault: boolean;
}

export interface EntryPoint {
  readonly name: string;
  readonly stage: Stage;
  /** The `@location` of each input. */
  readonly inputs: readonly number[];
  /** The module-level names that it, or any function that it calls, mentions. */
  readonly uses: ReadonlySet<string>;
}

export interface ShaderOutline {
  readonly entryPoints: readonly EntryPoint[];
  readonly resources: readonly ShaderResource[];
  readonly overrides: readonly ShaderOverride[];
  /** The textures that are handed straight to a sampling function. */
  readonly sampled: ReadonlySet<string>;
}

interface Declaration {
  readonly attributes: string;
  readonly keyword: string;
  readonly space: string;
  readonly name: string;
  /** All that follows the name. */
  readonly rest: string;
}

const stages: readonly Stage[] = ['vertex', 'fragment', 'compute'];

export function scanWgsl(source: string): ShaderOutline {
  const code = withoutComments(source);
  const declarations = topLevelStatements(code).flatMap(toDeclaration);
  const byName = new Map(declarations.map((it) => [it.name, it]));
  return {
    entryPoints: declarations.flatMap((it) => toEntryPoint(it, byName)),
    resources: declarations.flatMap((it) => toResource(it, byName)),
    overrides: declarations
      .filter(({ keyword }) => keyword === 'override')
      .map(({ name, attributes, rest }) => ({
        name,
        key: String(attributeValues(attributes, 'id', byName).at(0) ?? name),
        hasDefault: rest.includes('='),
      })),
    sampled: new Set(
      captures(code, /\btexture(?:Sample|Gather)\w*\s*\(\s*(?:\d\w*\s*,\s*)?(\w+)/g),
    ),
  };
}

function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => match[1]);
}

/** Block comments nest in WGSL, so one pattern cannot remove them. */
function withoutComments(source: string): string {
  let code = '';
  let depth = 0;
  let inLineComment = false;
  for (const piece of source.split(/(\/\*|\*\/|\/\/|\n)/)) {
    if (inLineComment) inLineComment = piece !== '\n';
    else if (piece === '/*') depth++;
    else if (depth > 0) depth -= piece === '*/' ? 1 : 0;
    else if (piece === '//') inLineComment = true;
    else if (piece) code += `${piece} `;
  }
  return code;
}

function topLevelStatements(code: string): string[] {
  const statements: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of code.matchAll(/[{};]/g)) {
    if (mark !== ';') depth += mark === '{' ? 1 : -1;
    if (depth > 0) continue;
    statements.push(code.slice(start, index));
    start = index + 1;
  }
  return statements;
}

function toDeclaration(statement: string): Declaration[] {
  const pattern = /(?<!@)\b(fn|var|override|struct|const|alias)\b\s*(?:<([^>]*)>)?\s*(\w+)/;
  const match = pattern.exec(statement);
  if (!match) return [];
  const [head, keyword, space = '', name] = match;
  const attributes = statement.slice(0, match.index);
  return [{ attributes, keyword, space, name, rest: statement.slice(match.index + head.length) }];
}

type Scope = ReadonlyMap<string, Declaration>;

/** The numbers in each `@attribute(…)`, given as literals or as constants that are literals. */
function attributeValues(text: string, attribute: string, scope: Scope): number[] {
  return captures(text, new RegExp(`@${attribute}\\s*\\(\\s*(\\w+)\\s*,?\\s*\\)`, 'g'))
    .map((value) => scope.get(value)?.rest.split('=').at(1) ?? value)
    .map((value) => Number(value.trim().replace(/[iu]$/, '')))
    .filter(Number.isInteger);
}

function toResource(
  { attributes, name, space, rest }: Declaration,
  scope: Scope,
): ShaderResource[] {
  const group = attributeValues(attributes, 'group', scope).at(0);
  const binding = attributeValues(attributes, 'binding', scope).at(0);
  if (group === undefined || binding === undefined) return [];
  const written = rest.replace(/[\s:]/g, '');
  const alias = scope.get(written);
  const type = alias?.keyword === 'alias' ? alias.rest.replace(/[\s=]/g, '') : written;
  return [{ name, group, binding, type, space: space.replace(/\s/g, '') }];
}

function toEntryPoint({ attributes, name, rest }: Declaration, scope: Scope): EntryPoint[] {
  const stage = stages.find((it) => attributes.includes(`@${it}`));
  if (!stage) return [];
  const [parameters] = rest.split(/->|\{/);
  const structs = captures(parameters, /:\s*(\w+)/g).map((type) => scope.get(type)?.rest ?? '');
  const inputs = attributeValues([parameters, ...structs].join(' '), 'location', scope);

  const uses = new Set([name]);
  // A set's loop also visits what is added on the way, which walks the calls.
  for (const used of uses) {
    const declaration = scope.get(used);
    if (!declaration || declaration.keyword === 'struct') continue;
    for (const mentioned of freeNames(declaration)) if (scope.has(mentioned)) uses.add(mentioned);
  }
  return [{ name, stage, inputs, uses }];
}

/** Leaves out members, parameters and locals, any of which may share a module-level name. */
function freeNames({ attributes, rest }: Declaration): string[] {
  const [signature] = rest.split('{');
  const locals = new Set([
    ...captures(signature, /(\w+)\s*:/g),
    ...captures(rest, /\b(?:let|var|const)\b\s*(?:<[^>]*>)?\s*(\w+)/g),
  ]);
  const size = captures(attributes, /@workgroup_size\s*\(([^)]*)/g).join();
  const text = `${size} ${rest.replace(/@\w+\s*\([^)]*\)/g, '')}`;
  return captures(text, /(?<![.\w])([A-Za-z_]\w*)/g).filter((name) => !locals.has(name));
}
