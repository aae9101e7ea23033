export * from './modules/texture-tools.exports.js';
