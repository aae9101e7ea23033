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
  /** Records that are used again each frame; the first `#count` are this frame's. */
  readonly #shown: { entity: Entity; label: Label; readonly place: Placement }[] = [];
  #count = 0;

  constructor(
    world: World,
    private readonly text: Text,
    private readonly guard: Guard,
  ) {
    this.#labels = world.query(Label);
  }

  /** Placing and drawing are two loops, because V8 would not inline both in one. */
  draw(): void {
    const shown = this.#shown;
    this.#count = 0;
    this.#labels.forEach(this.#placeOne);
    if (shown.length > this.#labels.size) shown.length = this.#labels.size;
    for (let index = 0; index < this.#count; index++) {
      const { entity, label, place } = shown[index];
      try {
        this.#drawOne(label, place);
      } catch (error) {
        this.guard.report(error, label, 'text', ownerOf(entity));
      }
    }
  }

  readonly #placeOne = (entity: Entity, label: Label): void => {
    if (!label.visible) return;
    const shown = (this.#shown[this.#count] ??= { entity, label, place: new Placement() });
    shown.entity = entity;
    shown.label = label;
    if (shown.place.read(entity)) this.#count++;
  };

  #drawOne(label: Label, place: Placement): void {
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
