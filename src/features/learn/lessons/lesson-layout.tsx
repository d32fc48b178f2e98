import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { writeLink } from '../../../state/link/link.ts';
import { useView } from '../../../state/view/view-store.ts';
import { defaultView } from '../../../state/link/view.ts';
import { LinkButton } from '../../../ui/button.tsx';
import { Cluster, Stack } from '../../../ui/layout.tsx';
import type { Destination } from './destinations.ts';
import styles from './lesson.module.css';

interface LessonProps {
  /** The words before the figure. */
  readonly children: ReactNode;
  readonly figure: ReactNode;
  /** What to try, or to notice. */
  readonly after: ReactNode;
  /** Where the figure opens in the explorer, by the words of each link. */
  readonly links: Readonly<Record<string, Destination>>;
}

export function LessonLayout({ children, figure, after, links }: LessonProps) {
  const { presenting, questionSet, notation } = useView((view) => view);
  const linkTo = (destination: Destination) =>
    writeLink({
      ...defaultView(destination.date),
      presenting,
      questionSet,
      notation,
      ...destination,
    });
  return (
    <div className={styles.lesson}>
      <div className={styles.prose}>{children}</div>
      <Stack className={styles.figure}>{figure}</Stack>
      <Stack>
        <p className={styles.prose}>{after}</p>
        <Cluster className="screen-only">
          {Object.entries(links).map(([words, destination]) => (
            <LinkButton key={words} href={linkTo(destination)}>
              {words} <ArrowRight />
            </LinkButton>
          ))}
        </Cluster>
      </Stack>
    </div>
  );
}
