/** Red, green and blue, from 0 to 1. Setting one copies it. */
export type Rgb = ArrayLike<number>;

/** One of the three directional lights of a stock effect. */
export interface EffectLight {
  enabled: boolean;
  /** The way that the light travels, in world space. It is used as given, so give it length 1. */
  direction: ArrayLike<number>;
  diffuseColor: Rgb;
  specularColor: Rgb;
}

/** An effect that carries its own lights. */
export interface EffectLights {
  ambientLightColor: Rgb;
  readonly lights: readonly [EffectLight, EffectLight, EffectLight];
  /** Turns lighting on, with a key, a fill and a back light. */
  enableDefaultLighting(): this;
}

/** An effect with linear fog, by distance ahead of the camera. */
export interface EffectFog {
  fogEnabled: boolean;
  fogColor: Rgb;
  /** Where the fog begins, and where it hides everything. If they are equal, it hides everything. */
  fogStart: number;
  fogEnd: number;
}

/** An effect that holds bones of its own. */
export interface EffectSkinning {
  /** How many of a vertex's bones count: 4 at first. The weights are not scaled to make up. */
  weightsPerVertex: 1 | 2 | 4;
  /** Copies any number of 4×4 matrices, given in a list or end to end. Other bones are identity. */
  setBoneTransforms(matrices: ArrayLike<number> | readonly ArrayLike<number>[]): this;
  /** Makes every bone identity, as they are at first. */
  resetBoneTransforms(): this;
}
