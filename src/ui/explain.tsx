import type { ReactNode } from 'react';
import styles from './explain.module.css';
import { Popover } from './popover.tsx';

/** A term that shows its definition when it is clicked. */
export const Term = ({
  of,
  children,
}: {
  of: { term: string; meaning: string };
  children?: ReactNode;
}) => (
  <Popover look="term" name={of.term} trigger={children ?? of.term}>
    <h3>{of.term}</h3>
    <p>{of.meaning}</p>
  </Popover>
);

export interface Step {
  readonly what: string;
  readonly sum: string;
  readonly rule?: string;
}

export const Steps = ({ steps }: Pick<WorkingProps, 'steps'>) => (
  <ol className={styles.steps}>
    {(typeof steps === 'function' ? steps() : steps).map(({ what, sum, rule }, index) => (
      <li key={index}>
        <span>
          {what}
          {rule && <cite> · Rule {rule}</cite>}
        </span>
        <b>{sum}</b>
      </li>
    ))}
  </ol>
);

interface WorkingProps {
  readonly name: string;
  /** If this is a function, it is not called until the user opens the figure. */
  readonly steps: readonly Step[] | (() => readonly Step[]);
  readonly children: ReactNode;
}

/** A figure that shows how it was calculated when it is clicked. */
export const Working = ({ name, steps, children }: WorkingProps) => (
  <Popover look="term" name={name} trigger={children}>
    <h3>{name}</h3>
    <Steps steps={steps} />
  </Popover>
);
