import { FILTERS, type ResampleFilter } from '../../imaging/resample/filter-taps.js';
import type { ResampleOptions } from '../../imaging/resample/resample-options.js';
import type { Arguments, Command } from '../command.js';
import { choiceOption, listed, numberOption } from '../option-values.js';

const FILTER_NAMES = Object.keys(FILTERS) as ResampleFilter[];
const EDGES = ['wrap', 'mirror'] as const;
type Edge = (typeof EDGES)[number];

// prettier-ignore
export function filterOptions(filter: string, edge: Edge): Command['options'] {
  return {
    filter: { value: 'FILTER', help: `${listed(FILTER_NAMES)} (default: ${filter})` },
    edge: { value: 'EDGE', help: `What lies beyond the edges: ${listed(EDGES)} (default: ${edge})` },
    'edge-u': { value: 'EDGE', help: 'The same, for the left and right alone' },
    'edge-v': { value: 'EDGE', help: 'The same, for the top and bottom alone' },
    'edge-w': { value: 'EDGE', help: "The same, for a volume's ends alone" },
    'alpha-cutoff': { value: 'ALPHA', help: 'Keep the coverage of an alpha test at this value' },
  };
}

export function readFiltering(options: Arguments['options'], usualEdge: Edge): ResampleOptions {
  const edge = choiceOption(options, 'edge', EDGES) ?? usualEdge;
  const [edgeU, edgeV, edgeW] = ['u', 'v', 'w'].map(
    (axis) => choiceOption(options, `edge-${axis}`, EDGES) ?? edge,
  );
  const isCutoff = (value: number): boolean => value > 0 && value <= 1;
  return {
    filter: choiceOption(options, 'filter', FILTER_NAMES),
    ...{ edgeU, edgeV, edgeW },
    alphaCutoff: numberOption(options, 'alpha-cutoff', 'above 0 and at most 1', isCutoff),
    dither: !!options.dither,
  };
}
