/** Dates every part of an archive that we made 1 January 1980, so that the same workbook is always the same bytes. */
export function withoutTimestamps(archive: ArrayBuffer): Uint8Array<ArrayBuffer> {
  const view = new DataView(archive);
  const word = (at: number): number => view.getUint16(at, true);
  const DOS_EPOCH = 0x0021_0000;
  // The archive ends in a record of 22 bytes, which says where the directory of its parts begins.
  const end = archive.byteLength - 22;
  for (let entry = view.getUint32(end + 16, true); entry < end;) {
    view.setUint32(entry + 12, DOS_EPOCH, true);
    view.setUint32(view.getUint32(entry + 42, true) + 10, DOS_EPOCH, true);
    entry += 46 + word(entry + 28) + word(entry + 30) + word(entry + 32);
  }
  return new Uint8Array(archive);
}
