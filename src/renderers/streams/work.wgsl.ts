/** The words of a `StreamJob`: an object's record, and then these. */
export const JOB_CAPACITIES = 16;
export const JOB_COUNT = 20;
export const JOB_APPENDS = 21;
export const JOB_WRITES = 22;
export const JOB_WORDS = 24;
/** In place of a job's count, where it has been copied to the start of the work buffer. */
export const COUNT_ON_GPU = -1;

/** The words of `StreamWork` before its sums. */
export const WORK_HEADER = 8;

/**
 * What a stage and the scan share. `sums` has a word for each input primitive, and then one for
 * each block of them: first how many it emits, and after the scan how many come before it.
 */
export const workWgsl = /* wgsl */ `
struct StreamJob { rows: mat3x4f, extras: vec4u, capacities: vec4u, count: i32, appends: u32, writes: u32 }
struct StreamWork { count: u32, room: u32, bases: vec4u, sums: array<u32> }
const streamEmitsNothing = 0xffffffffu;

fn streamCount() -> u32 { return select(u32(streamJob.count), streamWork.count, streamJob.count < 0); }
`;
