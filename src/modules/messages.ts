import { Messages } from '../interfaces/messages.js';
import { Guard } from '../scene/guard.js';
import { SceneMessages } from '../scene/scene-messages.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Turns on `Messages`. */
export const messages = defineModule({
  name: 'messages',
  bindings: [bind(Messages).toClass(SceneMessages, [Guard])],
});
