import { MortiseError } from '../../errors/mortise-error.js';

const MOST_LEVELS = 200;

/**
 * `JSON.stringify`, except that `JSON.parse` gives back exactly the value: it keeps −0, and refuses
 * what JSON would drop or change.
 *
 * @param what What errors call the value.
 */
export function plainJson(root: unknown, what: string): string {
  const holders: object[] = [];
  const keys: (string | number)[] = [];
  const refuse = (problem: string): never => {
    const path = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    const advice = 'Use only null, booleans, finite numbers, strings, arrays and plain objects';
    throw new MortiseError('invalid-argument', `${what}: value${path} ${problem}. ${advice}.`);
  };

  const writeMember = (key: string | number, member: unknown): string => {
    keys.push(key);
    const text = write(member);
    keys.pop();
    return text;
  };

  const writeObject = (value: object): string => {
    const isArray = Array.isArray(value);
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (!prototype) refuse('has no prototype');
    // By shape, so that values from another frame or a test runner's sandbox pass.
    const isPlain = isArray ? Array.isArray(prototype) : Object.getPrototypeOf(prototype) === null;
    if (!isPlain) refuse(`is an instance of ${value.constructor.name || 'a class'}`);

    const members = isArray
      ? Array.from(value, (item, index) => writeMember(index, item))
      : Object.entries(value).map(
          ([key, member]) => `${JSON.stringify(key)}:${writeMember(key, member)}`,
        );
    if (Reflect.ownKeys(value).length !== members.length + Number(isArray)) {
      refuse('has a symbol, hidden or extra property');
    }
    return isArray ? `[${members.join()}]` : `{${members.join()}}`;
  };

  const write = (value: unknown): string => {
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) refuse(`is ${value}`);
      return Object.is(value, -0) ? '-0' : String(value);
    }
    if (value === null || typeof value === 'string' || typeof value === 'boolean') {
      return JSON.stringify(value);
    }
    if (typeof value !== 'object') {
      return refuse(value === undefined ? 'is undefined' : `is a ${typeof value}`);
    }
    if (holders.includes(value)) refuse('contains itself');
    if (holders.push(value) > MOST_LEVELS) refuse(`is more than ${MOST_LEVELS} levels deep`);
    const text = writeObject(value);
    holders.pop();
    return text;
  };
  return write(root);
}
