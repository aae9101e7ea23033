import { messageOf } from '../../../errors/mortise-error.js';
import type { Inspector } from '../../../interfaces/inspector.js';
import type { InspectorView } from '../engine-inspector.js';
import { button, make, setText, type Panel } from './elements.js';
import { entityPanel } from './entity-panel.js';
import { framePanel } from './frame-panel.js';
import { keepInput } from './keep-input.js';
import { memoryPanel } from './memory-panel.js';
import { servicePanel } from './service-panel.js';
import { STYLES } from './styles.js';

const PANELS = {
  Frame: framePanel,
  Entities: entityPanel,
  Memory: memoryPanel,
  Services: servicePanel,
};
const REFRESH_MS = 250;

export class Overlay implements InspectorView {
  readonly #host = make('div');
  readonly #listening = new AbortController();
  readonly #body = make('main');
  readonly #notice = make('p', 'fault');
  readonly #pause = this.#action('Pause', (inspector) => (inspector.paused = !inspector.paused));
  readonly #launcher = this.#action('Inspect', (inspector) => (inspector.open = true), 'launcher');
  readonly #frame: HTMLElement;
  #panel: Panel | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly inspector: Inspector,
    parent: Element,
    key: string,
  ) {
    const close = this.#action('×', () => (inspector.open = false));
    close.ariaLabel = 'Close';
    close.title = this.#launcher.title = key;
    const header = make('header', '', make('h1', '', 'Mortise'), this.#pause);
    header.append(
      this.#action('Step', () => inspector.step()),
      this.#action('Save replay', saveReplay),
      close,
    );
    this.#frame = make('aside', '', header, this.#tabs(), this.#notice, this.#body);
    this.#frame.hidden = true;

    // A constructed sheet needs no 'unsafe-inline', and the shadow keeps the page's styles out.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const root = this.#host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#launcher, this.#frame);
    this.#host.dataset.mortise = 'inspector';
    parent.append(this.#host);

    const { signal } = this.#listening;
    keepInput(this.#host, signal);
    const onKey = (event: KeyboardEvent): void => {
      const isTyping =
        event.key.length === 1 && event.composedPath()[0] instanceof HTMLInputElement;
      if (event.code !== key || event.repeat || isTyping) return;
      event.preventDefault();
      inspector.open = !inspector.open;
    };
    document.addEventListener('keydown', onKey, { signal, capture: true });
  }

  show(open: boolean): void {
    this.#frame.hidden = !open;
    this.#launcher.hidden = open;
    clearInterval(this.#timer);
    if (open) this.#timer = setInterval(() => this.#attempt(), REFRESH_MS);
    this.#attempt();
  }

  dispose(): void {
    this.#listening.abort();
    this.#host.remove();
  }

  #tabs(): HTMLElement {
    const tabs = Object.entries(PANELS).map(([name, create]) => {
      const panel = create(this.inspector);
      const tab = this.#action(name, () => {
        for (const other of tabs) other.classList.toggle('on', other === tab);
        this.#body.replaceChildren(panel.element);
        this.#panel = panel;
      });
      return tab;
    });
    tabs[0].click();
    return make('nav', '', ...tabs);
  }

  #action(text: string, act: (inspector: Inspector) => unknown, style?: string): HTMLButtonElement {
    const onClick = (): void => {
      this.#notice.textContent = '';
      this.#attempt(act);
    };
    return button(text, onClick, style);
  }

  /** Acts, and shows the result. A fault is shown too, rather than thrown four times a second. */
  #attempt(act?: (inspector: Inspector) => unknown): void {
    const { inspector } = this;
    try {
      act?.(inspector);
      if (!inspector.open) return;
      setText(this.#pause, inspector.paused ? 'Resume' : 'Pause');
      this.#pause.classList.toggle('on', inspector.paused);
      this.#panel?.refresh();
    } catch (error) {
      this.#notice.textContent = messageOf(error);
    }
  }
}

function saveReplay(inspector: Inspector): void {
  const href = URL.createObjectURL(
    new Blob([inspector.saveReplay()], { type: 'application/json' }),
  );
  Object.assign(make('a'), { href, download: 'game.replay.json' }).click();
  URL.revokeObjectURL(href);
}
