import { expect } from 'vitest';
import { MortiseError } from '../../../src/errors/mortise-error.js';
import { readCollada } from '../../../src/formats/collada/read-collada.js';
import { placedParts } from '../../../src/formats/model/measure-model.js';
import { poseModel } from '../../../src/formats/model/pose-model.js';

export const input = (semantic, id, more = '') =>
  `<input semantic="${semantic}" source="#${id}" ${more}/>`;

export function source(id, values, stride = 1, kind = 'float_array') {
  const words = String(values).split(/[ ,]+/);
  return `<source id="${id}"><${kind} id="${id}-array">${words.join(' ')}</${kind}><technique_common>
    <accessor source="#${id}-array" count="${words.length / stride}" stride="${stride}"/></technique_common></source>`;
}

export const vertexOf = (id) => input('VERTEX', `${id}-v`, 'offset="0"');

export function geometry(
  id,
  positions = '1 0 0 0 1 0 0 0 1',
  body = `<triangles count="1" material="m">${vertexOf(id)}<p>0 1 2</p></triangles>`,
) {
  return `<geometry id="${id}"><mesh>${source(`${id}-p`, positions, 3)}
    <vertices id="${id}-v">${input('POSITION', `${id}-p`)}</vertices>${body}</mesh></geometry>`;
}

export const shift = (x, y, z) => `1 0 0 ${x} 0 1 0 ${y} 0 0 1 ${z} 0 0 0 1`;

export function skin({
  of = 'g',
  names = 'bone',
  kind = 'Name_array',
  binds = shift(0, 0, 0),
  shape = '',
  weights = '1',
  counts = '1 1 1',
  pairs = '0 0 0 0 0 0',
} = {}) {
  return `<controller id="skin"><skin source="#${of}">${shape && `<bind_shape_matrix>${shape}</bind_shape_matrix>`}
    ${source('names', names, 1, kind)}${source('binds', binds, 16)}${source('amounts', weights)}
    <joints>${input('JOINT', 'names')}${input('INV_BIND_MATRIX', 'binds')}</joints>
    <vertex_weights>${input('JOINT', 'names', 'offset="0"')}${input('WEIGHT', 'amounts', 'offset="1"')}
    <vcount>${counts}</vcount><v>${pairs}</v></vertex_weights></skin></controller>`;
}

export function morph(method = 'NORMALIZED') {
  return `<controller id="morph"><morph source="#g" method="${method}">${source('shapes', 'smile', 1, 'IDREF_array')}
    ${source('mix', '0.5')}<targets>${input('MORPH_TARGET', 'shapes')}${input('MORPH_WEIGHT', 'mix')}</targets></morph></controller>`;
}

export function animation(
  target,
  times,
  values,
  { kind = 'LINEAR', id = target.replace(/\W/g, '_'), tangents = [] } = {},
) {
  const sources = {
    INPUT: times,
    OUTPUT: values,
    IN_TANGENT: tangents[0],
    OUT_TANGENT: tangents[1],
    INTERPOLATION: kind,
  };
  const given = Object.keys(sources).filter((name) => sources[name]);
  return `<animation id="${id}">${given.map((name) => source(id + name, sources[name], 1, name === 'INTERPOLATION' ? 'Name_array' : undefined)).join('')}
    <sampler id="${id}-s">${given.map((name) => input(name, id + name)).join('')}</sampler>
    <channel source="#${id}-s" target="${target}"/></animation>`;
}

export const placed = '<instance_geometry url="#g"/>';

/** Its other options are libraries. */
export function collada({
  asset = '',
  scene = `<node id="n">${placed}</node>`,
  ...libraries
} = {}) {
  const all = Object.entries({ geometries: geometry('g'), ...libraries });
  return `<COLLADA version="1.4.1"><asset>${asset}</asset>
    ${all.map(([name, body]) => `<library_${name}>${body}</library_${name}>`).join('\n')}
    <library_visual_scenes><visual_scene id="scene">${scene}</visual_scene></library_visual_scenes>
    <scene><instance_visual_scene url="#scene"/></scene></COLLADA>`;
}

export function load(document = {}, files = {}) {
  const text = typeof document === 'string' ? document : collada(document);
  return readCollada(new TextEncoder().encode(text), async (path) => {
    if (!files[path]) throw new MortiseError('file-missing', path);
    return files[path];
  });
}

/** The world position of every corner, at rest or at a time. */
export function corners(model, time = undefined, clip = 0) {
  const posed = time === undefined ? model : poseModel(model, { clip, time });
  return placedParts(posed).flatMap(([{ attributes, indices }, m]) =>
    [...indices].flatMap((vertex) => {
      const [x, y, z] = attributes.position.subarray(vertex * 3);
      return [0, 1, 2].map((row) => m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12]);
    }),
  );
}

export const near = (values, digits = 4) =>
  [...values].map((value) => expect.closeTo(value, digits));

const sampleFaces = `<triangles count="1" material="m">${vertexOf('g')}<p>0 1 2</p></triangles>
  <polygons>${vertexOf('g')}<ph><p>0 1 2</p><h>2 1 0</h></ph></polygons>`;
/** Something of everything. */
export const SAMPLER = collada({
  asset: '<unit meter="2"/><up_axis>Z_UP</up_axis>',
  geometries: geometry('g', undefined, sampleFaces) + geometry('smile'),
  controllers: morph() + skin({ of: 'morph', shape: shift(1, 2, 3) }),
  animations:
    animation('b/r.ANGLE', '0 1', '0 90', { kind: 'BEZIER', tangents: ['0 0 1 90', '0 0 1 90'] }) +
    animation('b/m', '0 2', [shift(0, 0, 0), shift(1, 0, 0)]) +
    animation('mix(0)', '0 1', '0 1'),
  animation_clips:
    '<animation_clip start="0.5" end="2"><instance_animation url="#b_r_ANGLE"/><instance_animation url="#b_m"/><instance_animation url="#mix_0_"/></animation_clip>',
  images: '<image id="i"><data>00</data></image>',
  effects:
    '<effect id="e"><profile_COMMON><technique><phong><diffuse><texture texture="i"/></diffuse><specular><color>1 1 1 1</color></specular></phong></technique></profile_COMMON></effect>',
  cameras:
    '<camera id="c"><optics><technique_common><perspective><yfov>40</yfov><znear>1</znear><zfar>9</zfar></perspective></technique_common></optics></camera>',
  lights:
    '<light id="l"><technique_common><spot><color>1 1 0</color><falloff_angle>30</falloff_angle></spot></technique_common></light>',
  materials: '<material id="m"><instance_effect url="#e"/></material>',
  scene: `<node id="b" sid="bone"><matrix sid="m">${shift(0, 0, 0)}</matrix><rotate sid="r">0 0 1 0</rotate></node>
    <node><skew>9 0 1 0 1 0 0</skew><instance_controller url="#skin"><skeleton>#b</skeleton></instance_controller></node>
    <node name="café"><lookat>0 0 5 0 0 0 0 1 0</lookat><instance_camera url="#c"/><instance_light url="#l"/></node>`,
});
