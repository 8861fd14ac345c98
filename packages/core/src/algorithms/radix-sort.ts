const WORD = 2 ** 32;
const SMALL = 48;

/**
 * The indexes of `keys` by rising key, ties by rising index. Keys are whole numbers or Infinity.
 * Cost: linear (a radix sort over only the bits in which the keys differ); one pass if they already ascend.
 */
export function sortedIndexes(keys: Float64Array): Int32Array {
  const order = identity(keys.length);
  if (ascends(keys)) return order;
  if (keys.length <= SMALL) return insertionSort(keys, order);
  const [least, most] = finiteRange(keys);
  // Infinity becomes `span`, one past the largest offset.
  const span = most - least + 1;
  const low = toWords(keys, least, span, 1);
  if (span < WORD) return radixSort(low, order, 32 - Math.clz32(span));
  const byLow = radixSort(low, order, 32);
  return radixSort(toWords(gather(keys, byLow), least, span, 1 / WORD), byLow, 32 - Math.clz32(span / WORD));
}

// Each loop has a function of its own: the compiler optimises a long loop while it runs, and starts over at the next.

function identity(size: number): Int32Array {
  const order = new Int32Array(size);
  for (let index = 0; index < size; index++) order[index] = index;
  return order;
}

function ascends(keys: Float64Array): boolean {
  for (let index = 1; index < keys.length; index++) if (keys[index] < keys[index - 1]) return false;
  return true;
}

function finiteRange(keys: Float64Array): Float64Array {
  const range = Float64Array.of(Infinity, -Infinity);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key < range[0]) range[0] = key;
    if (key > range[1] && key !== Infinity) range[1] = key;
  }
  return range;
}

/** The low 32 bits of each key's offset from `least`, times `scale`. */
function toWords(keys: Float64Array, least: number, span: number, scale: number): Int32Array {
  const words = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const offset = keys[index] - least;
    words[index] = (offset < span ? offset : span) * scale;
  }
  return words;
}

function insertionSort(keys: Float64Array, order: Int32Array): Int32Array {
  for (let index = 1; index < order.length; index++) {
    let place = index;
    for (; place > 0 && keys[order[place - 1]] > keys[index]; place--) order[place] = order[place - 1];
    order[place] = index;
  }
  return order;
}

/** Sorts `items` by the low `bits` of `words`, stably. Both arrays are used as scratch space. */
function radixSort(words: Int32Array, items: Int32Array, bits: number): Int32Array {
  const passes = Math.ceil(bits / (words.length < 2048 ? 8 : 11));
  const width = Math.ceil(bits / passes);
  const counts = new Int32Array(1 << width);
  let spareWords: Int32Array = new Int32Array(words.length);
  let spareItems: Int32Array = new Int32Array(words.length);
  for (let shift = 0; shift < bits; shift += width) {
    countDigits(words, shift, counts);
    scatter(words, items, shift, counts, spareWords, spareItems);
    [words, spareWords, items, spareItems] = [spareWords, words, spareItems, items];
  }
  return items;
}

/** Leaves in `counts` the first place of each digit. */
function countDigits(words: Int32Array, shift: number, counts: Int32Array): void {
  const mask = counts.length - 1;
  counts.fill(0);
  for (let index = 0; index < words.length; index++) counts[(words[index] >>> shift) & mask]++;
  for (let digit = 0, total = 0; digit <= mask; digit++) {
    const count = counts[digit];
    counts[digit] = total;
    total += count;
  }
}

function scatter(
  words: Int32Array,
  items: Int32Array,
  shift: number,
  places: Int32Array,
  intoWords: Int32Array,
  intoItems: Int32Array,
): void {
  const mask = places.length - 1;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const place = places[(word >>> shift) & mask]++;
    intoWords[place] = word;
    intoItems[place] = items[index];
  }
}

/** `values[order[0]], values[order[1]], …` */
export function gather(values: Float64Array, order: Int32Array): Float64Array {
  const gathered = new Float64Array(order.length);
  for (let index = 0; index < order.length; index++) gathered[index] = values[order[index]];
  return gathered;
}
