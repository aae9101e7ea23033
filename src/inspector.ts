export { inspect, type InspectOptions } from './hosts/inspector/inspect.js';
export { inspection } from './hosts/inspector/inspection.js';
export type {
  EntityRow,
  FieldGroup,
  FieldValue,
  FrameSample,
  Inspector,
  MemoryUse,
  PassTiming,
  ServiceRow,
} from './interfaces/inspector.js';
