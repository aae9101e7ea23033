import {
  bind,
  Clock,
  contribute,
  defineScene,
  Surface,
  Systems,
  TextureCache,
  World,
} from 'mortise';
import { Backdrop } from '../backdrop.js';
import { Bench, fit, type Panel } from '../bench.js';
import { drawLevel } from '../draw-level.js';
import { Settings } from '../settings.js';
import { ATLAS } from './globe.js';
import { PlanetMaps } from './planet-maps.js';
import { Planets } from './planets.js';

function gutterBench(
  planets: Planets,
  maps: PlanetMaps,
  { seamView }: Settings,
  backdrop: Backdrop,
): Bench {
  const flat = (title: string, name: 'bare' | 'padded' | 'classes'): Panel => ({
    title,
    draw(batch, area) {
      const texture = maps[name];
      const level = Math.min(seamView.level, texture.levels - 1);
      backdrop.draw(batch, area);
      drawLevel(batch, fit(area, ATLAS.width / ATLAS.height), texture, level);
    },
  });
  return {
    panels: [
      { title: 'Without gutters', camera: planets.bare.camera },
      { title: 'With gutters', camera: planets.padded.camera },
      flat('As baked', 'bare'),
      flat('Texel classes', 'classes'),
      flat('Padded', 'padded'),
    ],
    plans: [
      ['00011122', '00011133', '00011144'],
      ['000111', '000111', '000111', '223344', '223344'],
      ['0011', '0011', '2244', '3333'],
    ],
  };
}

export const gutters = defineScene({
  name: 'gutters',
  bindings: [
    bind(PlanetMaps).toClass(PlanetMaps, [TextureCache, Settings]),
    bind(Planets).toClass(Planets, [Clock, PlanetMaps, Settings, Surface, World]),
    bind(Bench).toResult(gutterBench, [Planets, PlanetMaps, Settings, Backdrop]),
    contribute(Systems).toAlias(PlanetMaps),
    contribute(Systems).toAlias(Planets),
  ],
});
