import { errorWith, fitCluster, project, type Cluster } from './cluster.js';
import type { SampleTable } from './sample-table.js';

/** How many other clusters a point may move to in a round: those with the nearest means. */
const RIVALS = 8;
/** How far along the list, where alike clusters are close, they are looked for. */
const REACH = 256;
/** A round that takes less than this share off the error is the last. */
const WORTHWHILE = 0.005;
const LEAST_ROUNDS = 2;
const MOST_ROUNDS = 16;
/** Large input gets fewer rounds: about this many multiplications for each rival, in all. */
const WORK = 2e8;

/**
 * Moves each point to the cluster that reconstructs it best, fits the clusters again, and repeats
 * (Kambhatla and Leen, 1997). The error never grows. A cluster that empties is dropped.
 */
export function refineClusters(table: SampleTable, clusters: Cluster[]): Cluster[] {
  const components = clusters[0].basis.length / table.size;
  const affordable = Math.floor(WORK / (table.values.length * (components + 4)));
  const rounds = Math.min(Math.max(affordable, LEAST_ROUNDS), MOST_ROUNDS);
  for (let round = 0; round < rounds && clusters.length > 1; round++) {
    const before = errorWith(table, clusters, components);
    clusters = reassign(table, clusters, components).flatMap((points) =>
      points.length ? fitCluster(table, Uint32Array.from(points), components) : [],
    );
    if (errorWith(table, clusters, components) >= before * (1 - WORTHWHILE)) break;
  }
  return clusters;
}

function reassign(table: SampleTable, clusters: Cluster[], components: number): number[][] {
  const members = clusters.map((): number[] => []);
  const offset = new Float64Array(table.size);
  const weights = new Float64Array(components);
  clusters.forEach(({ points }, home) => {
    const choices = [home, ...rivalsOf(clusters, home)];
    for (const point of points) {
      let best = home;
      let least = Infinity;
      for (const choice of choices) {
        const error = project(table, point, clusters[choice], offset, weights);
        if (error >= least) continue;
        least = error;
        best = choice;
      }
      members[best].push(point);
    }
  });
  return members;
}

function rivalsOf(clusters: Cluster[], home: number): number[] {
  const { mean } = clusters[home];
  const nearest: { rival: number; distance: number }[] = [];
  const end = Math.min(home + REACH, clusters.length);
  for (let rival = Math.max(home - REACH, 0); rival < end; rival++) {
    const other = clusters[rival].mean;
    let distance = 0;
    for (let at = 0; at < mean.length; at++) {
      distance += (mean[at] - other[at]) * (mean[at] - other[at]);
    }
    let place = nearest.length;
    while (place > 0 && nearest[place - 1].distance > distance) place--;
    if (rival === home || place === RIVALS) continue;
    nearest.splice(place, 0, { rival, distance });
    if (nearest.length > RIVALS) nearest.pop();
  }
  return nearest.map(({ rival }) => rival);
}
