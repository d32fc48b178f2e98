import { clsx } from 'clsx';
import { Printer } from 'lucide-react';
import { useState } from 'react';
import { answerText } from '../../../engine/lessons/questions/question.ts';
import { questionsOf } from '../../../engine/lessons/questions/question-sets.ts';
import { useNotation } from '../../../state/derived/terms.ts';
import { editView, useView } from '../../../state/view/view-store.ts';
import { Button } from '../../../ui/button.tsx';
import { Steps } from '../../../ui/explain.tsx';
import { Checkbox } from '../../../ui/fields/choices.tsx';
import { Cluster, Stack } from '../../../ui/layout.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Hint } from '../../../ui/text.tsx';
import { type Lesson, LESSONS } from '../lessons/lessons.tsx';
import { AnswerSpace } from './answer-space.tsx';
import styles from './questions.module.css';
import { SetPicker, useQuestionSet } from './set-picker.tsx';

function LessonChoices({ chosen }: { chosen: readonly Lesson[] }) {
  const choose = (lessons: readonly Lesson[]) =>
    editView({ worksheet: lessons.length === LESSONS.length ? [] : lessons.map(({ id }) => id) });
  const toggle = (lesson: Lesson, isOn: boolean) => {
    const lessons = LESSONS.filter((each) => (each === lesson ? isOn : chosen.includes(each)));
    // The last lesson cannot be unticked, because an empty list stands for all of them.
    if (lessons.length > 0) choose(lessons);
  };
  return (
    <div className={styles.lessons} role="group" aria-label="Lessons on the worksheet">
      {LESSONS.map((lesson) => (
        <Checkbox
          key={lesson.id}
          checked={chosen.includes(lesson)}
          onChange={(isOn) => toggle(lesson, isOn)}
        >
          {lesson.title}
        </Checkbox>
      ))}
      {chosen.length < LESSONS.length && (
        <Button look="link" onClick={() => choose(LESSONS)}>
          Include every lesson
        </Button>
      )}
    </div>
  );
}

export function Worksheet() {
  const set = useQuestionSet();
  const wanted = useView(({ worksheet }) => worksheet);
  const notation = useNotation();
  const [printsKey, setPrintsKey] = useState(true);
  const [showsKey, setShowsKey] = useState(false);

  const found = LESSONS.filter(({ id }) => wanted.includes(id));
  const unknown = wanted.filter((name) => !found.some(({ id }) => id === name));
  const chosen = found.length > 0 ? found : LESSONS;
  const questions = chosen.flatMap(({ id }) => questionsOf(id, set, notation));

  return (
    <>
      <Stack className={clsx(styles.controls, 'screen-only')}>
        {unknown.length > 0 && (
          <Notice>There is no lesson called “{unknown.join('” or “')}”.</Notice>
        )}
        <LessonChoices chosen={chosen} />
        <Cluster apart fields>
          <Cluster fields>
            <SetPicker />
          </Cluster>
          <Cluster>
            <Checkbox checked={printsKey} onChange={setPrintsKey}>
              Print the answer key too
            </Checkbox>
            <Button look="primary" onClick={() => print()}>
              <Printer /> Print
            </Button>
          </Cluster>
        </Cluster>
      </Stack>
      <p className={clsx(styles.blank, styles.name, 'print-only')}>
        Name <span />
      </p>
      <Hint>
        Question set {set}. One corn contract (a lot) is 5,000 bushels. Prices are in cents a bushel
        {notation === 'eighths' && ` and eighths of a cent, so 8'4 means 8½¢`}. The prices of 2011
        are real, and the others are made up.
      </Hint>
      <ol className={styles.questions} aria-label="Questions">
        {questions.map(({ prompt, answer }) => (
          <li key={prompt}>
            <p>{prompt}</p>
            <AnswerSpace answer={answer} />
          </li>
        ))}
      </ol>
      <Cluster className="screen-only">
        <Button aria-expanded={showsKey} onClick={() => setShowsKey(!showsKey)}>
          {showsKey ? 'Hide the answer key' : 'Show the answer key'}
        </Button>
      </Cluster>
      <section
        aria-label="Answer key"
        className={clsx(styles.key, !showsKey && 'print-only', !printsKey && 'screen-only')}
      >
        <h3>Answer key for question set {set}</h3>
        <ol className={styles.questions}>
          {questions.map(({ prompt, answer, working }) => (
            <li key={prompt}>
              <p>
                <b>{answerText(answer, notation)}</b>
              </p>
              <Steps steps={working} />
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}
