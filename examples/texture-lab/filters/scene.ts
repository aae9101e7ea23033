import { bind, contribute, defineScene, Systems, TextureCache } from 'mortise';
import type { Rectangle, SpriteBatch, Texture } from 'mortise';
import type { ResampleFilter } from 'mortise/imaging';
import { Backdrop } from '../backdrop.js';
import { Bench, fit, ONE_AND_FOUR, type Panel } from '../bench.js';
import { drawLevel } from '../draw-level.js';
import { Settings } from '../settings.js';
import { MipChains } from './mip-chains.js';

/** Level 0, with the others in a column beside it. */
function drawChain(batch: SpriteBatch, area: Rectangle, chain: Texture): void {
  const { x, y, height } = fit(area, 1.5);
  drawLevel(batch, { x, y, width: height, height }, chain);
  for (let level = 1; level < chain.levels; level++) {
    const side = height / 2 ** level;
    const place = { x: x + height, y: y + height - 2 * side, width: side, height: side };
    drawLevel(batch, place, chain, level);
  }
}

function filterBench(chains: MipChains, { mipView }: Settings, backdrop: Backdrop): Bench {
  const wholeChain: Panel = {
    title: 'Mip chain',
    draw(batch, area) {
      backdrop.draw(batch, area);
      drawChain(batch, area, chains.by(mipView.filter));
    },
  };
  const enlarged = (title: string, filter: ResampleFilter): Panel => ({
    title,
    draw(batch, area) {
      backdrop.draw(batch, area);
      drawLevel(batch, fit(area), chains.by(filter), mipView.level);
    },
  });
  return {
    panels: [
      wholeChain,
      enlarged('Point', 'point'),
      enlarged('Linear', 'linear'),
      enlarged('Triangle', 'triangle'),
      enlarged('Box', 'box'),
    ],
    plans: ONE_AND_FOUR,
  };
}

export const filters = defineScene({
  name: 'filters',
  bindings: [
    bind(MipChains).toClass(MipChains, [TextureCache, Settings]),
    bind(Bench).toResult(filterBench, [MipChains, Settings, Backdrop]),
    contribute(Systems).toAlias(MipChains),
  ],
});
