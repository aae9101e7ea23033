export { convertTexels, type ConvertTexelsOptions } from './convert-texels.js';
export { pictureOf, type PictureChoice } from './picture-of.js';
export { premultiply, unpremultiply } from './premultiply.js';
export { toPixels } from './to-pixels.js';
