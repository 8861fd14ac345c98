/** The lines of each part in turn, with an empty line between those that have any. */
export function* sections(parts: Iterable<Iterable<string>>): Generator<string> {
  let begun = false;
  for (const part of parts) {
    let apart = begun;
    for (const line of part) {
      if (apart) yield '';
      apart = false;
      begun = true;
      yield line;
    }
  }
}
