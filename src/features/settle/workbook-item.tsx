import { Sheet } from 'lucide-react';
import type { Series } from '../../engine/contracts/series.ts';
import { closesOfLegs, closesOfPair, priceGrid } from '../../engine/settlement/other-prices.ts';
import type { SettlementExport } from '../../files/settlement/settlement-export.ts';
import { announce } from '../../state/toasts.ts';
import { currentView } from '../../state/view/view-store.ts';
import { MenuItem } from '../../ui/popover.tsx';
import { download } from '../../ui/transfer/download.ts';
import { closeSource } from './suppose.ts';
import type { InstructedLots } from './use-instructions.ts';
import { usePastedPairs, useSavedScenarios } from './use-scenarios.ts';
import type { Settling } from './use-settling.ts';
import { describeSettling } from './wording.ts';

const SAMPLE_CAUTION = 'Some of the exported prices are samples, and are not real market prices.';

interface WorkbookProps {
  readonly settling: Settling;
  /** The series whose legs the grid and the pasted list vary. */
  readonly varied?: Series;
  readonly instructedLots: InstructedLots;
  /** Sentences on the parts of the book that are not in the figures. */
  readonly notCounted: readonly string[];
}

export function WorkbookItem({ settling, varied, instructedLots, notCounted }: WorkbookProps) {
  const { day } = settling;
  const { fitting } = useSavedScenarios(day);
  const { pairs } = usePastedPairs(varied);

  const source = (): SettlementExport => ({
    ...settling,
    description: describeSettling(settling),
    cautions: [...(settling.usesSample ? [SAMPLE_CAUTION] : []), ...notCounted],
    instructedLots,
    sourceOf: closeSource,
    grid: varied && priceGrid(day, varied, currentView().gridSteps),
    scenarios: [
      ...fitting.map(({ name, priceOf }) => ({ name, closes: closesOfLegs(day, priceOf) })),
      ...pairs.map((pair, index) => ({
        name: pair.name ?? `Pasted pair ${index + 1}`,
        closes: varied ? closesOfPair(day, varied, pair) : [],
      })),
    ],
  });

  async function save() {
    const { settlementWorkbook } = await import('../../files/settlement/settlement-workbook.ts');
    const workbook = settlementWorkbook(source());
    if (workbook.ok) download(`settlement-${day.date}.xlsx`, workbook.value);
    else announce(workbook.error);
  }
  const failed = (error: unknown) => announce(`Could not export the workbook. ${String(error)}`);

  return (
    <MenuItem onClick={() => void save().catch(failed)}>
      <Sheet /> Excel workbook
    </MenuItem>
  );
}
