// A scene is a folder of bench/scenes. Its scene.js is loaded by Node too, and exports:
//   description        one line
//   engines            names; NAME.js exports `async setUp(canvas, size)`, giving { frame, drain }
//   notDrawing         optional: the engines that have no picture to compare
//   sizes              optional: runs the scene once for each size, as FOLDER-SIZE
//   large              optional: { size, engines }, for a second scene named large-FOLDER
//   pictureTolerance   optional: see pictures.js
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const scenesUrl = new URL('../scenes/', import.meta.url);
const fileUrl = (folder, name) => new URL(`${folder}/${name}.js`, scenesUrl);

export async function loadScenes() {
  const folders = readdirSync(scenesUrl).filter((folder) => existsSync(fileUrl(folder, 'scene')));
  const scenes = [];
  for (const folder of folders.sort()) {
    const scene = await import(fileUrl(folder, 'scene'));
    const { description, engines, notDrawing = [], sizes = [undefined], pictureTolerance } = scene;
    const shared = { folder, notDrawing, pictureTolerance };
    for (const size of sizes) {
      const name = size === undefined ? folder : `${folder}-${size}`;
      scenes.push({ ...shared, group: folder, name, size, description, engines });
    }
    if (scene.large) {
      const name = `large-${folder}`;
      const description = `${folder}, at ten times the size`;
      scenes.push({ ...shared, group: name, name, description, ...scene.large });
    }
  }
  return scenes;
}

export function enginePath(scene, engine) {
  return fileURLToPath(fileUrl(scene.folder, engine));
}

/** Narrows to the named scenes (none means all) and engines. Throws on an unknown name. */
export function selectScenes(scenes, sceneNames, engineNames) {
  const namesOf = (scene) => [scene.group, scene.name];
  checkNames('scene', sceneNames, scenes.flatMap(namesOf));
  const chosen = scenes.filter(
    (scene) => sceneNames.length === 0 || namesOf(scene).some((name) => sceneNames.includes(name)),
  );
  if (!engineNames) return chosen;

  const knownEngines = chosen.flatMap((scene) => scene.engines);
  checkNames('engine', engineNames, knownEngines);
  return chosen
    .map((scene) => ({ ...scene, engines: scene.engines.filter((e) => engineNames.includes(e)) }))
    .filter((scene) => scene.engines.length > 0);
}

function checkNames(what, names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new Error(`There is no ${what} "${unknown}". Known: ${[...new Set(known)].join(', ')}.`);
}
