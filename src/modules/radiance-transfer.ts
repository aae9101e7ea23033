import { Relighter } from '../renderers/radiance/relighter.js';
import { Relighting } from '../renderers/radiance/relighting.js';
import { wrap } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { relighting } from './relighting.js';

/** Draws `RadianceEffect`s. A baked model needs no module: it fetches this code as it loads. */
export const radianceTransfer = defineModule({
  name: 'radianceTransfer',
  needs: [relighting],
  bindings: [wrap(Relighting).withResult((place) => place.start(Relighter))],
});
