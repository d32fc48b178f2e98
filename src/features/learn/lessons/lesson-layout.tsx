import { ArrowRight, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { writeLink } from '../../../state/link/link.ts';
import { defaultView } from '../../../state/link/view.ts';
import { useView } from '../../../state/view/view-store.ts';
import { Button, LinkButton } from '../../../ui/button.tsx';
import { Cluster, Stack } from '../../../ui/layout.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { type Controls, refusedChoices, resetChoices, useChoices } from './controls.ts';
import type { Example } from './examples.ts';
import styles from './lesson.module.css';

interface LessonProps {
  /** The explanation, which comes before the figure. */
  readonly children: ReactNode;
  readonly figure: ReactNode;
  readonly controls: Controls;
  /** What to try in the figure, and what to notice. */
  readonly exercise: ReactNode;
  /** The lesson's example on the other screens, by the words of each link. */
  readonly examples: Readonly<Record<string, Example>>;
}

/** The first lesson also opens at `#/learn`, where the address names no page. */
const FIRST_LESSON = 'options';

export function LessonLayout({ children, figure, controls, exercise, examples }: LessonProps) {
  const { page, presenting, questionSet, notation, savedView } = useView((view) => view);
  const choices = useChoices();
  const refused = refusedChoices(controls, choices);
  const linkTo = (example: Example) =>
    writeLink({
      ...defaultView(example.date),
      exampleOf: page || FIRST_LESSON,
      presenting,
      questionSet,
      notation,
      savedView,
      ...example,
    });
  return (
    <>
      {refused.length > 0 && (
        <Notice tone="error">
          This lesson cannot use the link’s choice of {refused.join(', ')}, so it shows its usual
          setting instead.
        </Notice>
      )}
      <div className={styles.lesson}>
        <div className={styles.prose}>{children}</div>
        <Stack className={styles.figure}>{figure}</Stack>
        <Stack>
          <p className={styles.prose}>{exercise}</p>
          <Cluster className="screen-only">
            {Object.entries(examples).map(([words, example]) => (
              <LinkButton key={words} href={linkTo(example)}>
                {words} <ArrowRight />
              </LinkButton>
            ))}
            <Button look="quiet" label="Reset the lesson" onClick={resetChoices}>
              <RotateCcw />
            </Button>
          </Cluster>
        </Stack>
      </div>
    </>
  );
}
