/** A stored value with its checksum. A cut that was damaged would still look like a cut, and give a false bound. */
export interface Sealed<T> {
  value: T;
  checksum: number;
}

export function seal<T>(value: T): Sealed<T> {
  return { value, checksum: checksumOf(value) };
}

export function isIntact<T>(record: Sealed<T> | undefined): record is Sealed<T> {
  return record?.value !== undefined && record.checksum === checksumOf(record.value);
}

/** FNV-1a over 32-bit words. It is part of the stored format: changing it needs a migration. */
function checksumOf(root: unknown): number {
  const number = new Float64Array(1);
  const numberWords = new Int32Array(number.buffer);
  const within = new Set<object>();
  // In an array, since a captured variable would be boxed at every word.
  const hash = Int32Array.of(0x811c9dc5);

  function addWord(word: number) {
    const product = Math.imul(hash[0] ^ word, 0x01000193);
    hash[0] = product ^ (product >>> 15);
  }

  function addWords(words: Int32Array) {
    for (let at = 0; at < words.length; at++) addWord(words[at]);
  }

  function addNumber(value: number) {
    // NaN and zero each have more than one bit pattern.
    number[0] = value || 0;
    addWord(numberWords[0]);
    addWord(numberWords[1]);
  }

  function add(value: unknown) {
    if (typeof value === 'number') addNumber(value);
    else if (value instanceof Float64Array) for (let at = 0; at < value.length; at++) addNumber(value[at]);
    else if (value instanceof Float32Array)
      addWords(new Int32Array(value.buffer, value.byteOffset, value.length));
    else if (typeof value !== 'object' || value === null) {
      const text = String(value);
      for (let index = 0; index < text.length; index++) addWord(text.charCodeAt(index));
    } else if (!within.has(value)) {
      within.add(value);
      if (Array.isArray(value)) value.forEach(add);
      else for (const entry of Object.entries(value)) if (entry[1] !== undefined) entry.forEach(add);
      within.delete(value);
    }
  }

  add(root);
  return hash[0] >>> 0;
}
