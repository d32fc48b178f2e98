import type { ReactNode } from 'react';
import type { LessonId } from '../../../engine/lessons/questions/question-sets.ts';
import { CarryLesson } from './carry-lesson.tsx';
import { Corn2011Lesson } from './corn-2011-lesson.tsx';
import { DeltaLesson } from './delta-lesson.tsx';
import { ExerciseLesson } from './exercise-lesson.tsx';
import { ExpiryLesson } from './expiry-lesson.tsx';
import { LadderLesson } from './ladder-lesson.tsx';
import { OptionsLesson } from './options-lesson.tsx';
import { RatioLesson } from './ratio-lesson.tsx';
import { RollLesson } from './roll-lesson.tsx';
import { SignLesson } from './sign-lesson.tsx';

export interface Lesson {
  readonly id: LessonId;
  readonly title: string;
  readonly content: ReactNode;
}

/** In teaching order. The first four are about trading decisions, and the rest are about the rules. */
export const LESSONS: readonly [Lesson, ...Lesson[]] = [
  { id: 'options', title: 'Calls, puts and a bull call spread', content: <OptionsLesson /> },
  { id: 'roll', title: 'Rolling a storage hedge', content: <RollLesson /> },
  { id: 'corn-2011', title: 'July–December corn in 2011', content: <Corn2011Lesson /> },
  { id: 'carry', title: 'How full carry shapes a spread', content: <CarryLesson /> },
  { id: 'ladder', title: 'How strikes are added', content: <LadderLesson /> },
  { id: 'expiry', title: 'Finding the expiry date', content: <ExpiryLesson /> },
  { id: 'exercise', title: 'How an option becomes two futures', content: <ExerciseLesson /> },
  { id: 'sign', title: 'Which way to subtract', content: <SignLesson /> },
  { id: 'ratio', title: 'The soybean–corn ratio', content: <RatioLesson /> },
  { id: 'delta', title: 'Options and position limits', content: <DeltaLesson /> },
];
