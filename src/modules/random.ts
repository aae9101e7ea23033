import { Random, Seed } from '../interfaces/random.js';
import { SeededRandom } from '../services/seeded-random.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Turns on `Random`, seeded by the host. */
export const random = defineModule({
  name: 'random',
  bindings: [bind(Random).toClass(SeededRandom, [Seed])],
});
