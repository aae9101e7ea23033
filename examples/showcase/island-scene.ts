import {
  Audio,
  bind,
  Clock,
  contribute,
  defineScene,
  Environment,
  Input,
  Particles,
  RenderPasses,
  ShadowSettings,
  Shapes,
  SpriteBatch,
  StateProbes,
  Surface,
  Systems,
  Text,
  token,
  withServices,
  World,
} from 'mortise';
import type { EntityFactory, StateProbe } from 'mortise';
import { HeightField } from 'mortise/geometry';
import { FoxModel, Lettering, Sky } from './assets.js';
import { Controls } from './controls/controls.js';
import { TouchPad } from './controls/touch-pad.js';
import { Dusk, Fireworks } from './effects/finale.js';
import { Jukebox, Sounds } from './effects/sounds.js';
import { Sparks } from './effects/sparks.js';
import { Eye } from './hero/eye.js';
import { Hero } from './hero/hero.js';
import { Puppet } from './hero/puppet.js';
import { Beacon } from './rules/beacon.js';
import { BestScore } from './rules/best-score.js';
import { Crystal } from './rules/crystal.js';
import { Cues, Reactions } from './rules/cues.js';
import { Director } from './rules/director.js';
import { Level } from './rules/level.js';
import { Round } from './rules/round.js';
import { Cards } from './screen/cards.js';
import { Hud } from './screen/hud.js';
import { Overlay } from './screen/overlay.js';
import { Screen } from './screen/screen.js';
import { TouchView } from './screen/touch-view.js';
import { Daylight } from './world/daylight.js';
import { Props } from './world/props.js';
import { buildScenery } from './world/scenery.js';
import { Sea } from './world/sea.js';

const Heroes = token<EntityFactory>('Heroes');
const Crystals = token<EntityFactory>('Crystals');
const Beacons = token<EntityFactory>('Beacons');

/** A replay checks the entities by itself, and through this the rules. */
const probeRound = (round: Round): StateProbe => ({
  name: 'round',
  hash(state) {
    state.text(round.phase);
    state.numbers([round.gathered, round.secondsLeft, round.score]);
  },
});

const controls = [
  bind(Screen).toClass(Screen, [Surface]),
  bind(TouchPad).toClass(TouchPad, [Input, Screen]),
  bind(Controls).toClass(Controls, [Input, TouchPad]),
  contribute(Systems).toAlias(TouchPad),
];

const rules = [
  bind(Cues).toClass(Cues, [Reactions]),
  bind(Round).toClass(Round, [Clock, Cues, BestScore]),
  bind(Props).toClass(Props, [World]),
  bind(Heroes).toEntityFactory(Hero, [Controls, Clock, Round, Cues]),
  bind(Crystals).toEntityFactory(Crystal, [World, Clock, Round]),
  bind(Beacons).toEntityFactory(Beacon, [World, Props, Round]),
  bind(Hero).toResult((heroes) => heroes.create().get(Hero), [Heroes]),
  bind(Level).toClass(Level, [Props, Crystals, Hero]),
  contribute(Systems).toAlias(Round),
  contribute(Systems).toClass(Director, [Controls, Clock, Round, Level]),
  contribute(StateProbes).toResult(probeRound, [Round]),
];

// These only watch the game, so none of them can change how it goes.
const presentation = [
  contribute(Reactions).toClass(Sparks, [Particles]),
  contribute(Reactions).toClass(Jukebox, [Audio, Sounds]),
  contribute(Systems).toClass(Puppet, [World, FoxModel, Clock, Hero, Round]),
  contribute(Systems).toClass(Eye, [World, Surface, Clock, Hero, Round]),
  contribute(Systems).toClass(Sea, [World, HeightField, Clock]),
  contribute(Systems).toClass(Fireworks, [Round, Particles, Audio, Sounds]),
  contribute(Systems).toClass(Dusk, [Round, Daylight, Clock]),
  bind(Daylight).toClass(Daylight, [World, Environment, ShadowSettings, Sky]),
  bind(Overlay).toClass(Overlay, [SpriteBatch, Shapes, Text, Lettering, Screen]),
  contribute(RenderPasses).toClass(Hud, [Overlay, Round]),
  contribute(RenderPasses).toClass(TouchView, [Overlay, TouchPad, Round]),
  contribute(RenderPasses).toClass(Cards, [Overlay, Round, Clock]),
];

export const islandScene = defineScene({
  name: 'island',
  bindings: [...controls, ...rules, ...presentation],
  start: withServices([World, Props, HeightField, Beacons], (world, props, ground, beacons) => {
    buildScenery(world, props, ground);
    beacons.create();
  }),
});
