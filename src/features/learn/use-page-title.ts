import { type RefObject, useEffect, useRef } from 'react';

/**
 * Names the page in the browser's tab, and returns a ref for the page's heading. A button such as Next
 * is removed with its page. The new heading then takes the focus, so that a keyboard keeps its place.
 */
export function usePageTitle(title: string): RefObject<HTMLSpanElement | null> {
  const heading = useRef<HTMLSpanElement>(null);
  const lastTitle = useRef(title);
  useEffect(() => {
    document.title = `${title} · Learn · Spreadboard`;
    if (title !== lastTitle.current && document.activeElement === document.body)
      heading.current?.focus({ preventScroll: true });
    lastTitle.current = title;
  }, [title]);
  return heading;
}
