/**
 * The gallery's cards, in order. To add an example, add its entry here and a folder that holds
 * `index.html`, `main.ts`, `game.ts` (which exports `game`), `thumbnail.jpg` and any `art/`.
 *
 * `maxScriptKiB` is the most gzipped script that its page may load. The tests hold it to that.
 */
export const catalog = [
  {
    folder: 'shooter',
    title: 'Nova Raid',
    summary: 'An arcade shooter with waves, pick-ups and a mothership. Keys, gamepad or touch.',
    topics: ['Scenes', 'Entity factories', 'Queries', 'Input maps'],
    maxScriptKiB: 72,
  },
  {
    folder: 'plugin',
    title: 'Lotus pond',
    summary: 'A plugin adds ripples of light with its own shader. Use them to light the flowers.',
    topics: ['Modules', 'Render passes', 'WGSL'],
    maxScriptKiB: 54,
  },
  {
    folder: 'sprite-stress',
    title: 'Sprite stress',
    summary: 'Thousands of sprites from eight textures, by ordinary calls, in one GPU draw.',
    topics: ['SpriteBatch', 'Decorators'],
    maxScriptKiB: 54,
  },
  {
    folder: 'hello-sprite',
    title: 'Hello, sprite',
    summary: 'The smallest whole program: one texture, one entity, one script. Start here.',
    topics: ['Wiring', 'Textures'],
    maxScriptKiB: 50,
  },
];
