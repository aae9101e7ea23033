export const description =
  'entities with a script and a sprite are spawned by a factory, updated once and destroyed';
export const engines = ['mortise', 'floor'];
export const notDrawing = ['mortise', 'floor'];
export const sizes = [25_000, 50_000, 100_000, 200_000, 400_000];
