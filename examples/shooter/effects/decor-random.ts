import { token, type Random } from 'mortise';

/** A fork of `Random` for what is only looked at, so that changing a spark changes no game. */
export const DecorRandom = token<Random>('DecorRandom');
