import { declarationsOf } from './declarations.js';
import { faultAt, type ShaderCode, type ShaderFault } from './shader-error.js';

export interface EntryPoints {
  readonly vertex: string | undefined;
  readonly fragment: string | undefined;
}

/**
 * Says where in an effect's own code the compiler's complaints belong.
 * @param refusal Why the pipeline was refused, which is all there is if the module itself is valid.
 */
export function compileFaults(
  effect: ShaderCode,
  { vertex, fragment }: EntryPoints,
  { messages }: GPUCompilationInfo,
  refusal: string,
): ShaderFault[] {
  const all = [...messages];
  const ownLines = effect.wgsl.split('\n').length;
  const errors = all.filter(({ type }) => type === 'error');
  if (errors.length === 0) {
    const [message] = refusal.split(/\n\s+(?:- While|at) /);
    const entry = /^(?!.*fragment input).*vertex/i.test(message) ? (vertex ?? fragment) : fragment;
    const declaration = declarationsOf(effect.wgsl).find(({ name }) => name === entry);
    return [faultAt(effect, declaration, message.trim())];
  }
  // The notes that follow an error lead back from the library to the code that called it.
  const notes = all.filter(({ type, lineNum }) => type === 'info' && lineNum <= ownLines);
  const inLibrary = errors.some(({ lineNum }) => lineNum > ownLines);
  return [...errors, ...(inLibrary ? notes : [])].map(({ message, lineNum, linePos }) => ({
    message,
    line: lineNum,
    column: linePos,
  }));
}
