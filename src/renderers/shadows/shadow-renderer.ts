import { invalidArgument } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Logger } from '../../interfaces/logger.js';
import type { ShadowSettings } from '../../interfaces/shadow-settings.js';
import { grown } from '../../math/grown.js';
import { SpotLight } from '../../scene/lights.js';
import { WorldPose } from '../../scene/world-pose.js';
import { LIGHT_WORDS, SHADOW_MAP_WORDS, SHADOW_WORD } from '../lighting/light-layout.js';
import type { Caster, VisibleLights } from '../lighting/visible-lights.js';
import { DrawList } from '../meshes/draw-list.js';
import type { MeshEncoder } from '../meshes/mesh-encoder.js';
import { View } from '../meshes/view.js';
import { Cascades } from './cascades.js';
import { SHADOW_TARGET, type ShadowMaps } from './shadow-maps.js';

/** A map cannot see half of all around it. What a wider cone lights beyond this is unshadowed. */
const WIDEST_VIEW = 2.8;
/** Where the map of a spot light with no range ends. */
const ENDLESS_RANGE = 200;
/** However far a spot light reaches, what is this near to it casts a shadow. */
const SPOT_NEAR = 0.1;

/** Draws the shadow maps that a view needs. Each camera draws its own, into the same textures. */
export class ShadowRenderer {
  readonly cascades: Cascades;
  /** The maps of the latest view. */
  rows = new Float32Array(8 * SHADOW_MAP_WORDS);
  count = 0;
  readonly #view = new View();
  readonly #list: DrawList;
  readonly #pose = new WorldPose();
  readonly #lens = { kind: 'perspective' as const, fovY: NaN, aspect: 1, near: NaN, far: NaN };

  constructor(
    private readonly settings: ShadowSettings,
    readonly maps: ShadowMaps,
    private readonly encoder: MeshEncoder,
    private readonly logger: Logger,
  ) {
    this.cascades = new Cascades(settings, encoder.drawables.table);
    this.#list = new DrawList(encoder.drawables, encoder.data);
    Object.assign(this.#view.target, SHADOW_TARGET);
  }

  /** Tells each light that got a map which it is. */
  draw(camera: View, { casters, rows }: VisibleLights): void {
    this.count = 0;
    if (casters.length === 0) return;
    const { size, cascades } = checkSettings(this.settings);
    const served = this.#reserveMaps(casters);
    const map = this.#view;
    map.layers = camera.layers;
    map.viewport.width = map.viewport.height = size;
    this.cascades.split(camera);
    for (let at = 0; at < served; at++) {
      const { entity, light, index } = casters[at];
      rows[index * LIGHT_WORDS + SHADOW_WORD] = this.count;
      if (light instanceof SpotLight) {
        this.#aimSpot(entity, light);
        this.#drawMap();
        continue;
      }
      this.cascades.face(entity);
      for (let cascade = 0; cascade < cascades; cascade++) {
        this.cascades.aim(map, camera, cascade);
        this.#drawMap();
      }
    }
  }

  /** Returns how many of the lights get maps. */
  #reserveMaps(casters: readonly Caster[]): number {
    const { size, cascades, maxMaps } = this.settings;
    let layers = 0;
    let served = 0;
    for (; served < casters.length; served++) {
      const needed = casters[served].light instanceof SpotLight ? 1 : cascades;
      if (layers + needed > maxMaps) break;
      layers += needed;
    }
    if (served < casters.length) {
      this.logger.warnOnce('Some lights cast no shadows, since ShadowSettings.maxMaps is used up.');
    }
    this.maps.reserve(size, layers);
    return served;
  }

  #aimSpot(entity: Entity, { outerAngle, range }: SpotLight): void {
    const lens = this.#lens;
    lens.fovY = Math.min(outerAngle * 2.04, WIDEST_VIEW);
    lens.far = range === Infinity ? ENDLESS_RANGE : range;
    lens.near = Math.min(lens.far / 1000, SPOT_NEAR);
    this.#view.aim(this.#pose.read(entity), lens);
  }

  #drawMap(): void {
    const view = this.#view;
    const { encoder, settings } = this;
    const at = this.count * SHADOW_MAP_WORDS;
    if (at === this.rows.length) this.rows = grown(this.rows, at * 2);
    this.rows.set(view.viewProjection, at);
    this.rows[at + 16] = (settings.bias * view.lensWindow.right * 2) / settings.size;

    this.#list.build(view, encoder.drawables.table.shadowLayers);
    view.write(encoder.data);
    const pass = this.maps.beginPass(this.count++);
    try {
      encoder.drawList({ pass, view }, this.#list);
    } finally {
      pass.end();
    }
  }
}

function checkSettings(settings: ShadowSettings): ShadowSettings {
  const { size, cascades, distance, bias, maxMaps } = settings;
  if (!Number.isInteger(size) || size < 16) {
    throw invalidArgument('ShadowSettings.size', 'a whole number, 16 or more', size);
  }
  if (!Number.isInteger(cascades) || cascades < 1 || cascades > 4) {
    throw invalidArgument('ShadowSettings.cascades', '1, 2, 3 or 4', cascades);
  }
  if (!(distance > 0 && distance < Infinity)) {
    throw invalidArgument('ShadowSettings.distance', 'finite and above 0', distance);
  }
  if (!Number.isFinite(bias)) throw invalidArgument('ShadowSettings.bias', 'finite', bias);
  if (!(maxMaps >= 0 && maxMaps <= 256)) {
    throw invalidArgument('ShadowSettings.maxMaps', 'from 0 to 256', maxMaps);
  }
  return settings;
}
