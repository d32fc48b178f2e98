import { Check, X } from 'lucide-react';
import { useId, useState } from 'react';
import {
  answerText,
  type Choice,
  type Figure,
  type Question,
  type Verdict,
} from '../../../engine/lessons/questions/question.ts';
import { useNotation } from '../../../state/derived/terms.ts';
import { type Attempt, saveAttempt, useAttempt } from '../../../state/library/attempts.ts';
import { Button } from '../../../ui/button.tsx';
import { Steps } from '../../../ui/explain.tsx';
import { TextInput } from '../../../ui/fields/text-input.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Toned } from '../../../ui/text.tsx';
import { AnswerSpace, UNITS } from './answer-space.tsx';
import styles from './questions.module.css';
import { judge, readAnswer } from './read-answer.ts';

/** The answer and its working appear after this many wrong tries. */
const MOST_TRIES = 2;

interface AnswerProps<Answer> {
  readonly answer: Answer;
  readonly attempt: Attempt;
  readonly onTry: (tried: string) => void;
}

function FigureForm(props: AnswerProps<Figure> & { readonly onType: (text: string) => void }) {
  const { answer, attempt, onTry, onType } = props;
  const [error, setError] = useState<string>();
  const errorId = useId();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const given = readAnswer(attempt.typed, answer.kind);
        setError(given.ok ? undefined : given.error);
        if (given.ok) onTry(attempt.typed);
      }}
    >
      <Cluster fields>
        <TextInput
          label={`Your answer${UNITS[answer.kind] && `, in ${UNITS[answer.kind]}`}`}
          placeholder={answer.kind === 'price' ? "such as 1'2 or 1.25" : undefined}
          size={16}
          maxLength={40}
          value={attempt.typed}
          aria-invalid={!!error}
          aria-describedby={error && errorId}
          onText={onType}
        />
        <Button type="submit">Check</Button>
      </Cluster>
      {error && (
        <p id={errorId} role="alert">
          <Toned tone="loss">{error}</Toned>
        </p>
      )}
    </form>
  );
}

const ChoiceButtons = ({ answer, attempt, onTry }: AnswerProps<Choice>) => (
  <Cluster>
    {answer.choices.map((choice, index) => (
      <Button
        key={choice}
        aria-pressed={attempt.tries.at(-1) === String(index)}
        onClick={() => onTry(String(index))}
      >
        {choice}
      </Button>
    ))}
  </Cluster>
);

const VERDICT_WORDS: Record<Verdict, string> = {
  right: 'Right.',
  'wrong-sign': 'The size is right, but the sign is wrong.',
  wrong: 'Not quite.',
};

interface QuestionItemProps {
  readonly question: Question;
  /** Where the student's attempt is stored. */
  readonly attemptKey: string;
}

export function QuestionItem({ question, attemptKey }: QuestionItemProps) {
  const { prompt, answer, working } = question;
  const attempt = useAttempt(attemptKey);
  const notation = useNotation();
  const promptId = useId();
  const { tries, gaveUp } = attempt;
  const verdicts = tries.map((tried) => judge(answer, tried));
  const verdict = verdicts.at(-1);
  const isOver = gaveUp || verdicts.includes('right') || tries.length >= MOST_TRIES;

  const save = (change: Partial<Attempt>) => saveAttempt(attemptKey, { ...attempt, ...change });
  function onTry(tried: string): void {
    // A double click must not use up the second try.
    if (tried !== tries.at(-1)) save({ tries: [...tries, tried] });
  }

  return (
    <li>
      <p id={promptId}>{prompt}</p>
      <div className="screen-only" role="group" aria-labelledby={promptId}>
        {answer.kind === 'choice' ? (
          <ChoiceButtons answer={answer} attempt={attempt} onTry={onTry} />
        ) : (
          <FigureForm
            answer={answer}
            attempt={attempt}
            onTry={onTry}
            onType={(typed) => save({ typed })}
          />
        )}
        <div role="status">
          {verdict && (
            <p className={styles.verdict}>
              <Toned tone={verdict === 'right' ? 'gain' : 'loss'}>
                {verdict === 'right' ? <Check /> : <X />} <b>{VERDICT_WORDS[verdict]}</b>
              </Toned>{' '}
              {isOver ? (
                <>
                  Answer: <b>{answerText(answer, notation)}</b>
                </>
              ) : (
                'Try once more.'
              )}{' '}
              {/* It stays after it is pressed, so that the keyboard's focus is not dropped. */}
              {(!isOver || gaveUp) && (
                <Button
                  look="link"
                  aria-expanded={gaveUp}
                  onClick={() => save({ gaveUp: !gaveUp })}
                >
                  {gaveUp ? 'Hide the working' : 'Show the working'}
                </Button>
              )}
            </p>
          )}
        </div>
        {isOver && <Steps steps={working} />}
      </div>
      <div className="print-only">
        <AnswerSpace answer={answer} />
      </div>
    </li>
  );
}
