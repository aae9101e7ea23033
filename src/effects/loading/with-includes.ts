import { codeOf, MortiseError } from '../../errors/mortise-error.js';
import type { Include } from '../../hlsl/preprocessor/includes.js';
import type { Files } from '../../interfaces/files.js';

/** Where included files are looked for. */
export interface IncludeSearch {
  readonly files: Files;
  /** After the including file, each of these is tried as the file that a path lies beside. */
  readonly besides: readonly string[];
}

type Answer = ReturnType<Include> | MortiseError;

/** Stops a compilation that needs a file which has not been read yet. */
class NotRead extends Error {
  constructor(
    readonly path: string,
    readonly from: string,
  ) {
    super(path);
  }
}

/**
 * Runs a synchronous compiler over asynchronous files, starting it again for each one that it
 * lacks. Only the preprocessor can tell which are needed, and only it runs more than once.
 */
export async function withIncludes<Result>(
  search: IncludeSearch,
  compile: (include: Include) => Result,
): Promise<Result> {
  const answers = new Map<string, Answer>();
  const include: Include = (path, from) => {
    const key = `${from}\n${path}`;
    if (!answers.has(key)) throw new NotRead(path, from);
    const answer = answers.get(key);
    if (answer instanceof MortiseError) throw answer;
    return answer;
  };
  for (;;) {
    try {
      return compile(include);
    } catch (thrown) {
      if (!(thrown instanceof NotRead)) throw thrown;
      answers.set(`${thrown.from}\n${thrown.path}`, await find(search, thrown));
    }
  }
}

async function find(search: IncludeSearch, wanted: NotRead): Promise<Answer> {
  let refusal: MortiseError | undefined;
  for await (const file of candidates(search, wanted)) {
    try {
      return { file, source: await search.files.read(file) };
    } catch (error) {
      // From another of the places, the path may stay within the asset roots.
      if (codeOf(error) === 'file-invalid') refusal ??= error as MortiseError;
      else if (codeOf(error) !== 'file-missing') throw error;
    }
  }
  return refusal;
}

/** The name as it is written comes first everywhere, and then in another letter case. */
async function* candidates(
  { files, besides }: IncludeSearch,
  { path, from }: NotRead,
): AsyncGenerator<string> {
  const places = [from, ...besides];
  yield* new Set(places.map((beside) => files.resolve(path, beside)));
  for (const beside of places) {
    const spelled = await files.matchCase?.(path, beside);
    if (spelled) yield files.resolve(spelled, beside);
  }
}
