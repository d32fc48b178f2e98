import type { PositionHints, PositionQuestion } from '../../files/positions/position-columns.ts';
import { Checkbox, Select } from '../../ui/fields/choices.tsx';

const SWITCHES = {
  keepTrades: 'This list is complete: it has every trade since the account was empty',
  dayFirst: 'Dates put the day first',
  skipUnknown: 'The unknown symbols are not grain',
};

const UNANSWERED = ['', 'Choose…'] as const;

interface PositionsQuestionProps {
  readonly question: PositionQuestion;
  /** The names of the file's sheets or tables of positions. */
  readonly tables: readonly string[];
  readonly hints: PositionHints;
  readonly onAnswer: (hints: PositionHints) => void;
}

/** Asks the user something that a file of positions does not say. */
export function PositionsQuestion({ question, tables, hints, onAnswer }: PositionsQuestionProps) {
  const named = (label: string) => ({ label, caption: label });

  switch (question) {
    case 'datedRows':
      return (
        <Select
          {...named('What do its dates mean?')}
          value={hints.datedRows ?? ''}
          options={[
            UNANSWERED,
            ['latest', 'Each date lists the whole book: use the latest'],
            ['add', 'Each row is a separate purchase or sale: add them up'],
          ]}
          onChange={(answer) => onAnswer({ datedRows: answer || undefined })}
        />
      );
    case 'table':
      return (
        <Select
          {...named('Which table is the book?')}
          value={hints.table ?? ''}
          options={[
            UNANSWERED,
            ...tables.map((name) => [name, name] as const),
            ['all', 'All of them, added up'],
          ]}
          onChange={(answer) => onAnswer({ table: answer || undefined })}
        />
      );
    case 'keepTrades':
    case 'dayFirst':
    case 'skipUnknown':
      return (
        <Checkbox
          checked={hints[question] ?? false}
          onChange={(on) => onAnswer({ [question]: on })}
        >
          {SWITCHES[question]}
        </Checkbox>
      );
  }
}
