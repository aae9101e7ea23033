export { DetailSettings } from '../interfaces/detail-settings.js';
export { DetailChain, type DetailLevel } from '../scene/detail/detail-chain.js';
export { detailOf, type DetailOptions } from '../scene/detail/detail-of.js';
export { LevelOfDetail, type LevelOfDetailOptions } from '../scene/detail/level-of-detail.js';
export { levelOfDetail } from './level-of-detail.js';
