import { bind, browserHost, createEngine, WebFonts, webFonts } from 'mortise';
import { element, showFailure } from '../page/page.js';
import { Specimen } from './art.js';
import { game } from './game.js';

/** Only a browser has web fonts, so the game itself names none. */
async function loadSpecimen(fonts: WebFonts): Promise<Specimen> {
  return {
    font: await fonts.load({ family: 'Georgia, serif', style: 'italic' }),
    words: 'Crème brûlée\nΚαλημέρα\nЗдравствуй\n½ × ¾ ≠ π',
  };
}

createEngine({
  host: browserHost(element('canvas')),
  modules: [webFonts, game],
  overrides: [bind(Specimen).toAsyncResult(loadSpecimen, [WebFonts])],
})
  .then((engine) => engine.start())
  .catch(showFailure);
