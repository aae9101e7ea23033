import {
  browserHost,
  contribute,
  createEngine,
  defineModule,
  Scenes,
  Surface,
  Systems,
} from 'mortise';
import { find, linkCheckbox, linkMenu, linkSlider } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { Bench } from './bench.js';
import { Board } from './board.js';
import { Captions } from './captions.js';
import { game } from './game.js';
import { FILTERS, GREENS, PATTERNS, Settings } from './settings.js';

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toClass(Captions, [Bench, Board, Surface]).perScene()],
});

/** The style sheet shows the controls of whichever tab is checked. */
function linkTabs(scenes: Scenes): void {
  for (const name of scenes.names) {
    const tab = find(`#${name}`, HTMLInputElement);
    tab.checked = name === scenes.current;
    tab.addEventListener('change', () => void scenes.switchTo(name));
  }
}

function linkSettings({ fill, normals, mips, mipView, padding, seamView }: Settings): void {
  linkMenu('#pattern', fill, 'pattern', PATTERNS);
  linkSlider('#repeats', fill, 'repeats');
  linkSlider('#warp', fill, 'warp');
  linkSlider('#hue', fill, 'hue');

  linkSlider('#amplitude', normals, 'amplitude');
  linkMenu('#green', normals, 'green', GREENS);
  linkCheckbox('#mirror', normals, 'mirror');
  linkCheckbox('#invert', normals, 'invertSign');
  linkCheckbox('#occlusion', normals, 'occlusion');

  linkMenu('#filter', mipView, 'filter', FILTERS);
  linkSlider('#level', mipView, 'level');
  linkCheckbox('#srgb', mips, 'srgb');
  linkCheckbox('#coverage', mips, 'keepCoverage');
  linkCheckbox('#palette', mips, 'palette');
  linkCheckbox('#dither', mips, 'dither');

  linkSlider('#gutter', padding, 'gutter');
  linkSlider('#seam-level', seamView, 'level');
}

/** Writes each slider's value beside it. */
function showValues(): void {
  for (const slider of document.querySelectorAll<HTMLInputElement>('[type=range]')) {
    const value = slider.insertAdjacentElement('afterend', document.createElement('span'));
    const show = (): void => value?.replaceChildren(slider.value);
    slider.addEventListener('input', show);
    show();
  }
}

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    linkTabs(engine.get(Scenes));
    linkSettings(engine.get(Settings));
    showValues();
    engine.start();
  })
  .catch(showFailure);
