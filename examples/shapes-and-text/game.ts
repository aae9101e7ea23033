import {
  bind,
  Clock,
  contribute,
  defineModule,
  defineScene,
  Fonts,
  Input,
  InputMaps,
  Lines3D,
  lines3D,
  RenderPasses,
  RenderTargets,
  Shapes,
  SpriteBatch,
  Surface,
  Systems,
  Text,
  text,
  TextureCache,
  withServices,
  World,
} from 'mortise';
import { Art, COLORS, loadArt, Roboto, Specimen } from './art.js';
import { Cards, Pen } from './card.js';
import { circles, panels, polygon, rectangles, texturedPolygons } from './cards/figures.js';
import { Helpers3D } from './cards/helpers-3d.js';
import {
  alignmentAndWrapping,
  builtInFont,
  distanceField,
  kerningAndRotation,
  webFont,
} from './cards/lettering.js';
import { dashes, joinsAndCaps, lines, transparency } from './cards/lines.js';
import { Layout } from './layout.js';
import { Sheet } from './sheet.js';

const sheet = defineScene({
  name: 'sheet',
  bindings: [
    ...[distanceField, lines, joinsAndCaps, dashes, transparency, circles, rectangles, polygon].map(
      (card) => contribute(Cards).toValue(card),
    ),
    contribute(Cards).toResult(texturedPolygons, [Art]),
    contribute(Cards).toResult(panels, [Art]),
    ...[builtInFont, alignmentAndWrapping, kerningAndRotation].map((card) =>
      contribute(Cards).toValue(card),
    ),
    contribute(Cards).toResult(webFont, [Specimen]),

    bind(Helpers3D).toClass(Helpers3D, [Lines3D, SpriteBatch, Clock, RenderTargets, World]),
    contribute(Cards).toAlias(Helpers3D),
    contribute(Systems).toAlias(Helpers3D),

    bind(Pen).toClass(Pen, [Shapes, Text, Roboto]),
    bind(Layout).toClass(Layout, [Surface, Input, Cards]),
    contribute(Systems).toAlias(Layout),
    contribute(RenderPasses).toClass(Sheet, [SpriteBatch, Clock, Layout, Pen, Cards]),
  ],
});

export const game = defineModule({
  name: 'shapes-and-text',
  needs: [text, lines3D],
  bindings: [
    bind(Art).toAsyncResult(loadArt, [TextureCache]),
    bind(Roboto).toAsyncResult((fonts) => fonts.load('art/roboto.fnt'), [Fonts]),
    // The page overrides this with a web font.
    bind(Specimen).toResult((font) => ({ font, words: 'Only a browser\nhas these.' }), [Roboto]),
    contribute(InputMaps).toValue({
      axes: { scroll: { negative: ['ArrowUp'], positive: ['ArrowDown'] } },
    }),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.background = { color: COLORS.night };
  }),
  scenes: [sheet],
});
