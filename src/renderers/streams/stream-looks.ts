import { isBlended } from '../../effects/check-state.js';
import type { Linker } from '../../effects/linking/linker.js';
import { passCode } from '../../effects/linking/pass-code.js';
import type { Program } from '../../effects/linking/program.js';
import { StateTree } from '../../effects/state-tree.js';
import { keepCalled } from '../../effects/streams/keep-called.js';
import type { PipelineTarget } from '../../interfaces/draw-target.js';
import type { MaterialPass } from '../../interfaces/material.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { IdentityTree } from '../identity-tree.js';
import { statesFor, type Look } from '../meshes/looks.js';
import { usesLighting } from '../meshes/mesh-host.js';
import { drawHost } from './draw-host.js';
import { PULLING_ENTRY, pullVertices } from './pull-vertices.js';
import { needAttribute, type Described } from './stream-layout.js';

export type StreamLook = Pick<Look, 'program' | 'lit' | 'states'>;

/** Finds how a pass draws a stream of a layout. */
export class StreamLooks {
  readonly #looks = new IdentityTree<StateTree<StreamLook>>();
  readonly #programs = new IdentityTree<StateTree<Program>>();

  constructor(private readonly linker: Linker) {}

  get(
    effect: ShaderEffect,
    pass: MaterialPass,
    source: Described,
    target: PipelineTarget,
  ): StreamLook {
    const ofPass = (this.#looks.at(pass).value ??= new StateTree());
    const leaf = ofPass.at(source.layout.key).at(target.depthFormat);
    return (leaf.value ??= this.#create(effect, pass, source, target));
  }

  #create(effect: ShaderEffect, pass: MaterialPass, source: Described, target: PipelineTarget) {
    const { state, expand, vertex } = pass;
    // With a stage, `needs` is of the stage's source.
    const needs = [...(pass.stream ? [] : pass.needs), ...(vertex ? [] : ['position'])];
    for (const name of needs) needAttribute(effect.name, source, name);
    const key = JSON.stringify([source.layout.key, vertex, pass.fragment, expand, pass.inputs]);
    const leaf = (this.#programs.at(effect.techniques).value ??= new StateTree())
      .at(pass.wgsl)
      .at(key);
    const program = (leaf.value ??= this.#link(effect, pass, source));
    const usual = isBlended(state) ? 'read' : 'default';
    const depth = target.depthFormat ? (state.depth ?? usual) : 'none';
    const cull = state.cull ?? (expand ? 'none' : 'clockwise');
    return {
      program,
      lit: usesLighting(program.used),
      states: statesFor({ ...state, depth, cull }),
    };
  }

  #link(effect: ShaderEffect, pass: MaterialPass, source: Described): Program {
    const written = passCode(effect, pass);
    const code = { ...written, wgsl: keepCalled(written.wgsl, [pass.vertex, pass.fragment]) };
    const wgsl = pass.vertex ? pullVertices(code, pass, source) : code.wgsl;
    const pulling = { ...pass, wgsl: undefined, vertex: pass.vertex && PULLING_ENTRY };
    const host = drawHost(source.layout, pass.expand !== undefined);
    // The linker knows an effect by its techniques, and this is another effect.
    const adapted = { ...effect, ...code, wgsl, techniques: [] };
    return this.linker.link(adapted, pulling, host, pass.fragment);
  }
}
