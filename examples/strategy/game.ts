import {
  Atlases,
  atlases,
  bind,
  Camera2D,
  Clock,
  contribute,
  defineModule,
  defineScene,
  Device,
  Drawers,
  Input,
  InputMaps,
  RenderPasses,
  RenderTargets,
  renderTargets,
  sceneCamera2D,
  Shapes,
  SpriteBatch,
  Surface,
  Systems,
  Text,
  text,
  TileMapInstance,
  TileMaps,
  tileMaps,
  withServices,
  World,
} from 'mortise';
import { Battle } from './army/battle.js';
import { Companies, Company } from './army/company.js';
import { Keep, Keeps } from './army/keep.js';
import { Soldier, Soldiers } from './army/soldier.js';
import { loadUniforms, Uniforms } from './army/uniforms.js';
import { CameraRig } from './command/camera-rig.js';
import { Commander } from './command/commander.js';
import { controls, Gestures } from './command/gestures.js';
import { Orders } from './command/orders.js';
import { Selection } from './command/selection.js';
import { Island, Terrain } from './island.js';
import { Chart } from './screen/chart.js';
import { HealthBars } from './screen/health-bars.js';
import { Hud } from './screen/hud.js';
import { Marquee } from './screen/marquee.js';
import { MinimapView } from './screen/minimap-view.js';
import { Minimap } from './screen/minimap.js';
import { OrderMarks } from './screen/order-marks.js';
import { Scoreboard } from './screen/scoreboard.js';

const start = withServices([World, Island, Companies, Keeps], (world, island, companies, keeps) => {
  world.create('island').add(new TileMapInstance(island));
  // Soldiers, at depths from 0 to 1, walk under the trees.
  island.layer('Trees').depth = -1;
  island.spawn({ Company: companies, Keep: keeps });
});

const campaign = defineScene({
  name: 'campaign',
  bindings: [
    bind(Soldiers).toEntityFactory(Soldier, [Clock, Terrain, Uniforms]),
    bind(Companies).toEntityFactory(Company, [Clock, Soldiers]),
    bind(Keeps).toEntityFactory(Keep, [World, Terrain]),
    bind(Battle).toClass(Battle, [World, Clock, Island]),
    contribute(Systems).toAlias(Battle),

    ...sceneCamera2D(),
    bind(Minimap).toClass(Minimap, [Surface, Island]),
    bind(Gestures).toClass(Gestures, [Input, Surface, Minimap]),
    bind(Selection).toClass(Selection, [World]),
    bind(Orders).toClass(Orders, [Clock, Island]),
    contribute(Systems).toAlias(Gestures),
    contribute(Systems).toClass(CameraRig, [Camera2D, Gestures, Input, Clock, Surface, Minimap]),
    contribute(Systems).toClass(Commander, [Gestures, Camera2D, Selection, Orders]),

    // In the world: one batch with the map and the soldiers, and so one draw call.
    contribute(Drawers).toClass(HealthBars, [Shapes, Camera2D, World]),
    contribute(Drawers).toClass(OrderMarks, [Shapes, Camera2D, Selection, Orders]),
    contribute(Drawers).toClass(Marquee, [Shapes, Camera2D, Gestures]),

    // Over it: one more.
    bind(Chart).toClass(Chart, [RenderTargets, Device, SpriteBatch, Island]),
    bind(MinimapView).toClass(MinimapView, [Shapes, Minimap, Chart, Camera2D, World]),
    bind(Scoreboard).toClass(Scoreboard, [Shapes, Text, Battle, Selection]),
    contribute(RenderPasses).toClass(Hud, [SpriteBatch, Surface, Chart, MinimapView, Scoreboard]),
  ],
  start,
});

export const game = defineModule({
  name: 'strategy',
  needs: [tileMaps, atlases, text, renderTargets],
  bindings: [
    bind(Island).toAsyncResult((maps) => maps.load('art/island.tmj'), [TileMaps]),
    bind(Uniforms).toAsyncResult(loadUniforms, [Atlases]),
    bind(Terrain).toClass(Terrain, [Island]),
    contribute(InputMaps).toValue(controls),
  ],
  start: withServices([Clock], (clock) => {
    // With fixed steps, a slow frame would be followed by several updates, and be slower still.
    clock.mode = 'variable';
  }),
  scenes: [campaign],
});
