import { declarationsOf } from '../../effects/linking/declarations.js';
import { linkWgsl } from '../../effects/linking/link-wgsl.js';
import { linkPass } from '../../effects/linking/linker.js';
import { passCode } from '../../effects/linking/pass-code.js';
import { keepCalled } from '../../effects/streams/keep-called.js';
import { draws } from '../../effects/streams/primitives.js';
import type { StreamStage } from '../../hlsl/compiled-effect.js';
import type { EffectPass, ShaderEffect } from '../../interfaces/shader-effect.js';
import { meshHost } from '../../renderers/meshes/mesh-host.js';
import { NO_VERTICES } from '../../renderers/meshes/vertex-layout.js';
import { spriteEffect } from '../../renderers/sprites/sprite-effect.js';
import { spriteHost } from '../../renderers/sprites/sprite-host.js';
import { scanWgsl } from '../../renderers/streams/scan.wgsl.js';
import { stageLibrary, stageMain } from '../../renderers/streams/stage.wgsl.js';
import { outputOf, streamLayout } from '../../renderers/streams/stream-layout.js';
import { mergeModules } from './merge-modules.js';

export interface WholeModule {
  readonly wgsl: string;
  /** Its entry points. */
  readonly vertex: string | undefined;
  readonly fragment: string | undefined;
  readonly compute: readonly string[];
}

/** A pass linked as it would be to run, so that it needs nothing more of Mortise's. */
export function wholeModule(effect: ShaderEffect, pass: EffectPass): WholeModule {
  const { stream, vertex, fragment } = pass;
  const host = vertex ? meshHost(NO_VERTICES, false) : spriteHost(spriteEffect);
  const drawing = { ...pass, wgsl: keepCalled(passCode(effect, pass).wgsl, [vertex, fragment]) };
  const drawn = draws(pass) ? linkPass(effect, drawing, host).wgsl : '';
  const staged = stream ? stageModule(effect, pass, stream) : '';
  const wgsl = tidy(drawn ? mergeModules(drawn, staged, 'stage_') : staged);
  const computing = declarationsOf(wgsl).filter(({ text }) => text.includes('@compute'));
  return {
    wgsl,
    vertex: draws(pass) ? (vertex ?? host.vertex) : undefined,
    fragment,
    compute: computing.map(({ name }) => name),
  };
}

/** Between streams that hold just what the stage reads and what it emits. */
function stageModule(effect: ShaderEffect, pass: EffectPass, stage: StreamStage): string {
  const source = streamLayout(stage.inputs, stage.input ?? 'points');
  const target = streamLayout(stage.outputs, outputOf(stage, source));
  const code = passCode(effect, pass);
  const wgsl = `${keepCalled(code.wgsl, [stage.entry])}\n${stageMain(stage)}`;
  const linked = linkWgsl({ ...code, wgsl }, stageLibrary(stage, source, [target]), []);
  return mergeModules(linked.wgsl, scanWgsl(1), 'scan_');
}

/** The library leaves its overrides to the pipeline, and linking keeps blank lines. */
function tidy(wgsl: string): string {
  return wgsl
    .replace(/\b(override\s+\w+\s*:\s*(\w+))\s*;/g, '$1 = $2();')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n');
}
