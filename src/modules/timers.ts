import { Clock } from '../interfaces/clock.js';
import { Systems } from '../interfaces/system.js';
import { SceneTimers, Timers } from '../interfaces/timers.js';
import { Guard } from '../scene/guard.js';
import { GameTimers } from '../services/time/game-timers.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { token } from '../wiring/token.js';

const EngineQueue = token<GameTimers>('TimerQueue');
const SceneQueue = token<GameTimers>('SceneTimerQueue');

/** Turns on `Timers` and `SceneTimers`. */
export const timers = defineModule({
  name: 'timers',
  bindings: [
    bind(EngineQueue).toClass(GameTimers, [Clock, Guard]),
    bind(Timers).toAlias(EngineQueue),
    contribute(Systems).toAlias(EngineQueue),

    bind(SceneQueue).toClass(GameTimers, [Clock, Guard]).perScene(),
    bind(SceneTimers).toAlias(SceneQueue).perScene(),
    contribute(Systems).toAlias(SceneQueue).perScene(),
  ],
});
