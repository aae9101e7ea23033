import { checkBindings } from '../../effects/linking/check-bindings.js';
import { linkWgsl } from '../../effects/linking/link-wgsl.js';
import { passCode } from '../../effects/linking/pass-code.js';
import { boundResources, materialLayout } from '../../effects/material-group.js';
import { StateTree } from '../../effects/state-tree.js';
import { keepCalled } from '../../effects/streams/keep-called.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { StreamStage } from '../../hlsl/compiled-effect.js';
import type { Device } from '../../interfaces/device.js';
import type { Logger } from '../../interfaces/logger.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { IdentityTree } from '../identity-tree.js';
import { ComputeEffect, DYNAMIC_UNIFORM, READ_ONLY, WRITABLE } from './compute-effect.js';
import type { StagePass } from './stage-pass.js';
import { StageProgram } from './stage-program.js';
import { stageLibrary, stageMain } from './stage.wgsl.js';
import {
  findAttribute,
  namesOf,
  needAttribute,
  outputOf,
  type Described,
} from './stream-layout.js';

/** The camera, the job, the source and the scan's work. */
const RUN_GROUP = [DYNAMIC_UNIFORM, DYNAMIC_UNIFORM, READ_ONLY, WRITABLE];

/** Links each stage once for the layouts that it runs between. */
export class StagePrograms {
  readonly #known = new IdentityTree<StateTree<StageProgram>>();

  constructor(
    private readonly device: Device,
    private readonly logger: Logger,
  ) {}

  get(
    effect: ShaderEffect,
    pass: StagePass,
    source: Described,
    targets: readonly Described[],
  ): StageProgram {
    const ofStage = (this.#known.at(effect.techniques).at(pass.stream).value ??= new StateTree());
    let leaf = ofStage.at(pass.wgsl).at(source.layout.key);
    for (let at = 0; at < targets.length; at++) leaf = leaf.at(targets[at].layout.key);
    return (leaf.value ??= this.#link(effect, pass, source, targets));
  }

  #link(effect: ShaderEffect, pass: StagePass, source: Described, targets: readonly Described[]) {
    const { name } = effect;
    const { stream } = pass;
    checkFit(name, stream, source, targets);
    const groups = [RUN_GROUP, targets.map(() => WRITABLE), materialLayout(effect, pass)];
    checkBindings(this.device.limits, name, groups);
    const written = passCode(effect, pass);
    const own = `${keepCalled(written.wgsl, [stream.entry])}\n${stageMain(stream)}`;
    const code = { ...written, wgsl: own };
    const layouts = targets.map(({ layout }) => layout);
    const { wgsl } = linkWgsl(code, stageLibrary(stream, source.layout, layouts), []);
    const description = { name, wgsl, groups, constants: { drawsLinear: 0 } };
    const linked = new ComputeEffect(this.device, description);
    return new StageProgram(
      linked,
      boundResources(effect, pass),
      { code, watcher: effect.watcher },
      this.logger,
    );
  }
}

function checkFit(
  effectName: string,
  stage: StreamStage,
  source: Described,
  targets: readonly Described[],
): void {
  const fail = (problem: string): never => {
    throw new MortiseError('invalid-argument', `A stage of effect "${effectName}" ${problem}.`);
  };
  const { primitives } = source.layout;
  if ((stage.input ?? primitives) !== primitives) {
    fail(`takes ${stage.input ?? ''}, but ${source.title} has ${primitives}`);
  }
  for (const { name } of stage.inputs) needAttribute(effectName, source, name);
  const output = outputOf(stage, source.layout);
  for (const { title, layout } of targets) {
    if (layout.primitives !== output) {
      fail(`emits ${output}, but ${title} holds ${layout.primitives}. Give it those primitives`);
    }
    for (const { name } of layout.attributes) {
      if (findAttribute(stage.outputs, name)) continue;
      fail(`does not emit "${name}", which ${title} has. It emits ${namesOf(stage.outputs)}`);
    }
  }
}
