/** Faces of one material that need the same bones, or that can be drawn with one palette. */
export interface BoneSet {
  readonly material: number;
  readonly bones: readonly number[];
  readonly faces: readonly number[];
}

/**
 * Joins sets into few of at most `paletteSize` bones. Each starts from the largest that is left,
 * and takes whichever adds the fewest bones until none fits.
 */
export function packBoneSets(sets: readonly BoneSet[], paletteSize: number): BoneSet[] {
  let left = sets.toSorted((a, b) => a.material - b.material || b.bones.length - a.bones.length);
  const packed: BoneSet[] = [];
  while (left.length > 0) {
    const { material } = left[0];
    const palette = new Set<number>();
    const taken: BoneSet[] = [];
    const costOf = (set: BoneSet): number =>
      set.material === material ? set.bones.filter((bone) => !palette.has(bone)).length : Infinity;
    for (let next: BoneSet | undefined = left[0]; next;) {
      for (const bone of next.bones) palette.add(bone);
      let least = paletteSize - palette.size + 1;
      next = undefined;
      left = left.filter((set) => {
        const cost = costOf(set);
        if (cost === 0) taken.push(set);
        else if (cost < least) [least, next] = [cost, set];
        return cost > 0;
      });
    }
    const faces = taken.flatMap((set) => set.faces).sort((a, b) => a - b);
    packed.push({ material, bones: [...palette].sort((a, b) => a - b), faces });
  }
  return packed;
}
