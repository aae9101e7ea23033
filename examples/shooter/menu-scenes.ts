import {
  bind,
  Clock,
  contribute,
  defineScene,
  Input,
  RenderPasses,
  Scenes,
  SceneTimers,
  Shapes,
  Surface,
  Systems,
} from 'mortise';
import { Art } from './art.js';
import { MenuKeys } from './menus/menu-keys.js';
import { Menu, MenuPage } from './menus/menu.js';
import { gameOverMenu, titleMenu } from './menus/pages.js';
import { Scoreboard } from './rules/scoreboard.js';
import { GameOverScreen } from './screen/game-over-screen.js';
import { MenuView } from './screen/menu-view.js';
import { Overlay } from './screen/overlay.js';
import { TitleScreen } from './screen/title-screen.js';
import { Viewport } from './screen/viewport.js';

/** For a scene that binds a `MenuPage`. */
export const menuBindings = [
  bind(Menu).toClass(Menu, [Input, Viewport, MenuPage]),
  bind(MenuView).toClass(MenuView, [Overlay, Shapes, Menu]),
];

export const titleScene = defineScene({
  name: 'title',
  bindings: [
    ...menuBindings,
    bind(MenuPage).toResult(titleMenu, [Scenes, Scoreboard, Surface]),
    contribute(Systems).toClass(MenuKeys, [Input, Scenes, Menu, SceneTimers]),
    contribute(RenderPasses).toClass(TitleScreen, [Overlay, Clock, Art, MenuView]),
  ],
});

export const gameOverScene = defineScene({
  name: 'game-over',
  bindings: [
    ...menuBindings,
    bind(MenuPage).toResult(gameOverMenu, [Scenes]),
    contribute(Systems).toClass(MenuKeys, [Input, Scenes, Menu, SceneTimers]),
    contribute(RenderPasses).toClass(GameOverScreen, [Overlay, Scoreboard, MenuView]),
  ],
});
