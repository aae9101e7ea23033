import { isBlended } from '../../effects/check-state.js';
import type { Linker } from '../../effects/linking/linker.js';
import type { Program } from '../../effects/linking/program.js';
import type { Material, MaterialPass } from '../../interfaces/material.js';
import type { BlendName, DepthState, RenderState } from '../../interfaces/render-state.js';
import { meshHost, usesLighting, viewBindings } from './mesh-host.js';
import type { PackedLayout } from './vertex-layout.js';
import type { Output } from './view.js';

/** A program and its state: a pipeline, but for the target. Materials that draw alike share one. */
export interface Look {
  /** For sorting. */
  readonly id: number;
  readonly program: Program;
  readonly lit: boolean;
  /** How many buffers its bind group 0 has. */
  readonly bindings: number;
  /** For each `Output`: as it is, and for a mirrored picture. */
  readonly states: Readonly<Record<Output, readonly RenderState[]>>;
}

/** The slope of a surface across a shadow map's texel would otherwise shadow itself. */
const SHADOW_DEPTH: DepthState = {
  depthCompare: 'less-equal',
  depthWriteEnabled: true,
  depthBias: 2,
  depthBiasSlopeScale: 1.5,
};

/** Added light hides nothing, so it must leave alone the alpha by which the background is hidden. */
const KEEPING_ALPHA: Partial<Record<BlendName, GPUBlendState>> = {
  additive: {
    color: { srcFactor: 'src-alpha', dstFactor: 'one' },
    alpha: { srcFactor: 'zero', dstFactor: 'one' },
  },
  premultipliedAdditive: {
    color: { dstFactor: 'one' },
    alpha: { srcFactor: 'zero', dstFactor: 'one' },
  },
};

export function statesFor(state: RenderState): Look['states'] {
  const bothWays = (drawsLinear: number, blend = state.blend): RenderState[] => {
    const plain = { ...state, blend, constants: { ...state.constants, drawsLinear } };
    return [plain, { ...plain, frontFace: state.frontFace === 'cw' ? 'ccw' : 'cw' }];
  };
  const keepingAlpha = typeof state.blend === 'string' ? KEEPING_ALPHA[state.blend] : undefined;
  return { srgb: bothWays(0), linear: bothWays(1), post: bothWays(1, keepingAlpha) };
}

/** A vertex shader that projects by a matrix of the material's own would ignore the light's. */
function followsLight({ vertex, projections, state }: MaterialPass): boolean {
  if (!vertex || !projections) return true;
  return projections.length > 0 && !projections.some((key) => state.constants?.[key]);
}

/** Finds how a material draws meshes of a layout. */
export class Looks {
  readonly #byProgram = new WeakMap<Program, Map<string, Look>>();
  readonly #byPasses = new WeakMap<readonly MaterialPass[], Map<string, readonly Look[]>>();
  #nextId = 0;

  constructor(private readonly linker: Linker) {}

  /** One for each pass. */
  visible(
    { effect, passes }: Pick<Material, 'effect' | 'passes'>,
    layout: PackedLayout,
  ): readonly Look[] {
    const known = this.#byPasses.get(passes) ?? new Map<string, readonly Look[]>();
    const looks =
      known.get(layout.key) ??
      passes.map((pass) => {
        const { state } = pass;
        const host = meshHost(layout, false, pass.painterGroup);
        const program = this.linker.link(effect, pass, host, pass.fragment);
        const depth = state.depth ?? (isBlended(state) ? 'read' : 'default');
        const cull = state.cull ?? 'clockwise';
        return this.#share(program, { ...state, depth, cull }, usesLighting(program.used));
      });
    this.#byPasses.set(passes, known.set(layout.key, looks));
    return looks;
  }

  /** One for the first pass, or none if it casts no shadow. Both sides of a face cast one. */
  shadow({ effect, passes: [pass] }: Material, layout: PackedLayout): readonly Look[] {
    if (isBlended(pass.state) || layout.topology !== 'triangle-list') return [];
    if (!followsLight(pass)) return [];
    const program = this.linker.link(effect, pass, meshHost(layout, true), pass.cutout);
    return [this.#share(program, { depth: SHADOW_DEPTH, constants: pass.state.constants }, false)];
  }

  #share(program: Program, state: RenderState, lit: boolean): Look {
    const known = this.#byProgram.get(program) ?? new Map<string, Look>();
    const key = JSON.stringify(state);
    const look = known.get(key) ?? {
      id: this.#nextId++,
      program,
      lit,
      bindings: viewBindings(program.used),
      states: statesFor(state),
    };
    this.#byProgram.set(program, known.set(key, look));
    return look;
  }
}
