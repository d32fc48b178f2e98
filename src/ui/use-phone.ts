import { useSyncExternalStore } from 'react';

/** The width under which the style sheets lay a screen out for a phone. */
const PHONE = '(width < 600px)';

const isPhone = (): boolean => matchMedia(PHONE).matches;

function subscribe(onChange: () => void): () => void {
  const query = matchMedia(PHONE);
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

/**
 * For content that must not be rendered on a phone, such as cells that the arrow keys would still
 * reach if CSS hid them.
 */
export const usePhone = (): boolean => useSyncExternalStore(subscribe, isPhone);
