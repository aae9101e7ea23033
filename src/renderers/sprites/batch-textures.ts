import type { Texture } from '../../interfaces/texture.js';
import { checkTexture } from './check-texture.js';

/** The textures of a batch, numbered in order of first use. */
export class BatchTextures {
  count = 0;
  /** The numbers run on from batch to batch, so that nothing remembered from an old one can match. */
  firstNumber = 1;
  readonly #list: (Texture | undefined)[] = [];
  readonly #numbers = new WeakMap<Texture, { value: number }>();

  at(index: number): Texture {
    return this.#list[index] as Texture;
  }

  numberOf(texture: Texture): number {
    const number = this.#numbers.get(texture) ?? this.#meet(texture);
    if (number.value < this.firstNumber) {
      number.value = this.firstNumber + this.count;
      this.#list[this.count++] = texture;
    }
    return number.value;
  }

  clear(): void {
    this.#list.fill(undefined, 0, this.count);
    this.firstNumber += this.count;
    this.count = 0;
  }

  #meet(texture: Texture): { value: number } {
    checkTexture(texture);
    const number = { value: 0 };
    this.#numbers.set(texture, number);
    return number;
  }
}
