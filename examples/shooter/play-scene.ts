import {
  bind,
  Clock,
  contribute,
  defineScene,
  Input,
  Random,
  RenderPasses,
  Scenes,
  SceneTimers,
  Shapes,
  Systems,
  withServices,
  World,
} from 'mortise';
import { Art } from './art.js';
import { DecorRandom } from './effects/decor-random.js';
import { Explosion, Explosions } from './effects/explosion.js';
import { Glow, Glows } from './effects/glow.js';
import { Enemies, Enemy } from './enemies/enemy.js';
import { Orb, Orbs } from './enemies/orb.js';
import { Turret, Turrets } from './enemies/turret.js';
import { Waves } from './enemies/waves.js';
import { menuBindings } from './menu-scenes.js';
import { Menu, MenuPage } from './menus/menu.js';
import { pauseMenu } from './menus/pages.js';
import { Collisions } from './rules/collisions.js';
import { EnemyDamage } from './rules/enemy-damage.js';
import { Loot } from './rules/loot.js';
import { Pickup, Pickups } from './rules/pickup.js';
import { PlayKeys } from './rules/play-keys.js';
import { Referee } from './rules/referee.js';
import { Rewards } from './rules/rewards.js';
import { Scoreboard } from './rules/scoreboard.js';
import { ShipDamage } from './rules/ship-damage.js';
import { Banner } from './screen/banner.js';
import { Hud } from './screen/hud.js';
import { MenuView } from './screen/menu-view.js';
import { Overlay } from './screen/overlay.js';
import { PauseScreen } from './screen/pause-screen.js';
import { Viewport } from './screen/viewport.js';
import { Bolt, Bolts } from './ship/bolt.js';
import { Bubble, Bubbles } from './ship/bubble.js';
import { Cannon } from './ship/cannon.js';
import { Exhaust, Exhausts } from './ship/exhaust.js';
import { Helm } from './ship/helm.js';
import { Shield } from './ship/shield.js';
import { Ship, Ships } from './ship/ship.js';
import { Sounds } from './sound/sounds.js';

/** One game. All of this is made anew for each, so a restart has next to nothing to reset. */
export const playScene = defineScene({
  name: 'play',
  bindings: [
    bind(Helm).toClass(Helm, [Input, Viewport]),
    bind(Cannon).toClass(Cannon, [Clock, Bolts, Sounds]),
    bind(Shield).toClass(Shield, [Clock]),
    bind(Ships).toEntityFactory(Ship, [Clock, Helm, Cannon, Art]),
    bind(Exhausts).toEntityFactory(Exhaust, [Clock, Art]),
    bind(Bubbles).toEntityFactory(Bubble, [Shield, Art]),
    bind(Bolts).toEntityFactory(Bolt, [Clock, Art]),

    bind(Waves).toClass(Waves, [World, SceneTimers, Random, Enemies]),
    bind(Enemies).toEntityFactory(Enemy, [Clock, Art, Turrets]),
    bind(Turrets).toFactory(Turret, [Clock, World, Orbs]),
    bind(Orbs).toEntityFactory(Orb, [Clock, Art]),

    bind(Explosions).toEntityFactory(Explosion, [DecorRandom, Glows, Sounds]),
    bind(Glows).toEntityFactory(Glow, [Clock, Art]),

    bind(Pickups).toEntityFactory(Pickup, [Clock, Art]),
    bind(Loot).toClass(Loot, [Random, Pickups]),
    bind(Rewards).toClass(Rewards, [Scoreboard, Shield, Cannon, Explosions]),
    bind(ShipDamage).toClass(ShipDamage, [Scoreboard, Shield, Cannon, Explosions]),
    bind(EnemyDamage).toClass(EnemyDamage, [Scoreboard, Loot, Explosions]),
    bind(Referee).toClass(Referee, [SceneTimers, Scenes, Scoreboard, Waves]),

    ...menuBindings,
    bind(MenuPage).toResult(pauseMenu, [Scenes, Clock]),

    contribute(Systems).toClass(Collisions, [World, EnemyDamage, ShipDamage, Rewards]),
    contribute(Systems).toAlias(Referee),
    contribute(Systems).toClass(PlayKeys, [Input, Clock, Scenes, Menu]),
    contribute(RenderPasses).toClass(Hud, [Overlay, Art, Scoreboard]),
    contribute(RenderPasses).toClass(Banner, [Overlay, Clock, Referee, Scoreboard]),
    contribute(RenderPasses).toClass(PauseScreen, [Overlay, Shapes, Clock, MenuView]),
  ],
  start: withServices(
    [Scoreboard, Ships, Exhausts, Bubbles],
    (scoreboard, ships, exhausts, bubbles) => {
      scoreboard.newGame();
      const ship = ships.create();
      exhausts.create().parent = ship;
      bubbles.create().parent = ship;
    },
  ),
});
