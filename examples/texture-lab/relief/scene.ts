import { bind, Clock, contribute, defineScene, Systems, World } from 'mortise';
import type { BatchOptions, Rectangle, SpriteBatch, Texture } from 'mortise';
import { TextureTools } from 'mortise/textures';
import { Backdrop } from '../backdrop.js';
import { Bench, ONE_AND_FOUR, type Panel } from '../bench.js';
import { Settings } from '../settings.js';
import { LitFloor } from './lit-floor.js';
import { makeReliefMaps, ReliefMaps } from './relief-maps.js';

// The normal map's alpha is occlusion, not opacity. These blends show its two parts apart.
const KEEP: GPUBlendComponent = { srcFactor: 'zero', dstFactor: 'one' };
const COLOR_ONLY: GPUBlendState = { color: { srcFactor: 'one', dstFactor: 'zero' }, alpha: KEEP };
const TIMES_ALPHA: GPUBlendState = {
  color: { srcFactor: 'zero', dstFactor: 'src-alpha' },
  alpha: KEEP,
};

/** Shows the whole texture, and repeats it along the longer side of the area. */
function tile(
  batch: SpriteBatch,
  area: Rectangle,
  texture: Texture,
  blend?: BatchOptions['blend'],
): void {
  const texels = texture.width / Math.min(area.width, area.height);
  const source = { x: 0, y: 0, width: area.width * texels, height: area.height * texels };
  batch.begin({ sampler: 'linearWrap', blend });
  batch.draw(texture, { ...area, source });
  batch.end();
}

function reliefBench(floor: LitFloor, maps: ReliefMaps, backdrop: Backdrop): Bench {
  const panels: Panel[] = [
    floor,
    { title: 'Colour fill', draw: (batch, area) => tile(batch, area, maps.colors) },
    { title: 'Height fill', draw: (batch, area) => tile(batch, area, maps.heights) },
    { title: 'Normal map', draw: (batch, area) => tile(batch, area, maps.normals, COLOR_ONLY) },
    {
      title: 'Occlusion',
      draw(batch, area) {
        backdrop.draw(batch, area, 0xffffff);
        tile(batch, area, maps.normals, TIMES_ALPHA);
      },
    },
  ];
  return { panels, plans: ONE_AND_FOUR };
}

export const relief = defineScene({
  name: 'relief',
  bindings: [
    bind(ReliefMaps).toAsyncResult(makeReliefMaps, [TextureTools, Settings]),
    bind(LitFloor).toClass(LitFloor, [Clock, World, ReliefMaps]),
    bind(Bench).toResult(reliefBench, [LitFloor, ReliefMaps, Backdrop]),
    contribute(Systems).toAlias(ReliefMaps),
    contribute(Systems).toAlias(LitFloor),
  ],
});
