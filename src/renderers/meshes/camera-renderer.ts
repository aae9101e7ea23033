import type { Background } from '../../interfaces/draw-target.js';
import type { Shot } from '../../scene/cameras/shot.js';
import type { Backdrop } from '../environment/backdrop.js';
import type { LightingGroups } from '../lighting/lighting-groups.js';
import type { CameraCanvas, Turn } from './camera-canvas.js';
import type { CameraGuest } from './camera-guest.js';
import type { CameraOverlay } from './camera-overlay.js';
import { DrawList } from './draw-list.js';
import type { MeshEncoder } from './mesh-encoder.js';
import { View } from './view.js';

/** Draws what one camera sees: shadow maps, backdrop, meshes, overlays, and then post effects. */
export class CameraRenderer {
  /** What the latest camera saw. */
  readonly list: DrawList;
  readonly #view = new View();

  constructor(
    readonly encoder: MeshEncoder,
    readonly canvas: CameraCanvas,
    readonly lighting: LightingGroups,
    readonly backdrop: Backdrop,
    private readonly overlays: readonly CameraOverlay[],
    readonly guests: readonly CameraGuest[],
  ) {
    encoder.drawables.hasGuest = guests.length > 0;
    this.list = new DrawList(encoder.drawables, encoder.data);
  }

  /** @param behind The colour that the target holds, if that is known. */
  draw(turn: Turn, { pose, lens }: Shot, behind: Background | undefined): void {
    const { encoder, canvas, lighting, list, guests } = this;
    const { camera } = turn;
    const view = this.#view;
    view.aim(pose, lens);
    view.layers = camera.layers;
    list.build(view, encoder.drawables.table.layers);
    canvas.frameView(turn, view);
    view.write(encoder.data);
    const { painters } = encoder.drawables;
    for (let at = 0; at < painters.length; at++) painters[at].painter?.plan(list, encoder.objects);
    for (let at = 0; at < guests.length; at++) if (guests[at].plan(view, list)) list.lit = true;
    if (list.lit) lighting.writer.write(view);
    const backdrop = this.backdrop.materialFor(
      canvas.usesPost(camera) ? undefined : camera.background,
    );

    const pass = canvas.begin(turn, view);
    try {
      const state = { pass, view, lights: lighting, busy: camera.target };
      if (backdrop) encoder.drawBackdrop(state, backdrop);
      for (let at = 0; at < guests.length; at++) guests[at].draw(state, false);
      encoder.drawList(state, list);
      for (let at = 0; at < guests.length; at++) guests[at].draw(state, true);
      for (let at = 0; at < this.overlays.length; at++) this.overlays[at].drawOver(pass, view);
    } finally {
      pass.end();
    }
    canvas.finish(turn, camera.background ?? behind);
  }
}
