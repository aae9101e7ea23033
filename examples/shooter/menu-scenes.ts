import {
  Clock,
  contribute,
  defineScene,
  Input,
  RenderPasses,
  Scenes,
  SceneTimers,
  Systems,
} from 'mortise';
import { Art } from './art.js';
import { Scoreboard } from './rules/scoreboard.js';
import { StartKey } from './rules/start-key.js';
import { GameOverScreen } from './screen/game-over-screen.js';
import { Overlay } from './screen/overlay.js';
import { TitleScreen } from './screen/title-screen.js';

export const titleScene = defineScene({
  name: 'title',
  bindings: [
    contribute(Systems).toClass(StartKey, [Input, Scenes, SceneTimers]),
    contribute(RenderPasses).toClass(TitleScreen, [Overlay, Clock, Art]),
  ],
});

export const gameOverScene = defineScene({
  name: 'game-over',
  bindings: [
    contribute(Systems).toClass(StartKey, [Input, Scenes, SceneTimers]),
    contribute(RenderPasses).toClass(GameOverScreen, [Overlay, Clock, Scoreboard]),
  ],
});
