import { fail, ok, type Result } from '../../engine/result.ts';

const SNIFFED_BYTES = 512;

/** Windows-1252's own characters at 0x80–0x9F. Some releases of Node decode them as controls. */
const WINDOWS_CHARACTERS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // UTF-16 without a byte order mark can be recognised, because each plain letter has one zero
  // byte.
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (parity: number) =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length > start.length / 3;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

function decodeNarrow(bytes: Uint8Array, onCodePage?: () => void): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    onCodePage?.();
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) =>
        WINDOWS_CHARACTERS.charAt(control.charCodeAt(0) - 0x80),
      );
  }
}

/**
 * Decodes UTF-8, UTF-16 or Windows-1252, and makes every line ending `\n`. Windows-1252 can only be
 * assumed, so `onCodePage` is called when it is.
 */
export function decodeText(bytes: Uint8Array, onCodePage?: () => void): Result<string> {
  const wide = wideEncoding(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes, onCodePage);
  if (text.slice(0, SNIFFED_BYTES).includes('\0') || text.startsWith('%PDF')) {
    return fail('This is neither text nor a workbook. Save it as CSV or xlsx.');
  }
  // Some vendors put each title of a header in angle brackets, as in `<DATE>,<CLOSE>`.
  if (/^\s*(<(?!\w+>[,;\t]<)[?!a-z]|[{[]\s*["{[])/i.test(text.slice(0, SNIFFED_BYTES))) {
    return fail(
      'This is XML, HTML or JSON, and not a table. Open the CSV edition, or paste the table.',
    );
  }
  return ok(text.replace(/\r+\n?/g, '\n'));
}
