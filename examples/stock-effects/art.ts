import { token } from 'mortise';
import type { CubeTexture, Texture, TextureLoader } from 'mortise';

export type Art = Readonly<
  Record<'bricks' | 'brickNormals' | 'leaves' | 'tiles' | 'windowLight' | 'poolOfLight', Texture>
>;

export const Art = token<Art>('Art');
export const Panorama = token<CubeTexture>('Panorama');

export async function loadArt(textures: TextureLoader): Promise<Art> {
  const load = (name: string, data = false): Promise<Texture> =>
    textures.load(`art/${name}.png`, { mips: true, data });
  const [bricks, brickNormals, leaves, tiles, windowLight, poolOfLight] = await Promise.all([
    load('bricks'),
    load('brick-normals', true),
    load('leaves'),
    load('tiles'),
    load('window-light'),
    load('pool-of-light'),
  ]);
  return { bricks, brickNormals, leaves, tiles, windowLight, poolOfLight };
}
