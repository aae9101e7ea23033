export { decodeBlocks } from '../imaging/blocks/decode-blocks.js';
export { encodeDds, type EncodeDdsOptions } from './dds/encode-dds.js';
