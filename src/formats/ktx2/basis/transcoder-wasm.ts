// The build replaces this module with one that holds the data URL itself (scripts/embed-basis.js),
// so that no bundler or host has a file to find, and a game does not install `three`.
import inlined from 'three/examples/jsm/libs/basis/basis_transcoder.wasm?url&inline';

/** Binomial's Basis Universal transcoder, as a data URL. */
export const transcoderWasm: string = inlined;
