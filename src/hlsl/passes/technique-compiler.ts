import { constantValue } from '../code/constants.js';
import type {
  CompiledPass,
  CompiledProgram,
  CompiledTechnique,
  CompiledVariant,
} from '../compiled-effect.js';
import { fail, HlslError } from '../diagnostics.js';
import type { ColorOutput } from '../entries/pixel-entry.js';
import { writeProgram, type Shaders, type WrittenProgram } from '../entries/write-program.js';
import { annotationsOf } from '../globals/annotations.js';
import type { Globals } from '../globals/globals.js';
import type { UniformBuffer } from '../globals/uniform-buffer.js';
import { withNewBody, type Context } from '../language/context.js';
import { Scope } from '../language/scope.js';
import type { PassSyntax, TechniqueSyntax } from '../syntax/tree.js';
import { namedType } from '../types/named-types.js';
import { componentCount } from '../types/types.js';
import { Unsupported, unsupported } from '../unsupported.js';
import { EffectObjects } from './effect-objects.js';
import { passSettings, type PassSettings } from './pass-settings.js';
import { renderState } from './render-state.js';
import { variantSets } from './variant-sets.js';

/** The values of a state's enumeration end before this. */
const STATE_VALUES = 20;

/** A program before its declarations are numbered. */
export type Program = Omit<CompiledProgram, 'code'> & Pick<WrittenProgram, 'code'>;
export type Pass = Omit<CompiledPass, 'programs'> & { readonly programs: readonly Program[] };
export type Technique = Omit<CompiledTechnique, 'passes'> & { readonly passes: readonly Pass[] };

export class TechniqueCompiler {
  /** Passes and variants with the same shaders share their code. */
  readonly #written = new Map<string, WrittenProgram>();
  readonly #numbers = new Map<object, number>();

  constructor(
    private readonly globals: Globals,
    private readonly uniforms: UniformBuffer,
    private readonly output: ColorOutput,
  ) {}

  compile(technique: TechniqueSyntax, name: string): Technique {
    const annotations = annotationsOf(this.globals.initially, technique.annotations);
    try {
      if (technique.passes.length === 0) unsupported(technique.place, 'this technique has no pass');
      return {
        name,
        annotations,
        passes: technique.passes.map((_, at) => this.#pass(technique, at)),
      };
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      return { name, annotations, passes: [], unsupported: error.diagnostics[0] };
    }
  }

  #pass(technique: TechniqueSyntax, index: number): Pass {
    const { name = `Pass${index}`, annotations, place } = technique.passes[index];
    const { initially } = this.globals;
    const settings = technique.passes.slice(0, index + 1).flatMap(({ states }) => states);
    const { choosing, amounts } = this.uniforms.selectors.namesIn(settings);
    this.globals.warnOfFixed(amounts);
    const variants = this.uniforms.variants.filter((variant) => choosing.has(variant.name));
    const limit = Math.max(
      STATE_VALUES,
      ...[...choosing].map((one) => this.#lengthOf(one, technique.passes[index])),
    );

    const faults: HlslError[] = [];
    const sets = variantSets(variants, limit);
    if (!sets) {
      initially.unit.warn(
        place,
        'this pass has too many choices, so its parameters must keep their initial values',
      );
    }
    const programs = (sets ?? [variants.map(({ initial }) => Number(initial))]).flatMap(
      (values) => {
        const context = withValues(initially, variants, values, technique.passes[index]);
        let chosen;
        try {
          const found = passSettings(new EffectObjects(context, this.globals.objects), settings);
          chosen = { ...found, ...renderState(context, found) };
          checkStages(found, technique, index);
        } catch (error) {
          // Most values are outside the arrays, or name no state.
          if (!(error instanceof HlslError)) throw error;
          faults.push(error);
          return [];
        }
        return {
          ...this.#program(chosen),
          when: Object.fromEntries(variants.map(({ key }, at) => [key, values[at]])),
        };
      },
    );
    if (programs.length === 0) throw faults[0];
    return { name, annotations: annotationsOf(initially, annotations), programs };
  }

  #program(chosen: PassSettings & ReturnType<typeof renderState>): Omit<Program, 'when'> {
    const { vertex, geometry, declaration, pixel: shader, alphaTest, state } = chosen;
    const shaders: Shaders = {
      vertex,
      geometry,
      declaration,
      pixel: shader && { shader, alphaTest, output: this.output },
    };
    const key = JSON.stringify([
      [vertex, geometry, declaration, shader].map((one) => one && this.#numberOf(one)),
      alphaTest,
    ]);
    const written =
      this.#written.get(key) ?? writeProgram(this.globals.context, shaders, this.uniforms);
    this.#written.set(key, written);

    const { stream, inputs } = written;
    const makesTriangles = stream
      ? stream.output === 'triangles' && stream.input !== 'triangles'
      : inputs.length === 0;
    const frontFace =
      vertex && makesTriangles && !chosen.frontIsCounterClockwise ? 'cw' : undefined;
    // A sprite that is flipped, or drawn upside down, is still meant to be seen.
    return { ...written, state: { ...state, frontFace, cull: vertex ? state.cull : undefined } };
  }

  #numberOf(syntax: object): number {
    if (!this.#numbers.has(syntax)) this.#numbers.set(syntax, this.#numbers.size);
    return this.#numbers.get(syntax) ?? 0;
  }

  #lengthOf(name: string, { place }: PassSyntax): number {
    const type = this.globals.initially.scope.variable(name)?.(place).type;
    return type?.kind === 'array' ? componentCount(type) || type.length : 0;
  }
}

function withValues(
  outer: Context,
  variants: readonly CompiledVariant[],
  values: readonly number[],
  { place }: PassSyntax,
): Context {
  const scope = new Scope(outer.scope);
  variants.forEach(({ name, hlslType }, at) =>
    scope.declare(name, place, () => constantValue(namedType(hlslType), [values[at]])),
  );
  return withNewBody({ ...outer, scope });
}

function checkStages(
  { vertex, geometry, pixel }: PassSettings,
  { version, passes }: TechniqueSyntax,
  index: number,
): void {
  const { place } = passes[index];
  if (geometry && !vertex) fail(place, 'this pass has a geometry shader, and no vertex shader');
  if (!pixel && !vertex && version > 9) unsupported(place, 'this pass sets no shader');
  // In Direct3D 10, a pass with no pixel shader writes only depth.
  if (!pixel && version === 9) {
    unsupported(place, 'WebGPU has no fixed-function pipeline, and this pass has no pixel shader');
  }
}
