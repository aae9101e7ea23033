import {
  Audio,
  audio,
  bind,
  contribute,
  defineModule,
  Input,
  Systems,
  withServices,
} from 'mortise';
import { MuteKey } from './mute-key.js';
import { Sounds } from './sounds.js';

export const sound = defineModule({
  name: 'shooter sound',
  needs: [audio],
  bindings: [
    bind(Sounds).toClass(Sounds, [Audio]),
    contribute(Systems).toClass(MuteKey, [Input, Audio]),
  ],
  start: withServices([Sounds], (sounds) => sounds.playTheme()),
});
