const REVOKE_AFTER_MS = 60_000;

export function download(name: string, content: Blob | string, type = 'text/csv'): void {
  const href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type }) : content,
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}

/** False where the browser refuses, as it does on a page served without https. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
