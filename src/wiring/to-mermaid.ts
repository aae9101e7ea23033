import type { GraphNode, ServiceGraph } from './service-graph.js';

/**
 * Draws a graph as a Mermaid flowchart, with a box around the services of each scene.
 *
 * @example
 * console.log(toMermaid(engine.graph));
 */
export function toMermaid({ nodes }: ServiceGraph): string {
  const scenes = [...new Set(nodes.flatMap(({ scene }) => scene ?? []))];
  const boxesOf = (scene?: string): string[] =>
    nodes.filter((node) => node.scene === scene).map(box);
  return [
    'flowchart LR',
    ...boxesOf(),
    ...scenes.flatMap((scene, index) => [
      `  subgraph scene${index}["${escape(`scene: ${scene}`)}"]`,
      ...boxesOf(scene).map((line) => `  ${line}`),
      '  end',
    ]),
    ...nodes.flatMap(({ id, needs }) => needs.map((need) => `  n${id} --> n${need}`)),
  ].join('\n');
}

function box({ id, name, provider }: GraphNode): string {
  return `  n${id}["${escape(name.includes(provider) ? name : `${name}: ${provider}`)}"]`;
}

function escape(text: string): string {
  return text.replace(/["#<>&`\n]/g, (character) => `#${character.charCodeAt(0)};`);
}
