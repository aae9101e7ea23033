// Fetched only by a player who asks for the inspector.
import { recording } from 'mortise';
import type { Engine } from 'mortise';
import { inspect, inspection } from 'mortise/inspector';

export const modules = [inspection, recording];

export function openInspector(engine: Engine): void {
  inspect(engine, { open: true });
}
