import { unknownName } from '../errors/mortise-error.js';
import type { CompiledEffect, CompiledTechnique } from './compiled-effect.js';
import { fail } from './diagnostics.js';
import { Globals } from './globals/globals.js';
import { UniformBuffer } from './globals/uniform-buffer.js';
import { withCopies } from './globals/with-copies.js';
import { checkHlslOptions, type HlslOptions } from './options.js';
import { Selectors } from './passes/selectors.js';
import { TechniqueCompiler, type Technique } from './passes/technique-compiler.js';
import { parseSource } from './syntax/parse-source.js';
import type { TechniqueSyntax } from './syntax/tree.js';

export type { HlslOptions };

/**
 * Compiles a Direct3D 9 or 10 effect file to WGSL, with its layout, as plain data. It throws an
 * `HlslError` for a fault; what WebGPU cannot do spoils only the techniques that need it.
 *
 * @example
 * const compiled = compileHlsl(source, { file: 'water.fx', defines: { WAVES: 4 } });
 * const water = new ShaderMaterial(effectFromCompiled(compiled));
 */
export function compileHlsl(
  source: string | Uint8Array,
  options: HlslOptions = {},
): CompiledEffect {
  checkHlslOptions(options);
  const { semantics, output = 'raw', ...sourceOptions } = options;
  const { items, includes, warnings, file } = parseSource(source, sourceOptions);
  const written = items.filter((item) => item.kind === 'technique');
  const names = techniqueNames(written);
  const selectors = new Selectors(items);

  return withCopies((changed) => {
    const uniforms = new UniformBuffer(selectors);
    const globals = new Globals(items, { store: uniforms, semantics, changed });
    const { unit } = globals.context;
    const stray = Object.keys(semantics ?? {}).find((name) => !unit.scope.variable(name));
    if (stray) throw unknownName(`global of ${file.name} named`, stray, unit.scope.names());
    if (written.length === 0) {
      fail({ file, offset: file.text.trimEnd().length }, 'this file has no technique');
    }

    const compiler = new TechniqueCompiler(globals, uniforms, output);
    const techniques = written.map((one, at) => compiler.compile(one, names[at]));
    const { bytes, constants, variants } = uniforms;
    return {
      file: file.name,
      includes,
      ...numberDeclarations(techniques),
      ...{ bytes, constants, variants },
      resources: unit.resources.describe(),
      warnings: [...warnings, ...unit.warnings],
    };
  });
}

/** A file may have a Direct3D 9 technique and a Direct3D 10 one of the same name, or none. */
function techniqueNames(techniques: readonly TechniqueSyntax[]): string[] {
  const names = new Set<string>();
  return techniques.map(({ name }, at) => {
    const stem = name ?? `Technique${at}`;
    let unique = stem;
    for (let count = 2; names.has(unique); count++) unique = `${stem}#${count}`;
    names.add(unique);
    return unique;
  });
}

/** Lists each declaration once, however many passes have it. */
function numberDeclarations(
  techniques: readonly Technique[],
): Pick<CompiledEffect, 'declarations' | 'techniques'> {
  const numbers = new Map<string, number>();
  const numberOf = (text: string): number =>
    numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
  const numbered = techniques.map((technique): CompiledTechnique => ({
    ...technique,
    passes: technique.passes.map((pass) => ({
      ...pass,
      programs: pass.programs.map((program) => ({
        ...program,
        code: program.code.map(numberOf).reverse(),
      })),
    })),
  }));
  return { declarations: [...numbers.keys()], techniques: numbered };
}
