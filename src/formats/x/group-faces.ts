import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

/** Sorts a mesh's faces by their `Material`, which they may lack. */
export function groupFaces(
  file: XFile,
  mesh: XObject,
  faceCount: number,
): Map<XObject | undefined, number[]> {
  const list = file.oneWithin(mesh, 'MeshMaterialList');
  const listed = list ? readMaterialList(file, list) : [];
  if (listed.length > Math.max(faceCount, 1)) {
    throw file.fault(
      list ?? mesh,
      `lists ${listed.length} faces, but its mesh has ${faceCount}`,
      1,
    );
  }
  const groups = new Map<XObject | undefined, number[]>();
  for (let face = 0; face < faceCount; face++) {
    // A short list's last entry stands for the rest.
    const material = listed.at(Math.min(face, listed.length - 1));
    const group = groups.get(material);
    if (group) group.push(face);
    else groups.set(material, [face]);
  }
  return groups;
}

/** The material of each face that it lists. */
function readMaterialList(file: XFile, list: XObject): (XObject | undefined)[] {
  const materials = list.children.map((child) => {
    const material = file.resolve(list, child);
    if (!material) file.warnings.push(`Material "${child.name}" is missing. Plain white is used.`);
    return material;
  });
  const values = new Values(file, list);
  const count = values.count('materials', 0);
  if (count > materials.length) {
    file.warn(
      list,
      `holds ${materials.length} of its ${count} materials. The rest are plain white.`,
    );
  }
  const listed = Array.from({ length: values.count('faces', 1) }, () =>
    materials.at(values.index('material', Math.max(count, 1))),
  );
  values.end();
  return listed.length > 0 ? listed : materials.slice(0, 1);
}
