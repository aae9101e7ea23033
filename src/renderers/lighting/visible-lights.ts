import type { Entity } from '../../interfaces/entity.js';
import type { Query, World } from '../../interfaces/world.js';
import { grown } from '../../math/grown.js';
import { checkLight, DirectionalLight, PointLight, SpotLight } from '../../scene/lights.js';
import { DIRECTION_WORD, LIGHT_WORDS, RANGE_WORD, SHADOW_WORD } from './light-layout.js';

type AnyLight = DirectionalLight | PointLight | SpotLight;

/** A light that casts shadows, and its index among the visible ones. */
export interface Caster {
  entity: Entity;
  light: DirectionalLight | SpotLight;
  index: number;
}

/** The lights that reach into a view, packed for the shader: the directional ones first. */
export class VisibleLights {
  rows = new Float32Array(16 * LIGHT_WORDS);
  count = 0;
  directional = 0;
  /** The records are reused. */
  readonly casters: Caster[] = [];
  readonly #suns: Query<[DirectionalLight]>;
  readonly #points: Query<[PointLight]>;
  readonly #spots: Query<[SpotLight]>;
  readonly #matrix = new Float32Array(16);
  #frustum: Float64Array = new Float64Array(24);
  #casterCount = 0;

  constructor(world: World) {
    this.#suns = world.query(DirectionalLight);
    this.#points = world.query(PointLight);
    this.#spots = world.query(SpotLight);
  }

  /** Whether any light casts shadows, in view or not. */
  get anyCaster(): boolean {
    return [...this.#suns, ...this.#spots].some(([, light]) => light.castsShadows);
  }

  gather(frustum: Float64Array): void {
    this.#frustum = frustum;
    this.count = this.#casterCount = 0;
    this.#suns.forEach(this.#add);
    this.directional = this.count;
    this.#spots.forEach(this.#add);
    this.#points.forEach(this.#add);
    this.casters.length = this.#casterCount;
  }

  readonly #add = (entity: Entity, light: AnyLight): void => {
    if (!light.enabled || !(light.intensity > 0)) return;
    const at = this.count * LIGHT_WORDS;
    if (at === this.rows.length) this.rows = grown(this.rows, at * 2);
    this.#write(at, entity.getWorldMatrix(this.#matrix), light);
    // A colour that was set wrongly would turn every lit surface black.
    if (Number.isNaN(this.rows[at + 4] + this.rows[at + 5] + this.rows[at + 6])) checkLight(light);
    if (!(light instanceof DirectionalLight) && !this.#reachesView(at)) return;
    if (!(light instanceof PointLight) && light.castsShadows) {
      const caster = (this.casters[this.#casterCount++] ??= { entity, light, index: 0 });
      caster.entity = entity;
      caster.light = light;
      caster.index = this.count;
    }
    this.count++;
  };

  #write(at: number, m: Float32Array, light: AnyLight): void {
    const { rows } = this;
    const length = Math.sqrt(m[8] * m[8] + m[9] * m[9] + m[10] * m[10]) || 1;
    for (let axis = 0; axis < 3; axis++) {
      rows[at + axis] = m[12 + axis];
      rows[at + 4 + axis] = light.color[axis] * light.intensity;
      rows[at + DIRECTION_WORD + axis] = -m[8 + axis] / length;
    }
    rows[at + SHADOW_WORD] = -1;
    if (light instanceof DirectionalLight) return;
    rows[at + 3] = 1 / (light.range * light.range);
    rows[at + RANGE_WORD] = light.range;
    rows[at + 12] = 0;
    rows[at + 13] = 1;
    if (!(light instanceof SpotLight)) return;
    const outer = Math.cos(light.outerAngle);
    const scale = 1 / Math.max(Math.cos(light.innerAngle) - outer, 0.001);
    rows[at + 12] = scale;
    rows[at + 13] = -outer * scale;
  }

  #reachesView(at: number): boolean {
    const { rows } = this;
    const planes = this.#frustum;
    for (let plane = 0; plane < 24; plane += 4) {
      let distance = planes[plane + 3] + rows[at + RANGE_WORD];
      for (let axis = 0; axis < 3; axis++) distance += planes[plane + axis] * rows[at + axis];
      if (!(distance > 0)) return false;
    }
    return rows[at + RANGE_WORD] > 0;
  }
}
