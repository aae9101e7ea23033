import { checkLimit } from '../../errors/file-limits.js';
import type { ModelBudget } from '../model/model-budget.js';
import { invalidX } from './invalid-x.js';
import { NumberStack } from './number-stack.js';
import type { TokenKind, Tokens } from './tokens.js';
import { labelOf, typeNamed, typesWithin, type XObject } from './x-object.js';

/** Skipped with no warning, since they change nothing that is seen. */
const INERT =
  /^(template|Header|XSkinMeshHeader|VertexDuplicationIndices|KeyValuePair|ObjectMatrixComment|AnimationOptions)$/i;

const NO_NUMBERS = new Float64Array();

export interface ParsedObjects {
  readonly roots: readonly XObject[];
  /** Those at any depth, in the order of the file. */
  readonly all: readonly XObject[];
  readonly byGuid: ReadonlyMap<string, XObject>;
  readonly skippedNames: ReadonlySet<string>;
}

/** Builds the tree of known objects. It does not recurse, so no depth overflows the stack. */
export function parseObjects(
  tokens: Tokens,
  budget: ModelBudget,
  warnings: string[],
): ParsedObjects {
  const roots: XObject[] = [];
  const all: XObject[] = [];
  const open: { object: XObject; firstNumber: number }[] = [];
  const stack = new NumberStack(budget);
  const byGuid = new Map<string, XObject>();
  const skippedNames = new Set<string>();
  const fault = (problem: string, at = tokens.at) => invalidX(tokens.describe(at), problem);

  /** Names may hold spaces, or be quoted, though the format allows neither. */
  function readName(): { name: string; guid: string; stop: TokenKind } {
    const words = [];
    let guid = '';
    for (;;) {
      const kind = tokens.next();
      checkLimit(budget.limits, 'objects', words.length, 'The number of words in a name');
      if (kind === 'guid') guid = tokens.text;
      else if (kind === 'word' || kind === 'number' || kind === 'string') words.push(tokens.text);
      else return { name: words.join(' '), guid, stop: kind };
    }
  }

  function skipBody(word: string): void {
    for (let depth = 1; depth > 0;) {
      const kind = tokens.next();
      if (kind === 'end') throw fault(`the file ends inside ${word}`);
      if (kind === '{') depth++;
      if (kind === '}') depth--;
    }
  }

  function openObject(parent?: XObject): void {
    const { text: word, at } = tokens;
    const { name, guid, stop } = readName();
    if (stop === 'end') throw fault('the file ends too soon');
    if (stop !== '{') {
      throw fault(`"${word.slice(0, 40)}" is neither a number nor the start of an object`, at);
    }
    const type = typeNamed(word);
    if (!type || !typesWithin(parent?.type).includes(type)) {
      skipBody(word);
      if (word !== 'template') skippedNames.add(name);
      if (!INERT.test(word)) {
        warnings.push(`${word}${parent ? ` in a ${parent.type}` : ''} is ignored.`);
      }
      return;
    }
    const object: XObject = { type, name, at, numbers: NO_NUMBERS, strings: [], children: [] };
    if (guid) byGuid.set(guid, object);
    (parent?.children ?? roots).push(object);
    all.push(object);
    open.push({ object, firstNumber: stack.length });
    checkLimit(budget.limits, 'nesting', open.length, 'The depth of its objects');
  }

  function readReference(parent: XObject): void {
    const { at } = tokens;
    const { name, guid, stop } = readName();
    if (stop !== '}') throw fault(`a reference in ${labelOf(parent)} is not closed`);
    parent.children.push({ type: 'reference', name, guid, at });
  }

  for (let kind = tokens.next(); kind !== 'end'; kind = tokens.next()) {
    if (kind === 'separator') continue;
    const parent = open.at(-1)?.object;
    if (kind !== 'number' && kind !== '}') budget.objects(1, 'objects, references and strings');
    if (kind === 'word') openObject(parent);
    else if (!parent) throw fault('an object should start');
    else if (kind === 'number') tokens.pushNumbers(stack);
    else if (kind === 'string') parent.strings.push(tokens.text);
    else if (kind === 'guid') byGuid.set(tokens.text, parent);
    else if (kind === '{') readReference(parent);
    else if (kind === '}') parent.numbers = stack.popFrom(open.splice(-1)[0].firstNumber);
    else throw fault(`${labelOf(parent)} holds a token that belongs in a template`);
  }
  const unclosed = open.at(-1)?.object;
  if (unclosed) throw fault(`the file ends inside ${labelOf(unclosed)}`);
  return { roots, all, byGuid, skippedNames };
}
