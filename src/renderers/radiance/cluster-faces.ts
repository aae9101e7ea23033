import type { MeshData } from '../../geometry/mesh-data.js';
import { groupClusters } from '../../radiance/superclusters/group-clusters.js';
import type { CompressedTransfer, TexelLayout } from '../../radiance/transfer.js';

/** How far, in texels, the GPU's interpolation may stray from a face's corners. */
const SLACK = 0.05;

const clamp = (texel: number, size: number): number => Math.min(Math.max(texel, 0), size - 1) || 0;
const uvsOf = ({ attributes }: MeshData, { uvSet }: TexelLayout) =>
  attributes[uvSet ? 'uv1' : 'uv0'] as Float32Array;

/** A mesh's superclusters, and the clusters that each of its faces reads. */
export class ClusterFaces {
  readonly groups: number;
  /** Each cluster's group. */
  readonly groupOf: Uint16Array;
  /** Each vertex's cluster: its own, or that of the texel beneath it. */
  readonly #clusterOf: Uint16Array;

  constructor(
    private readonly mesh: MeshData,
    private readonly transfer: CompressedTransfer,
    maxClusters: number,
  ) {
    const byVertex = transfer.texels ? atVertices(mesh, transfer, transfer.texels) : transfer;
    ({ groups: this.groups, groupOf: this.groupOf } = groupClusters(mesh, byVertex, {
      maxClusters,
    }));
    this.#clusterOf = byVertex.clusterOf;
  }

  /** The group that has most of the face's corners. */
  ownerOf(face: number): number {
    const groupAt = (corner: number) =>
      this.groupOf[this.#clusterOf[this.mesh.indices[face * 3 + corner]]];
    return groupAt(1) === groupAt(2) ? groupAt(1) : groupAt(0);
  }

  clustersOf(face: number): Set<number> {
    const { clusterOf, texels } = this.transfer;
    const corners = Array.from(this.mesh.indices.subarray(face * 3, face * 3 + 3));
    if (!texels) return new Set(corners.map((vertex) => clusterOf[vertex]));
    // All that bilinear filtering can reach from the box around the face.
    const uvs = uvsOf(this.mesh, texels);
    const [[left, right], [top, bottom]] = [texels.width, texels.height].map((size, axis) => {
      const places = corners.map((vertex) => uvs[vertex * 2 + axis] * size - 0.5);
      const ends = [
        Math.floor(Math.min(...places) - SLACK),
        Math.ceil(Math.max(...places) + SLACK),
      ];
      return ends.map((texel) => clamp(texel, size));
    });
    const clusters = new Set<number>();
    for (let y = top; y <= bottom; y++) {
      for (let at = y * texels.width + left; at <= y * texels.width + right; at++) {
        if (texels.used[at]) clusters.add(clusterOf[at]);
      }
    }
    return clusters;
  }
}

/** As much of a transfer by vertex as grouping reads. */
function atVertices(
  mesh: MeshData,
  transfer: CompressedTransfer,
  texels: TexelLayout,
): CompressedTransfer {
  const { width, height } = texels;
  const uvs = uvsOf(mesh, texels);
  const samples = uvs.length / 2;
  const clusterOf = Uint16Array.from({ length: samples }, (_, vertex) => {
    const x = clamp(Math.floor(uvs[vertex * 2] * width), width);
    const y = clamp(Math.floor(uvs[vertex * 2 + 1] * height), height);
    return transfer.clusterOf[y * width + x];
  });
  const weights = new Int16Array(samples * transfer.components);
  return { ...transfer, samples, clusterOf, weights, texels: undefined };
}
