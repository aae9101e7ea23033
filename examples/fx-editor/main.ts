import { browserHost, createEngine } from 'mortise';
import { find, linkCheckbox, linkMenu } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { CodeEditor } from './editor/code-editor.js';
import { fillPanel } from './editor/panel.js';
import { listProblems } from './editor/problem-list.js';
import { Exhibit } from './exhibit.js';
import { game } from './game.js';
import { MODELS } from './models.js';
import { PRESETS } from './presets.js';
import { Workshop } from './workshop.js';

/** How long typing must pause before it is compiled. */
const PAUSE_MS = 300;

function linkEditor(exhibit: Exhibit, workshop: Workshop): void {
  const editor = new CodeEditor(element('textarea'), element('ol'));
  const panel = find('#panel', HTMLElement);
  const menu = find('#preset', HTMLSelectElement);
  const status = element('output');
  /** So that a look at another preset loses no work. */
  const drafts = PRESETS.map(({ source }) => source);
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function compile(): Promise<void> {
    clearTimeout(timer);
    const source = editor.text;
    const outcome = await workshop.edit(source);
    if (!outcome) return;
    editor.mark(outcome.problems, source);
    listProblems(find('#problems', HTMLElement), outcome.problems, editor);
    status.value = outcome.shown ? 'Compiled' : 'Showing the last good shader';
    status.className = outcome.shown ? '' : 'error';
    if (outcome.shown) fillPanel(panel, exhibit.material, workshop);
  }

  function open(): void {
    exhibit.open(PRESETS[menu.selectedIndex]);
    find('#model', HTMLSelectElement).value = exhibit.model;
    fillPanel(panel, exhibit.material, workshop);
    editor.text = drafts[menu.selectedIndex];
    void compile();
  }

  element('textarea').addEventListener('input', () => {
    drafts[menu.selectedIndex] = editor.text;
    status.value = 'Compiling…';
    status.className = '';
    clearTimeout(timer);
    timer = setTimeout(() => void compile(), PAUSE_MS);
  });
  find('#reset', HTMLButtonElement).addEventListener('click', () => {
    drafts[menu.selectedIndex] = PRESETS[menu.selectedIndex].source;
    open();
  });
  menu.append(...PRESETS.map(({ title }) => new Option(title)));
  menu.addEventListener('change', open);
  open();
}

createEngine({ host: browserHost(element('canvas')), modules: [game] })
  .then((engine) => {
    const exhibit = engine.get(Exhibit);
    linkMenu('#model', exhibit, 'model', MODELS);
    linkCheckbox('#turn', exhibit, 'turning');
    linkEditor(exhibit, engine.get(Workshop));
    engine.start();
  })
  .catch(showFailure);
