import { invalidFile } from '../invalid-file.js';
import type { ModelBudget } from '../model/model-budget.js';
import { isCutObj } from './cut-statements.js';
import { GroupList } from './group-list.js';
import { Numbering } from './numbering.js';
import { NONE, type ObjFile, type ObjVertices, type Topology } from './obj-file.js';
import { checkCorners, readCorners } from './read-corners.js';
import { readNormal, readPosition, readUv } from './read-vertex.js';
import {
  invalidObj,
  nameOf,
  quote,
  statementsOf,
  unquote,
  wordsOf,
  type Statement,
} from './statements.js';

const FREE_FORM = /^(vp|cstype|deg|bmat|step|curv2?|surf|parm|trim|hole|scrv|sp|end|con|[cs]tech)$/;
/** Settings of Wavefront's own renderer. */
const HARMLESS = /^(mg|bevel|[cd]_interp|lod|maplib|usemap|(shadow|trace)_obj)$/;
const MOST_WARNINGS = 20;

export function parseObj(text: string, budget: ModelBudget, warnings: Set<string>): ObjFile {
  const vertices: ObjVertices = { positions: [], colors: [], uvs: [], normals: [] };
  const list = new GroupList(budget);
  const libraries = new Set<string>();
  const smoothingGroups = new Numbering<string>();
  let smoothing = 0;

  function addElement(statement: Statement, topology: Topology, least: number): void {
    const { line, keyword, unended } = statement;
    const words = wordsOf(statement);
    if (words.length === 2 && topology === 'triangles' && !unended) {
      // Blender once wrote loose edges so.
      warnings.add('Faces with only two corners are drawn as lines.');
      topology = 'lines';
    } else if (words.length < least) {
      throw invalidObj(line, `has ${words.length} of the ${least} corners that "${keyword}" needs`);
    }
    budget.elements(words.length, 'corners');
    const { corners, elements } = list.partFor(topology);
    const start = corners.length;
    readCorners(words, line, vertices, corners);
    elements.push({ line, start, end: corners.length, smoothing });
  }

  for (const statement of statementsOf(text)) {
    const { keyword } = statement;
    if (isCutObj(statement)) throw invalidObj(statement.line, 'is cut short');
    if (keyword === 'v') budget.elements(1, 'vertices');
    if (keyword === 'v') readPosition(statement, vertices);
    else if (keyword === 'vt') readUv(statement, vertices);
    else if (keyword === 'vn') readNormal(statement, vertices);
    else if (keyword === 'f' || keyword === 'fo') addElement(statement, 'triangles', 3);
    else if (keyword === 'l') addElement(statement, 'lines', 2);
    else if (keyword === 'p') addElement(statement, 'points', 1);
    else if (keyword === 'o') list.beginObject(nameOf(statement));
    else if (keyword === 'g') list.beginGroup(nameOf(statement));
    else if (keyword === 'usemtl') list.useMaterial(unquote(nameOf(statement)));
    else if (keyword === 'mtllib') for (const name of libraryNames(statement)) libraries.add(name);
    else if (keyword === 's') {
      const [name = 'off'] = wordsOf(statement);
      smoothing = /^(off|0+)$/i.test(name) ? 0 : smoothingGroups.of(name) + 1;
    } else skip(statement, warnings);
  }

  budget.objects(libraries.size, 'MTL files');
  if (list.groups.length === 0) {
    addPointCloud(list, vertices);
    warnings.add('It has no faces, so its vertices are drawn as points.');
  }
  for (const { parts } of list.groups) {
    for (const part of parts.values()) checkCorners(part, vertices, warnings);
  }
  return { vertices, groups: list.groups, libraries: [...libraries] };
}

/** Spaces part several names, and also come within one, so only a space after `.mtl` counts. */
function libraryNames(statement: Statement): string[] {
  return nameOf(statement)
    .split(/(?<=\.mtl"?)\s+/i)
    .map(unquote)
    .filter(Boolean);
}

function skip({ line, keyword }: Statement, warnings: Set<string>): void {
  if (!/^[a-z]\w*$/.test(keyword)) {
    throw invalidObj(line, `begins with ${quote(keyword)}, which is no statement`);
  }
  if (FREE_FORM.test(keyword)) {
    warnings.add('Free-form curves and surfaces are left out. Export them as polygons.');
  } else if (!HARMLESS.test(keyword) && warnings.size < MOST_WARNINGS) {
    warnings.add(`Lines that begin with ${quote(keyword)} are ignored.`);
  }
}

/** Scanners write vertices and nothing else. */
function addPointCloud(list: GroupList, { positions, uvs, normals }: ObjVertices): void {
  if (positions.length === 0) throw invalidFile('OBJ', 'it has no vertices');
  if (uvs.length > 0) {
    throw invalidFile('OBJ', 'it has texture coordinates, but ends before its faces');
  }
  const { corners, elements } = list.partFor('points');
  const hasNormals = normals.length === positions.length;
  for (let at = 0; at < positions.length / 3; at++) corners.push(at, NONE, hasNormals ? at : NONE);
  elements.push({ line: 1, start: 0, end: corners.length, smoothing: 0 });
}
