import type { Linker } from '../../effects/linking/linker.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { isLinear } from '../../imaging/is-linear.js';
import type { DrawTarget, TargetFormat } from '../../interfaces/draw-target.js';
import type { Effect } from '../../interfaces/effects.js';
import type { Frame } from '../../interfaces/frame.js';
import type { FullScreen, FullScreenOptions } from '../../interfaces/full-screen.js';
import type { Material } from '../../interfaces/material.js';
import type { Texture } from '../../interfaces/texture.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import { IdentityTree } from '../identity-tree.js';
import {
  checkMaterial,
  checkNotRead,
  FlatPrograms,
  type FlatProgram,
} from '../materials/flat-programs.js';
import type { MaterialBinder } from '../materials/material-binder.js';
import type { Scratch, ScratchTargets } from '../scratch-targets.js';
import { screenConstants, screenHost } from './screen-host.js';

const DEFAULTS: FullScreenOptions = {};

export class ScreenPainter implements FullScreen {
  private readonly programs: FlatPrograms;
  private readonly groups = new IdentityTree<BindGroup>();

  constructor(
    private readonly frame: Frame,
    linker: Linker,
    private readonly binder: MaterialBinder,
    private readonly scratch: ScratchTargets,
  ) {
    this.programs = new FlatPrograms(linker, screenHost);
  }

  borrow(width: number, height: number, format: GPUTextureFormat): Scratch {
    return this.scratch.borrow(width, height, format);
  }

  draw(material: Material, source: Texture, target: DrawTarget, options = DEFAULTS): void {
    checkDraw(material, source, target, options);
    const { viewport } = options;
    const constants = screenConstants(isLinear(source.format), isLinear(target.format));
    const pass = this.frame.pass(target);
    if (viewport) pass.setViewport(viewport.x, viewport.y, viewport.width, viewport.height, 0, 1);
    for (let index = 0; index < material.passes.length; index++) {
      if (index !== (options.pass ?? index)) continue;
      const { program, state } = this.programFor(material, index, constants, options);
      if (program.failure) continue;
      program.apply(pass, target, state);
      pass.setBindGroup(0, this.groupFor(program.linked, source).current);
      this.binder.bindEmpty(pass, program.linked, 1);
      this.binder.bind(pass, program, material);
      pass.draw(3);
    }
  }

  async prepare(material: Material, target: TargetFormat, options = DEFAULTS): Promise<void> {
    const linear = isLinear(target.format);
    const constants = screenConstants(
      options.sourceFormat ? isLinear(options.sourceFormat) : linear,
      linear,
    );
    const compiling = material.passes.map((_, index) => {
      const { program, state } = this.programFor(material, index, constants, options);
      return program.prepare(target, { ...state });
    });
    await Promise.all(compiling);
  }

  /** Whether no pass of the material has been found not to compile. */
  works(material: Material): boolean {
    const { passes } = material;
    const constants = screenConstants(false, false);
    for (let index = 0; index < passes.length; index++) {
      if (this.programs.get(material, passes[index], constants).program.failure) return false;
    }
    return true;
  }

  private programFor(
    material: Material,
    index: number,
    constants: Record<string, number>,
    { blend }: FullScreenOptions,
  ): FlatProgram {
    const pass = material.passes[index];
    const flat = this.programs.get(material, pass, constants);
    flat.state.blend = blend ?? pass.state.blend;
    flat.state.depth = flat.state.cull = 'none';
    return flat;
  }

  private groupFor(effect: Effect, { view }: Texture): BindGroup {
    const { device, effects } = this.binder;
    const leaf = this.groups.at(effect).at(view);
    return (leaf.value ??= bindGroup(device, effect, 0, [view, effects.sampler('linearClamp')]));
  }
}

function checkDraw(
  material: Material,
  source: Texture,
  target: DrawTarget,
  { pass = 0 }: FullScreenOptions,
): void {
  checkMaterial('The material of a full-screen draw', material);
  checkNotRead(material, target);
  const { view, label, dimension = '2d' } = source as Partial<Texture>;
  const what = 'The source of a full-screen draw';
  if (!view || dimension !== '2d') throw invalidArgument(what, 'a 2D texture', label);
  if (source === (target as unknown)) throw invalidArgument(what, 'other than its target', label);
  const { passes } = material;
  if (pass in passes) return;
  throw invalidArgument('The pass of a full-screen draw', `from 0 to ${passes.length - 1}`, pass);
}
