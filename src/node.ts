export { diskFiles } from './hosts/node/disk-files.js';
export { diskSaves } from './hosts/node/disk-saves.js';
export { expectPicture, type ExpectPictureOptions } from './hosts/node/expect-picture.js';
export { nodeHost, type NodeHost, type NodeHostOptions } from './hosts/node/node-host.js';
