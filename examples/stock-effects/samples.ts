import {
  AlphaTestEffect,
  BasicEffect,
  DualTextureEffect,
  EnvironmentMapEffect,
  linearRgb,
  Mesh,
  NormalMapEffect,
  PbrEffect,
  rgb,
} from 'mortise';
import type { MeshPart, Texture } from 'mortise';
import { createBox, createSphere, createTorus } from 'mortise/geometry';
import type { Art } from './art.js';
import { lightMapped } from './light-mapped.js';

export interface Sample extends MeshPart {
  readonly label: string;
}

/** One of each stock effect, on a shape that shows it off. */
export function createSamples(art: Art, panorama: Texture): Sample[] {
  const ball = new Mesh(createSphere({ radius: 0.7, segments: 48, rings: 24 }));
  // Coarse, so that lighting for each vertex and for each pixel look different.
  const coarseBall = new Mesh(createSphere({ radius: 0.7, segments: 16, rings: 10 }));
  const box = createBox();
  const plastic = { diffuseColor: rgb(0x3d8cff), specularPower: 40 };

  return [
    {
      label: 'Basic, per vertex',
      mesh: coarseBall,
      material: new BasicEffect(plastic).enableDefaultLighting(),
    },
    {
      label: 'Basic, per pixel',
      mesh: coarseBall,
      material: new BasicEffect({ ...plastic, perPixelLighting: true }).enableDefaultLighting(),
    },
    {
      label: 'AlphaTest',
      mesh: ball,
      material: new AlphaTestEffect({
        texture: art.leaves,
        referenceAlpha: 128,
        state: { cull: 'none' },
      }),
    },
    {
      label: 'DualTexture',
      mesh: lightMapped(box, 1),
      material: new DualTextureEffect({ texture: art.bricks, texture2: art.windowLight }),
    },
    {
      label: 'EnvironmentMap',
      mesh: ball,
      material: new EnvironmentMapEffect({
        environmentMap: panorama,
        fresnelFactor: 0,
        perPixelLighting: true,
      }).enableDefaultLighting(),
    },
    {
      label: 'NormalMap',
      mesh: new Mesh(box),
      material: new NormalMapEffect({
        texture: art.bricks,
        normalMap: art.brickNormals,
        specularColor: rgb(0x808080),
      }).enableDefaultLighting(),
    },
    {
      label: 'PBR',
      mesh: new Mesh(
        createTorus({ radius: 0.52, tubeRadius: 0.24, segments: 48, tubeSegments: 24 }),
      ),
      material: new PbrEffect({ baseColor: linearRgb(0xffcf70), metallic: 1, roughness: 0.25 }),
    },
  ];
}
