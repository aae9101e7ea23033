import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import type { Camera } from '../../scene/cameras/camera.js';
import { checkFit } from '../../scene/meshes/check-fit.js';
import { SHADOW_TARGET } from '../shadows/shadow-maps.js';
import type { CameraRenderer } from './camera-renderer.js';
import type { Look } from './looks.js';
import { NO_VERTICES, packedLayout } from './vertex-layout.js';
import { View } from './view.js';

type Drawn = Pick<View, 'target' | 'output'>;

interface Wanted {
  readonly parts: readonly MeshPart[];
  readonly cameras: readonly (readonly [Camera, DrawTarget])[];
  readonly shadows: boolean;
  /** Whether to compile for mirrored transforms as well. */
  readonly mirrors: boolean;
}

/** Compiles every pipeline that drawing those parts for those cameras will ask for. */
export async function preparePipelines(renderer: CameraRenderer, wanted: Wanted): Promise<void> {
  const { canvas, backdrop, lighting, encoder, guests } = renderer;
  const { looks } = encoder.drawables;
  const visible = new Set<Look>();
  const casting = new Set<Look>();
  const jobs = new Map<string, Promise<unknown>>();
  const streamed = wanted.parts.filter(({ material }) => encoder.drawables.isStreamed(material));
  for (const { mesh, material } of wanted.parts) {
    checkFit(mesh, material);
    if (encoder.drawables.isStreamed(material)) continue;
    const layout = packedLayout(mesh.data);
    for (const look of encoder.drawables.visibleLooks(material, layout)) visible.add(look);
    if (wanted.shadows) for (const look of looks.shadow(material, layout)) casting.add(look);
  }
  for (const { module, painter } of encoder.drawables.painters) {
    const parts = wanted.parts.filter(({ material }) => material.drawnBy === module);
    if (painter && parts.length > 0) jobs.set(module, painter.prepare(parts));
  }
  if ([...visible].some(({ lit }) => lit)) lighting.prepare();

  const compile = ({ id, program, states }: Look, { target, output }: Drawn, side = 0): void => {
    const key = JSON.stringify([id, target, output, side]);
    if (!jobs.has(key)) jobs.set(key, program.prepare(target, states[output][side]));
  };
  for (const look of casting) compile(look, { target: SHADOW_TARGET, output: 'srgb' });
  for (const [camera, drawTarget] of wanted.cameras) {
    const view = new View();
    canvas.describe(camera, drawTarget, view);
    for (const look of visible) {
      compile(look, view);
      if (wanted.mirrors) compile(look, view, 1);
    }
    for (const guest of guests) jobs.set(`guest ${jobs.size}`, guest.prepare(streamed, view));
    const behind = backdrop.materialFor(camera.background);
    if (behind) compile(looks.visible(behind, NO_VERTICES)[0], view);
    if (canvas.usesPost(camera)) jobs.set(`post ${jobs.size}`, canvas.post.prepare(drawTarget));
  }
  await Promise.all(jobs.values());
}
