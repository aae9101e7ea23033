import { token, type Font, type Texture, type TextureLoader } from 'mortise';

const NAMES = [
  ...(['ship', 'drone', 'weaver', 'diver', 'gunship', 'mothership'] as const),
  ...(['bolt', 'orb', 'flame', 'spark', 'ring', 'power', 'shield', 'life'] as const),
  'nebula' as const,
];

export type ArtName = (typeof NAMES)[number];
export type Art = Readonly<Record<ArtName, Texture>>;
export const Art = token<Art>('Art');

/** Capitals and digits, as a distance field: one small picture is sharp at every size. */
export const Lettering = token<Font>('Lettering');

export async function loadArt(textures: TextureLoader): Promise<Art> {
  // With mips, because the field is usually shown smaller than the art was painted.
  const load = async (name: ArtName): Promise<[ArtName, Texture]> => [
    name,
    await textures.load(`art/${name}.png`, { mips: true }),
  ];
  return Object.fromEntries(await Promise.all(NAMES.map(load))) as Art;
}
