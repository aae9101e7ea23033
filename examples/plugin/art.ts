import { token, type Texture, type TextureLoader } from 'mortise';

export type Art = Readonly<Record<'water' | 'pad' | 'lotus', Texture>>;
export const Art = token<Art>('Art');

export async function loadArt(textures: TextureLoader): Promise<Art> {
  const [water, pad, lotus] = await Promise.all([
    textures.load('art/water.png'),
    textures.load('art/pad.png', { mips: true }),
    textures.load('art/lotus.png', { mips: true }),
  ]);
  return { water, pad, lotus };
}

export const COLORS = [0x55d8ff, 0xff78c8, 0xffcf68, 0xa890ff, 0x68ffc4];
