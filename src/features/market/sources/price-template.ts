import { contractsFrom } from '../../../engine/contracts/contract.ts';
import { currentView } from '../../../state/view/view-store.ts';
import { download } from '../../../ui/transfer/download.ts';

const HEADER = 'date,instrument,right,strike,settle,high,low,delta,volume,open_interest';
const MONTHS = 6;

/** The prices are left blank, so that nothing made up can be imported by mistake. */
export function downloadTemplate(): void {
  const { date, series } = currentView();
  const rows = contractsFrom(series.product.first, series.first.month, MONTHS).map(
    ({ id }) => `${date},${id},,,,,,,,`,
  );
  download('prices-template.csv', [HEADER, ...rows, ''].join('\r\n'));
}
