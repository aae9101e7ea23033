import type { Drawer } from '../../interfaces/drawer.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Text } from '../../interfaces/text.js';
import type { Query, World } from '../../interfaces/world.js';
import { ownerOf, type Guard } from '../../scene/guard.js';
import { Placement } from '../sprites/placement.js';
import { Label } from './label.js';

/** Draws a scene's `Label` components, through whichever `Text` is bound. */
export class LabelDrawer implements Drawer {
  readonly #labels: Query<[Label]>;
  readonly #place = new Placement();

  constructor(
    world: World,
    private readonly text: Text,
    private readonly guard: Guard,
  ) {
    this.#labels = world.query(Label);
  }

  draw(): void {
    this.#labels.forEach(this.#visit);
  }

  readonly #visit = (entity: Entity, label: Label): void => {
    if (!label.visible || !this.#place.read(entity)) return;
    try {
      this.#drawOne(label);
    } catch (error) {
      this.guard.report(error, label, 'text', ownerOf(entity));
    }
  };

  #drawOne(label: Label): void {
    const place = this.#place;
    this.text.draw(label.text, {
      x: place.x,
      y: place.y,
      rotation: place.rotation,
      scaleX: place.scaleX,
      scaleY: place.scaleY,
      font: label.font,
      size: label.size,
      color: label.color,
      alpha: label.alpha,
      depth: label.depth,
      align: label.align,
      verticalAlign: label.verticalAlign,
      maxWidth: label.maxWidth,
      lineSpacing: label.lineSpacing,
      letterSpacing: label.letterSpacing,
      kerning: label.kerning,
      snap: label.snap,
      prefix: label.prefix,
      suffix: label.suffix,
      digits: label.digits,
      decimals: label.decimals,
    });
  }
}
