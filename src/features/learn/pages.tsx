import type { ReactNode } from 'react';
import { byText } from '../../engine/collections.ts';
import { ALL_PRODUCTS } from '../../engine/contracts/products.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { CarryLesson } from './carry-lesson.tsx';
import { DeltaLesson } from './delta-lesson.tsx';
import { ExerciseLesson } from './exercise-lesson.tsx';
import { ExpiryCalendar } from './expiry-calendar.tsx';
import { ExpiryLesson } from './expiry-lesson.tsx';
import { LadderLesson } from './ladder-lesson.tsx';
import styles from './learn.module.css';
import { ProductReference } from './product-reference.tsx';
import { RatioLesson } from './ratio-lesson.tsx';
import { SignLesson } from './sign-lesson.tsx';

export interface LearnPage {
  /** The last part of its address. */
  readonly id: string;
  readonly group: string;
  readonly title: string;
  readonly content: ReactNode;
}

const lesson = (id: string, title: string, content: ReactNode): LearnPage => ({
  id,
  group: 'Lessons',
  title,
  content,
});

const GlossaryList = () => (
  <dl className={styles.terms}>
    {Object.values(GLOSSARY)
      .sort((a, b) => byText(a.term, b.term))
      .map(({ term, meaning }) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
  </dl>
);

export const LEARN_PAGES: readonly [LearnPage, ...LearnPage[]] = [
  lesson('carry', 'Why strikes are negative', <CarryLesson />),
  lesson('ladder', 'How the ladder grows', <LadderLesson />),
  lesson('expiry', 'Finding the expiry', <ExpiryLesson />),
  lesson('exercise', 'One option, two futures', <ExerciseLesson />),
  lesson('sign', 'Wheat − corn, or corn − wheat?', <SignLesson />),
  lesson('ratio', 'The ratio and its rounding', <RatioLesson />),
  lesson('delta', 'How delta uses up a limit', <DeltaLesson />),
  ...ALL_PRODUCTS.map((product) => ({
    id: product.id,
    group: 'Contract terms',
    title: product.name,
    content: <ProductReference product={product} />,
  })),
  { id: 'calendar', group: 'Look up', title: 'Expiry calendar', content: <ExpiryCalendar /> },
  { id: 'glossary', group: 'Look up', title: 'Glossary', content: <GlossaryList /> },
];
