import { token, type Texture, type TextureLoader } from 'mortise';

export type Art = Readonly<Record<'ship' | 'star', Texture>>;
export const Art = token<Art>('Art');

export async function loadArt(textures: TextureLoader): Promise<Art> {
  const [ship, star] = await Promise.all([
    textures.load('ship.png', { mips: true }),
    textures.load('star.png', { mips: true }),
  ]);
  return { ship, star };
}
