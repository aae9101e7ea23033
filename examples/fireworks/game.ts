import {
  bind,
  bloom,
  Bloom,
  Clock,
  contribute,
  defineModule,
  Input,
  InputMaps,
  particles,
  Particles,
  Random,
  random,
  Surface,
  Systems,
  withServices,
  World,
} from 'mortise';
import { Launcher } from './launcher.js';
import { buildNight } from './night.js';

export const game = defineModule({
  name: 'fireworks',
  needs: [particles, bloom, random],
  bindings: [
    contribute(InputMaps).toValue({ actions: { launch: ['MouseLeft', 'Touch'] } }),
    bind(Launcher).toClass(Launcher, [Particles, Input, Surface, Clock, Random]).perScene(),
    contribute(Systems).toAlias(Launcher).perScene(),
  ],
  start: withServices([Clock, Bloom], (clock, glow) => {
    clock.mode = 'variable';
    glow.intensity = 1.1;
  }),
  scenes: [{ name: 'night', start: withServices([World, Random], buildNight) }],
});
