// This module opens a zip archive, which is what a workbook is. The browser does the unpacking.

const [END, ENTRY] = [0x06054b50, 0x02014b50];
/** The record at an archive's end has this size, and the longest comment may follow it. */
const [END_SIZE, LONGEST_COMMENT] = [22, 0xffff];
/** A size or a place with this value is given in an extra field, with 64 bits. */
const ELSEWHERE = 0xffffffff;

/** This is thrown when a file holds more than its limit. */
export class TooLong extends Error {}

/**
 * Returns the packed bytes of each file by its name in lower case. It throws if the archive is damaged.
 * @param {Uint8Array} bytes
 */
function entriesOf(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (/** @type {number} */ at) => view.getUint16(at, true);
  const long = (/** @type {number} */ at) => view.getUint32(at, true);
  let end = bytes.length - END_SIZE;
  while (long(end) !== END) if (--end < bytes.length - END_SIZE - LONGEST_COMMENT) throw new Error("no zip");
  /** @type {Map<string, {isPacked: boolean, data: Uint8Array}>} */
  const entries = new Map();
  // An archive with 64 bits has a second record, which the 20 bytes before the first one point to.
  let at = long(end + 16) === ELSEWHERE ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === ENTRY) {
    const extras = at + 46 + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
    let wide = extras;
    while (wide < extras + short(at + 30) && short(wide) !== 1) wide += 4 + short(wide + 2);
    const [, size, head] = [24, 20, 42].map((field) =>
      long(at + field) === ELSEWHERE ? long((wide += 8) - 4) : long(at + field),
    );
    const start = head + 30 + short(head + 26) + short(head + 28);
    entries.set(name.toLowerCase(), {
      isPacked: short(at + 10) > 0,
      data: bytes.subarray(start, start + size),
    });
    at = extras + short(at + 30) + short(at + 32);
  }
  return entries;
}

/**
 * Returns a function that gives the text of a file in the archive, or undefined if it has no such file.
 * @param {Uint8Array} bytes
 * @param {number} mostBytes All files together may unpack to this size, whatever sizes the archive claims.
 */
export function unzip(bytes, mostBytes) {
  const entries = entriesOf(bytes);
  let left = mostBytes;
  return async (/** @type {string} */ name) => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return undefined;
    /** A piece of this size unpacks to about 16 MB at most, so little is unpacked beyond the limit. */
    const PIECE = 16_384;
    let at = 0;
    const packed = new ReadableStream({
      pull: (stream) =>
        at < entry.data.length ? stream.enqueue(entry.data.slice(at, (at += PIECE))) : stream.close(),
    });
    const reader = (
      entry.isPacked ? packed.pipeThrough(new DecompressionStream("deflate-raw")) : packed
    ).getReader();
    const decoder = new TextDecoder();
    let text = "";
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      if ((left -= piece.value.length) < 0) throw (await reader.cancel(), new TooLong());
      text += decoder.decode(piece.value, { stream: true });
    }
    return text;
  };
}
