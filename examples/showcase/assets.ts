import { token } from 'mortise';
import type { Font, Prefab, Texture } from 'mortise';

export const FoxModel = token<Prefab>('FoxModel');
export const Lettering = token<Font>('Lettering');
export const Sky = token<Texture>('Sky');
