import { strFromU8, Unzlib } from 'fflate';

/** Deflate packs at most 1,032 bytes into one, so a piece of this size unpacks to about 4 MB. */
const PIECE = 4096;
const BEST_PACKING = 1032;

const isZlib = ([first = 0, second = 0]: Uint8Array): boolean =>
  (first & 0x0f) === 8 && (256 * first + second) % 31 === 0;

/** How much a stream unpacks to, however many times it was packed. Counting stops once past `most`. */
function unpackedSize(stream: Uint8Array, most: number): number {
  if (!isZlib(stream)) return stream.length;
  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflater = new Unzlib((piece) => {
    pieces.push(piece);
    size += piece.length;
  });
  try {
    for (let at = 0; at < stream.length && size <= most; at += PIECE)
      inflater.push(stream.subarray(at, at + PIECE));
  } catch {
    // The stream is damaged. A PDF reader would also get only the bytes before the damage.
  }
  if (size > most) return size;
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return size + (isZlib(whole) ? unpackedSize(whole, most - size) : 0);
}

/**
 * We cannot measure a stream that is encrypted or encoded in these ways, so we assume the largest
 * size that Deflate allows.
 */
const UNMEASURED = /\/(Encrypt|LZWDecode|ASCII85Decode|ASCIIHexDecode|RunLengthDecode)\b/;

/**
 * Whether a PDF's streams may unpack to more than `most` bytes. The PDF library has no such limit
 * of its own.
 */
export function unpacksPast(bytes: Uint8Array, most: number): boolean {
  const text = strFromU8(bytes, true);
  const hasUnmeasured = UNMEASURED.test(text);
  let size = 0;
  let end = 0;
  for (const { 0: keyword, index } of text.matchAll(/>>\s*stream *(\r\n|\n|\r)/g)) {
    if (index < end) continue;
    const found = text.indexOf('endstream', index);
    end = found < 0 ? text.length : found;
    const stream = bytes.subarray(index + keyword.length, end);
    const isUnmeasured = hasUnmeasured && !isZlib(stream);
    size += isUnmeasured ? BEST_PACKING * stream.length : unpackedSize(stream, most - size);
    if (size > most) return true;
  }
  return false;
}
