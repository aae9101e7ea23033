export const description = 'a thousand live particles and a million, moved and drawn on the GPU';
export const engines = ['mortise-thousand', 'mortise-thousand-waiting', 'mortise-million'];
// The pictures differ on purpose. Neither may be blank.
export const pictureTolerance = Infinity;
