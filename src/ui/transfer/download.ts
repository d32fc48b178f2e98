const REVOKE_AFTER_MS = 60_000;

export function download(name: string, content: Blob | string, type = 'text/csv'): void {
  const href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type }) : content,
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}

function writeToClipboard(text: Promise<string>): Promise<void> {
  // Firefox has no ClipboardItem before version 127, but it allows copying after an `await`.
  if (!('ClipboardItem' in window))
    return text.then((ready) => navigator.clipboard.writeText(ready));
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/**
 * Call it within the click, with the promise of any text that is not ready: Safari refuses after an
 * `await`. False where the browser refuses, as it does on a page served without https.
 */
export async function copyText(text: string | Promise<string>): Promise<boolean> {
  try {
    await writeToClipboard(Promise.resolve(text));
    return true;
  } catch {
    // This rethrows any failure to make the text, so that the caller can report it.
    await text;
    return false;
  }
}

/** As `copyText`, for a PNG. */
export async function copyPicture(picture: Promise<Blob>): Promise<boolean> {
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
    return true;
  } catch {
    await picture;
    return false;
  }
}
