import type { Entity, Picker, Surface, System, World } from 'mortise';
import { element } from '../page/page.js';
import { Exhibit } from './exhibit.js';

/** Keeps each exhibit's name, as text on the page, over its plinth. */
export class Labels implements System {
  private readonly items = new Map<Entity, HTMLElement>();

  constructor(
    private readonly world: World,
    private readonly picker: Picker,
    private readonly surface: Surface,
  ) {}

  afterDraw(): void {
    const { width, height } = this.surface;
    if (width === 0 || height === 0) return;
    this.world.query(Exhibit).forEach((entity, { plinthTop }) => {
      const { x, y, z } = this.picker.project(plinthTop);
      const item = this.items.get(entity) ?? this.add(entity);
      item.hidden = !(z > 0 && z < 1);
      item.style.left = `${(100 * x) / width}%`;
      item.style.top = `${(100 * y) / height}%`;
    });
  }

  private add(entity: Entity): HTMLElement {
    const item = element('ul').appendChild(document.createElement('li'));
    item.textContent = entity.name;
    this.items.set(entity, item);
    return item;
  }
}
