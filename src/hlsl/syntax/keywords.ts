const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

const MODIFIER_LIST = `
  const static uniform extern volatile inline groupshared in out inout row_major column_major
  nointerpolation
`;

export const MODIFIERS = words(MODIFIER_LIST);

/** Modifiers before a type, and plain names anywhere else. */
export const CONTEXTUAL_MODIFIERS = words(`
  shared precise export linear centroid noperspective sample point line triangle lineadj triangleadj
`);

/** Words that are part of a type, but not its name. */
export const TYPE_PREFIXES = words('struct unsigned unorm snorm');

/** Words that can name nothing. */
export const RESERVED = words(`
  ${MODIFIER_LIST} struct unsigned unorm snorm typedef cbuffer tbuffer register packoffset
  if else for while do switch case default break continue return discard true false
  void bool int uint half float double
`);

/** What later shader models, or C++, begin with these words. */
export const UNSUPPORTED: ReadonlyMap<string, string> = new Map([
  ['class', 'use a struct and plain functions'],
  ['interface', 'choose among functions with a uniform parameter'],
  ['namespace', 'move its contents to the top level'],
  ['template', 'write an overload for each type'],
  ['enum', 'use static const int'],
  ['union', 'use a struct'],
  ['using', 'use typedef'],
  ['goto', 'use a loop or an if'],
]);
