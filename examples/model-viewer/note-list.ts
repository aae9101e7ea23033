import type { System } from 'mortise';
import { element } from '../page/page.js';
import type { Note, Viewer } from './viewer.js';

/** Shows the viewer's warnings and errors over the picture. */
export class NoteList implements System {
  private readonly list = element('ul');
  private shown: readonly Note[] = [];

  constructor(private readonly viewer: Viewer) {}

  afterDraw(): void {
    if (this.shown === this.viewer.notes) return;
    this.shown = this.viewer.notes;
    const items = this.shown.map(({ level, text }) =>
      Object.assign(document.createElement('li'), { className: level, textContent: text }),
    );
    this.list.replaceChildren(...items);
  }
}
