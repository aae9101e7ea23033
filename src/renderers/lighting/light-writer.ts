import type { Environment } from '../../interfaces/environment.js';
import { UNIFORM_ALIGNMENT, type FrameData } from '../frame-data.js';
import type { View } from '../meshes/view.js';
import type { ShadowRenderer } from '../shadows/shadow-renderer.js';
import { LightClusters } from './light-clusters.js';
import { CLUSTERS_PER_AXIS, HEADER_WORDS, LIGHT_WORDS, SHADOW_MAP_WORDS } from './light-layout.js';
import type { VisibleLights } from './visible-lights.js';

/** Puts the lighting of a view in the frame's data: a header, lights, shadow maps and clusters. */
export class LightWriter {
  /** Where the latest header is, in bytes, as `setBindGroup` takes it. */
  readonly offsets = [0];
  readonly #clusters = new LightClusters();

  constructor(
    readonly data: FrameData,
    readonly lights: VisibleLights,
    readonly shadows: ShadowRenderer,
    private readonly environment: Environment,
  ) {}

  /** Also draws the shadow maps, so no pass may be open. */
  write(view: View): void {
    const { data, lights, shadows, environment } = this;
    lights.gather(view.frustum);
    shadows.draw(view, lights);

    const lightWords = lights.count * LIGHT_WORDS;
    const shadowWords = shadows.count * SHADOW_MAP_WORDS;
    const maskWords = LightClusters.wordsFor(lights);
    const allMasks = 3 * CLUSTERS_PER_AXIS * maskWords;
    const at = data.reserve(HEADER_WORDS + lightWords + shadowWords + allMasks, UNIFORM_ALIGNMENT);
    const firstLight = at + HEADER_WORDS;
    const firstShadow = firstLight + lightWords;
    const firstMask = firstShadow + shadowWords;
    const { floats, ints } = data;
    for (let word = 0; word < lightWords; word++) floats[firstLight + word] = lights.rows[word];
    for (let word = 0; word < shadowWords; word++) floats[firstShadow + word] = shadows.rows[word];
    this.#clusters.write(view, lights, ints, firstMask);

    ints[at] = firstLight / 4;
    ints[at + 1] = lights.directional;
    ints[at + 2] = firstMask;
    ints[at + 3] = maskWords;
    floats[at + 4] = this.#clusters.nearest;
    floats[at + 5] = this.#clusters.depthScale;
    floats[at + 6] = environment.intensity;
    ints[at + 7] = firstShadow / 4;
    floats.set(shadows.cascades.handovers, at + 8);
    floats[at + 12] = Math.cos(environment.rotation);
    floats[at + 13] = Math.sin(environment.rotation);
    floats[at + 14] = shadows.cascades.end;
    this.offsets[0] = at * 4;
  }
}
