import { extname } from 'node:path';
import { MortiseError } from '../../../errors/mortise-error.js';
import { convertTexels } from '../../../imaging/convert-texels.js';
import { includeOptions, readDefines } from '../../fx/include-options.js';
import { listed, listOption, textOption } from '../../option-values.js';
import type { FillRunner } from '../../texture/fill/fill-request.js';
import { readLayout, readParameters, shapeOptions } from '../../texture/fill/fill-options.js';
import { ditherOption } from '../../texture/output.js';
import { textureCommand } from '../../texture/texture-command.js';

interface Language {
  readonly extensions: readonly string[];
  /** Only when it is needed, so that nothing else waits for the engine or needs Dawn. */
  load(): Promise<FillRunner>;
}

const LANGUAGES: readonly Language[] = [
  {
    extensions: ['.wgsl'],
    load: async () => (await import('../../texture/fill/run-wgsl.js')).runWgsl,
  },
  {
    extensions: ['.hlsl', '.fx'],
    load: async () => (await import('../../texture/fill/run-hlsl.js')).runHlsl,
  },
  {
    extensions: ['.js', '.mjs', '.cjs'],
    load: async () => (await import('../../texture/fill/run-module.js')).runModule,
  },
];

export const fill = textureCommand({
  name: 'fill',
  summary: 'Make a texture from a function, in WGSL, HLSL or JavaScript',
  details: [
    'IN is WGSL or HLSL, which need the webgpu package, or a JavaScript module, which is run:',
    '  fn fill(uv: vec2f) -> vec4f { return vec4f(uv, 0, 1); }',
    '  float4 fill(float2 uv : POSITION) : COLOR { return float4(uv, 0, 1); }',
    '  export default ([u, v]) => [u, v, 0, 1];',
  ].join('\n'),
  verb: 'fill from',
  progress: 'Filling…',
  options: {
    ...shapeOptions,
    entry: { value: 'NAME', help: 'The function (default: fill, or the default export)' },
    parameters: { value: 'JSON', help: 'The parameters of a shader, as in \'{"time": 2}\'' },
    ...includeOptions,
    srgb: { help: "Mark the function's values as sRGB in a DDS file" },
    ...ditherOption,
  },

  plan(options, { format = 'rgba8unorm', dither }) {
    const request = {
      layout: readLayout(options),
      format: dither ? 'rgba32float' : format,
      entry: textOption(options, 'entry'),
      parameters: readParameters(options),
      defines: readDefines(options),
      folders: listOption(options, 'include'),
    };
    return async (job) => {
      const run = await languageOf(job.path).load();
      const texture = convertTexels(await run(job, request), { format, dither });
      return { ...texture, srgb: !!options.srgb };
    };
  },
});

function languageOf(path: string): Language {
  const extension = extname(path).toLowerCase();
  const language = LANGUAGES.find(({ extensions }) => extensions.includes(extension));
  if (language) return language;
  const known = listed(LANGUAGES.flatMap(({ extensions }) => extensions));
  throw new MortiseError('format-unsupported', `The name of a fill's code must end in ${known}.`);
}
