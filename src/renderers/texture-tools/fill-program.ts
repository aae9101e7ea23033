import { compileFaults } from '../../effects/linking/compile-faults.js';
import { blankComments, declarationsOf } from '../../effects/linking/declarations.js';
import { linkWgsl } from '../../effects/linking/link-wgsl.js';
import { faultAt, shaderError, type ShaderCode } from '../../effects/linking/shader-error.js';
import { invalidArgument, type MortiseError } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { FillCode } from '../../interfaces/texture-tools.js';

export const ENTRY_POINTS = { vertex: 'mortiseVertex', fragment: 'mortiseFragment' };

const USE = 'texture fill';
const SIGNATURE = /\bfn\s+([^\s(]+)\s*\(([^{]*)/g;

/** A user's function as a whole shader, in which its lines keep their numbers. */
export class FillProgram {
  readonly wgsl: string;
  readonly #code: ShaderCode;
  readonly #entry: string;
  /** Where the function's name is. */
  readonly #offset: number;

  constructor(label: string, given: string | FillCode, library: string) {
    const code = typeof given === 'string' ? { wgsl: given } : given;
    if (typeof (Object(code) as Partial<FillCode>).wgsl !== 'string') {
      throw invalidArgument(`The code of "${label}"`, 'WGSL, or { wgsl }', typeof given);
    }
    checkOptionNames("a fill's code", code, ['wgsl', 'entry', 'file']);
    const { entry = 'fill', file = `${label}.wgsl` } = code;
    // One kind of line end, so that the compiler counts lines as an editor does.
    const text = code.wgsl.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    this.#code = { name: label, wgsl: text, source: { file, text } };
    this.#entry = entry;

    const found = [...blankComments(text).matchAll(SIGNATURE)].find(([, name]) => name === entry);
    if (!found) {
      const fault = faultAt(
        this.#code,
        undefined,
        `there is no function "${entry}". ${this.#form}`,
      );
      throw shaderError(this.#code, [fault], USE);
    }
    this.#offset = found.index + found[0].indexOf(entry, 'fn'.length);
    const wgsl = `${text}\n${fragmentFor(entry, found[2])}`;
    this.wgsl = linkWgsl({ ...this.#code, wgsl }, library, [ENTRY_POINTS.vertex]).wgsl;
  }

  /** @param refusal Why the pipeline was refused. */
  failure(info: GPUCompilationInfo, refusal: string): MortiseError {
    const code = this.#code;
    const callLine = code.wgsl.split('\n').length + 1;
    const entries = { vertex: undefined, fragment: this.#entry };
    // The line that calls the function is not the user's, though its faults are.
    const faults = compileFaults(code, entries, info, refusal).map((fault) => {
      if (fault.line !== callLine) return fault;
      if (isUnfinished(code.wgsl)) {
        return faultAt(
          code,
          code.wgsl.trimEnd().length,
          `the code ends too soon: ${fault.message}`,
        );
      }
      return faultAt(code, this.#offset, `${fault.message.split('\n')[0]}. ${this.#form}`);
    });
    return shaderError(code, faults, USE);
  }

  get #form(): string {
    return `A fill is fn ${this.#entry}(position: vec3f, texelSize: vec3f) -> vec4f`;
  }
}

/** One line, which passes the function as much as it takes. */
function fragmentFor(entry: string, signature: string): string {
  const [parameters, result = ''] = signature.split('->');
  const inputs = parameters
    .split(':')
    .slice(1, 4)
    .map(
      (type, at) => `t.${['position', 'size', 'place'][at]}${/^\s*vec2/.test(type) ? '.xy' : ''}`,
    );
  const call = `${entry}(${inputs.join(', ')})`;
  const color = /^\s*vec3/.test(result) ? `vec4f(${call}, 1)` : call;
  const head = `@fragment fn ${ENTRY_POINTS.fragment}(s: MortiseStroke) -> @location(0) vec4f`;
  return `${head} { let t = mortiseTexel(s); return mortiseStore(${color}); }`;
}

function isUnfinished(wgsl: string): boolean {
  const last = declarationsOf(wgsl).at(-1);
  return /[^\s;]/.test(blankComments(wgsl).slice(last ? last.start + last.text.length : 0));
}
