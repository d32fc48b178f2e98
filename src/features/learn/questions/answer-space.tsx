import type { Figure, Question } from '../../../engine/lessons/questions/question.ts';
import styles from './questions.module.css';

export const UNITS: Record<Figure['kind'], string> = {
  dollars: 'dollars',
  price: 'cents',
  percent: 'percent',
  count: '',
};

/** The place for an answer on paper: boxes to tick, or a blank line with room above it for the working. */
export const AnswerSpace = ({ answer }: Pick<Question, 'answer'>) =>
  answer.kind === 'choice' ? (
    <ul className={styles.boxes}>
      {answer.choices.map((choice) => (
        <li key={choice}>{choice}</li>
      ))}
    </ul>
  ) : (
    <p className={styles.blank}>
      Answer <span /> {UNITS[answer.kind]}
    </p>
  );
