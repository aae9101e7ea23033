import { token } from 'mortise';
import type { Font, Texture, TextureLoader } from 'mortise';

export const COLORS = {
  night: 0x070914,
  card: 0x131832,
  edge: 0x283060,
  white: 0xe9edff,
  quiet: 0x9ba5cf,
  sky: 0x62d6ff,
  mint: 0x5ce8b0,
  gold: 0xffcc5c,
  coral: 0xff7a85,
  violet: 0xb08cff,
};

export const RAINBOW = [COLORS.sky, COLORS.mint, COLORS.gold, COLORS.coral, COLORS.violet];

/** A distance field of Roboto Medium. */
export const Roboto = token<Font>('Roboto');

/** What the web font's card shows. */
export interface Specimen {
  readonly font: Font;
  readonly words: string;
}
export const Specimen = token<Specimen>('Specimen');

export interface Art {
  readonly scales: Texture;
  readonly panel: Texture;
}
export const Art = token<Art>('Art');

export async function loadArt(textures: TextureLoader): Promise<Art> {
  const [scales, panel] = await Promise.all([
    textures.load('art/scales.png'),
    textures.load('art/panel.png'),
  ]);
  return { scales, panel };
}
