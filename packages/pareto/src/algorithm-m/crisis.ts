/**
 * Pull(X) for the job X at `position` of `order`: the last earlier position whose job is due later than X, or -1.
 * `due` is indexed by the entries of `order`.
 */
export function pullPosition(order: ArrayLike<number>, due: Float64Array, position: number): number {
  const limit = due[order[position]];
  let pull = position - 1;
  while (pull >= 0 && due[order[pull]] <= limit) pull--;
  return pull;
}

/** r_S for the restricted set S(A, X], the jobs at positions `pull` + 1 to `position`: their earliest release. */
export function restrictedRelease(
  order: ArrayLike<number>,
  release: Float64Array,
  pull: number,
  position: number,
): number {
  let earliest = Infinity;
  for (let place = pull + 1; place <= position; place++) earliest = Math.min(earliest, release[order[place]]);
  return earliest;
}
