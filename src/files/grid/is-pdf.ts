const SIGNATURE = '%PDF-';

/** The format allows other bytes before its signature, as long as that is among the first 1,024. */
export const isPdf = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 1024)).includes(SIGNATURE);
