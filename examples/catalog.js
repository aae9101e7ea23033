/**
 * The gallery's cards, in order. To add an example, add its entry here and a folder that holds
 * `index.html`, `main.ts`, `game.ts` (which exports `game`), `thumbnail.jpg` and any `art/`.
 *
 * `maxScriptKiB` is the most gzipped script that its page may load as it starts.
 * The tests hold it to that.
 */
export const catalog = [
  {
    folder: 'showcase',
    title: 'Last Light',
    summary: 'A whole game: gather five crystals and light the beacon. Keys, gamepad or touch.',
    topics: ['Physics', 'Animation', 'Audio', 'Saves', 'Replay'],
    // Rapier is a script of its own, of 1.6 MiB, and is not counted.
    maxScriptKiB: 275,
  },
  {
    folder: 'many-lights',
    title: 'Many lights',
    summary:
      'Fly through a temple lit by 400 moving lights, with shadows from the sun and three spots.',
    topics: ['Lights', 'Shadows', 'Bloom', 'FXAA'],
    maxScriptKiB: 97,
  },
  {
    folder: 'fireworks',
    title: 'Fireworks',
    summary: 'Shells rise and burst into sparks and trails, all on the GPU. Click to launch one.',
    topics: ['Particles', 'Sub-emitters', 'Bloom'],
    maxScriptKiB: 117,
  },
  {
    folder: 'radiance',
    title: 'Radiance transfer',
    summary: 'Soft shadows and bounced colour under a turning sky, baked in the page by workers.',
    topics: ['Spherical harmonics', 'Baking', 'Superclusters'],
    maxScriptKiB: 130,
  },
  {
    folder: 'fx-editor',
    title: 'Live .fx editor',
    summary: 'Type Direct3D 9 or 10 HLSL and watch it run, with errors shown where they are.',
    topics: ['HLSL', 'Geometry shaders', 'Annotations'],
    maxScriptKiB: 165,
  },
  {
    folder: 'shooter',
    title: 'Nova Raid',
    summary: 'An arcade shooter with waves, pick-ups and a mothership. Keys, gamepad or touch.',
    topics: ['Scenes', 'Entity factories', 'Queries', 'Input maps'],
    maxScriptKiB: 104,
  },
  {
    folder: 'strategy',
    title: 'Strategy',
    summary: '10,000 soldiers on a Tiled map, in two draws. Select some, and march them to battle.',
    topics: ['Tile maps', 'Atlases', '2D camera', 'Shapes'],
    maxScriptKiB: 104,
  },
  {
    folder: 'character',
    title: 'Character',
    summary: 'Blend a fox from standing to running, while it waves, smiles and leaves footprints.',
    topics: ['Blending', 'Layers', 'Morphs', 'Root motion'],
    maxScriptKiB: 116,
  },
  {
    folder: 'crowd',
    title: 'Crowd',
    summary: '300 skinned foxes, each at its own clip and time, in three draws and with shadows.',
    topics: ['Skinning', 'Instancing', 'Shadows'],
    maxScriptKiB: 116,
  },
  {
    folder: 'model-viewer',
    title: 'Model viewer',
    summary:
      'Drop in a glTF, COLLADA, .x or OBJ model, or an HDR sky. See it lit, and play its clips.',
    topics: ['Importers', 'Clips', 'Environment', 'Wrappers'],
    maxScriptKiB: 128,
  },
  {
    folder: 'texture-lab',
    title: 'Texture lab',
    summary: 'Fill a texture on the GPU, light its normal map, compare filters and hide a UV seam.',
    topics: ['Fills', 'Normal maps', 'Mips', 'Gutters'],
    maxScriptKiB: 126,
  },
  {
    folder: 'many-objects',
    title: 'Many objects',
    summary: '10,000 ordinary entities in four draws. Hover, click, or drag a rectangle to select.',
    topics: ['Instancing', 'Picking'],
    maxScriptKiB: 117,
  },
  {
    folder: 'shapes-and-text',
    title: 'Shapes and text',
    summary: 'Every line, shape and kind of font on one sheet, sharp at any size.',
    topics: ['Lines', 'Polygons', 'Fonts', 'Lines3D'],
    maxScriptKiB: 129,
  },
  {
    folder: 'terrain',
    title: 'Terrain',
    summary: 'An island whose detail follows the camera, with no cracks. Click to plant a flag.',
    topics: ['Terrain', 'Level of detail', 'Picking'],
    maxScriptKiB: 115,
  },
  {
    folder: 'detail-field',
    title: 'Level of detail',
    summary:
      'Nine hundred pawns pick their own detail and morph between levels, in one draw for each level.',
    topics: ['Level of detail', 'Instancing'],
    maxScriptKiB: 107,
  },
  {
    folder: 'detail',
    title: 'Progressive mesh',
    summary: 'Slide a knot from 9,216 triangles down to 150, and watch its wireframe thin.',
    topics: ['Geometry', 'Simplification'],
    maxScriptKiB: 104,
  },
  {
    folder: 'patches',
    title: 'Patches',
    summary:
      'A vase, a knot, a lotus and a pearl from a few control points, finer as you come near.',
    topics: ['Tessellation', 'Splines', 'N-patches'],
    maxScriptKiB: 114,
  },
  {
    folder: 'stock-effects',
    title: 'Stock effects',
    summary: 'Basic, AlphaTest, DualTexture, EnvironmentMap, NormalMap and PBR, side by side.',
    topics: ['Materials', 'Fog', 'Cube maps'],
    maxScriptKiB: 102,
  },
  {
    folder: 'custom-effect',
    title: 'Custom effects',
    summary: 'Your own WGSL on instanced meshes, on sprites and over the whole picture.',
    topics: ['WGSL', 'Techniques', 'Post effects'],
    maxScriptKiB: 147,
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
  {
    folder: 'hello-gltf',
    title: 'Hello, glTF',
    summary: 'The smallest 3D program: it loads a model, and turns it in front of a camera.',
    topics: ['Models', 'Cameras'],
    maxScriptKiB: 110,
  },
];
