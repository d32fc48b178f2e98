import type { ReactNode } from 'react';

interface RouteLinkProps {
  readonly href: string;
  readonly isCurrent: boolean;
  /** Called on a plain click. With a modifier key, the browser opens `href` as usual. */
  readonly onFollow: () => void;
  readonly children: ReactNode;
}

export const RouteLink = ({ href, isCurrent, onFollow, children }: RouteLinkProps) => (
  <a
    href={href}
    aria-current={isCurrent ? 'page' : undefined}
    onClick={(event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      onFollow();
      scrollTo(0, 0);
    }}
  >
    {children}
  </a>
);
