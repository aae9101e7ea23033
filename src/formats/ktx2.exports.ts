export { encodePng } from './png/encode-png.js';
