import { clsx } from 'clsx';
import { Printer } from 'lucide-react';
import { type LessonId, questionsOf } from '../../../engine/lessons/questions/question-sets.ts';
import { useNotation } from '../../../state/derived/terms.ts';
import { attemptKey, clearAttempts, useHasAttempts } from '../../../state/library/attempts.ts';
import { Button } from '../../../ui/button.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { openPage } from '../open-page.ts';
import { QuestionItem } from './question-item.tsx';
import styles from './questions.module.css';
import { SetPicker, useQuestionSet } from './set-picker.tsx';

export function LessonQuestions({ lesson }: { lesson: LessonId }) {
  const set = useQuestionSet();
  const questions = questionsOf(lesson, set, useNotation());
  const keys = questions.map((_, index) => attemptKey(set, lesson, index));
  const hasAttempts = useHasAttempts(keys);
  return (
    <section className={styles.section} aria-label="Questions">
      <Cluster apart fields>
        <h3>
          Questions <span className="print-only">(question set {set})</span>
        </h3>
        <Cluster fields className="screen-only">
          <SetPicker />
          <Button onClick={() => openPage('worksheet', { worksheet: [lesson] })}>
            <Printer /> Worksheet
          </Button>
        </Cluster>
      </Cluster>
      <ol key={set} className={styles.questions}>
        {questions.map((question, index) => (
          <QuestionItem
            key={index}
            question={question}
            attemptKey={attemptKey(set, lesson, index)}
          />
        ))}
      </ol>
      <p className={clsx(styles.clear, 'screen-only')}>
        <Button
          look="link"
          aria-disabled={!hasAttempts}
          onClick={() => hasAttempts && clearAttempts(keys)}
        >
          Clear my answers
        </Button>
      </p>
    </section>
  );
}
