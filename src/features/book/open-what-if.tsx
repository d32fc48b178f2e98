import { useMemo } from 'react';
import { type CurveMove, curveScenario } from '../../engine/book/curve-move.ts';
import type { Curve } from '../../engine/book/held-months.ts';
import { describeMove, namedScenario } from '../../engine/book/saved-stresses.ts';
import { shortMonthAndYear } from '../../engine/calendar/date-names.ts';
import { andThen, fail, ok } from '../../engine/result.ts';
import { saveToLibrary } from '../../state/library/library-edits.ts';
import { parseLevel } from '../../files/cells/price.ts';
import { Field } from '../../ui/fields/field.tsx';
import { NameForm } from '../../ui/fields/name-form.tsx';
import { Cluster } from '../../ui/layout.tsx';
import styles from './book.module.css';
import { ScenarioDetail } from './scenario-detail.tsx';
import type { VerdictBadge } from './summary-card.tsx';
import type { BookFigures } from './use-book-figures.ts';

interface OpenWhatIfProps {
  readonly figures: BookFigures;
  readonly curve: Curve;
  /** Must be memoised, or the book is valued again at every render. */
  readonly move: CurveMove;
  readonly onMove: (move: CurveMove) => void;
  readonly Verdict: VerdictBadge;
}

/** One cell of the grid, position by position. The user can type other moves than the grid offers. */
export function OpenWhatIf({ figures, curve, move, onMove, Verdict }: OpenWhatIfProps) {
  const { snapshot } = figures.day;
  const [nearest] = curve;
  const { quotation } = nearest.commodity;
  const scenario = useMemo(() => curveScenario(snapshot, curve, move), [snapshot, curve, move]);
  const parseMove = (text: string) =>
    andThen(parseLevel(text, quotation), (amount) =>
      amount.abs().lt(snapshot.priceOf(nearest).price)
        ? ok(amount)
        : fail('A move must be smaller than the price itself.'),
    );
  const field = (label: string, part: 'level' | 'spread') => (
    <Field
      label={label}
      caption={label}
      unit={quotation.symbol}
      value={move[part].toFixed()}
      parse={parseMove}
      onCommit={(amount) => onMove({ ...move, [part]: amount })}
    />
  );

  return (
    <div className={styles.opened}>
      <h3 className="print-only">{describeMove(curve, move)}</h3>
      <Cluster fields className="screen-only">
        {field(`${shortMonthAndYear(nearest.month)} moves`, 'level')}
        {field('Each spread moves', 'spread')}
      </Cluster>
      <ScenarioDetail figures={figures} scenario={scenario} Verdict={Verdict} />
      <NameForm
        label="Save this what-if as a stress"
        suggestion={describeMove(curve, move)}
        onSave={(name) => saveToLibrary('scenarios', namedScenario(name, snapshot, curve, move))}
      />
    </div>
  );
}
