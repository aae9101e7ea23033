import type { EffectLight, EffectLights, Rgb } from '../../interfaces/effect-capabilities.js';
import type { Material, MaterialPass } from '../../interfaces/material.js';
import type { ConstantParameter } from '../../interfaces/shader-effect.js';
import { ClassicEffect } from './classic-effect.js';
import type { StockParameter, StockParameters } from './stock-effect.js';

const BLACK = [0, 0, 0];
const KEY_COLOR = [1, 0.9607844, 0.8078432];
const BACK_COLOR = [0.3231373, 0.3607844, 0.3937255];

/** XNA's rig: direction, diffuse and specular colour. */
const DEFAULT_RIG = [
  [[-0.5265408, -0.5735765, -0.6275069], KEY_COLOR, KEY_COLOR],
  [[0.7198464, 0.3420201, 0.6040227], [0.9647059, 0.7607844, 0.4078432], BLACK],
  [[0.4545195, -0.7660444, 0.4545195], BACK_COLOR, BACK_COLOR],
];
const DEFAULT_AMBIENT = [0.05333332, 0.09882354, 0.1819608];

const LIGHT_NAMES = [0, 1, 2].map((index) => ({
  direction: `light${index}Direction`,
  enabled: `light${index}Enabled`,
  diffuse: `light${index}DiffuseColor`,
  specular: `light${index}SpecularColor`,
}));

export const LIT_PARAMETERS: StockParameters = {
  biasedNormals: false,
  emissiveColor: BLACK,
  ambientLightColor: BLACK,
  ...Object.fromEntries(
    LIGHT_NAMES.flatMap((names, index): [string, StockParameter][] => [
      [names.direction, [0, -1, 0]],
      [names.enabled, index === 0 ? 1 : 0],
      [names.diffuse, [1, 1, 1]],
      [names.specular, BLACK],
    ]),
  ),
};

/** A stock effect with three directional lights of its own. */
export abstract class LitEffect extends ClassicEffect implements EffectLights {
  declare emissiveColor: Rgb;
  declare ambientLightColor: Rgb;
  /** Whether the mesh's normals are stored from 0 to 1, to be read as 2n − 1. */
  declare biasedNormals: boolean;

  /** Only the first is enabled at first. It is white, shines down, and has no specular colour. */
  readonly lights = [
    new StockLight(this, LIGHT_NAMES[0]),
    new StockLight(this, LIGHT_NAMES[1]),
    new StockLight(this, LIGHT_NAMES[2]),
  ] as EffectLights['lights'];

  /** Where each light's switch and specular colour are among the constants. */
  readonly #words = LIGHT_NAMES.flatMap(({ enabled, specular }) => [enabled, specular]).map(
    (name) => (this.effect.parameters.get(name) as ConstantParameter).offset,
  );
  #lightsUsed = -1;

  /**
   * Like XNA, it has shorter shaders for one light, and for none with a specular colour.
   * @internal
   */
  override get passes(): readonly MaterialPass[] {
    const words = this.constants;
    let used = 0;
    for (let light = 0; light < 3; light++) {
      if (words[this.#words[light * 2]] === 0) continue;
      const specular = this.#words[light * 2 + 1];
      if (light > 0) used |= 1;
      if (words[specular] | words[specular + 1] | words[specular + 2]) used |= 2;
    }
    if (used !== this.#lightsUsed) {
      this.#lightsUsed = used;
      this.changeVariant('moreLights', used & 1);
      this.changeVariant('glints', used >> 1);
    }
    return super.passes;
  }

  enableDefaultLighting(): this {
    this.ambientLightColor = DEFAULT_AMBIENT;
    DEFAULT_RIG.forEach(([direction, diffuseColor, specularColor], index) => {
      Object.assign(this.lights[index], { enabled: true, direction, diffuseColor, specularColor });
    });
    return this;
  }

  /** @internal */
  protected get isLit(): boolean {
    return this.effect.parameters.has('lightingEnabled') ? !!this.get('lightingEnabled') : true;
  }

  /** @internal */
  protected override attributesNeeded(): string[] {
    return [...super.attributesNeeded(), ...(this.isLit ? ['normal'] : [])];
  }
}

class StockLight implements EffectLight {
  readonly #material: Material;
  readonly #names: (typeof LIGHT_NAMES)[number];

  constructor(material: Material, names: (typeof LIGHT_NAMES)[number]) {
    this.#material = material;
    this.#names = names;
  }

  get enabled(): boolean {
    return this.#material.get(this.#names.enabled) !== 0;
  }
  set enabled(enabled: boolean) {
    this.#material.set(this.#names.enabled, enabled);
  }

  get direction(): ArrayLike<number> {
    return this.#material.get(this.#names.direction) as ArrayLike<number>;
  }
  set direction(direction: ArrayLike<number>) {
    this.#material.set(this.#names.direction, direction);
  }

  get diffuseColor(): Rgb {
    return this.#material.get(this.#names.diffuse) as Rgb;
  }
  set diffuseColor(color: Rgb) {
    this.#material.set(this.#names.diffuse, color);
  }

  get specularColor(): Rgb {
    return this.#material.get(this.#names.specular) as Rgb;
  }
  set specularColor(color: Rgb) {
    this.#material.set(this.#names.specular, color);
  }
}
