import {
  browserHost,
  Clock,
  contribute,
  createEngine,
  defineModule,
  Scenes,
  Systems,
} from 'mortise';
import type { System } from 'mortise';
import { element, showFailure } from '../page/page.js';
import { game } from './game.js';
import { Scoreboard } from './rules/scoreboard.js';

/** Repeats the state of the game as text on the page, since a canvas has none. */
class StatusLine implements System {
  private readonly output = element('output');

  constructor(
    private readonly scenes: Scenes,
    private readonly clock: Clock,
    private readonly scoreboard: Scoreboard,
  ) {}

  afterDraw(): void {
    const text = this.describe();
    if (this.output.value !== text) this.output.value = text;
  }

  private describe(): string {
    const { score, lives } = this.scoreboard;
    if (this.scenes.current === 'title') return 'Ready';
    if (this.scenes.current === 'game-over') return `Game over · Score ${score}`;
    return `${this.clock.paused ? 'Paused' : 'Playing'} · Score ${score} · Lives ${lives}`;
  }
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toClass(StatusLine, [Scenes, Clock, Scoreboard])],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => engine.start())
  .catch(showFailure);
