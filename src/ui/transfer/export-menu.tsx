import { ClipboardCopy, Download, FileSpreadsheet } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem, Popover } from '../popover.tsx';
import { copyText, download } from './download.ts';

export interface ExportTarget<Table> {
  readonly fileName: string;
  readonly write: (table: Table, format: 'csv' | 'tabbed') => Promise<string>;
  readonly announce: (message: string) => void;
}

interface ExportProps<Table> {
  /** What is exported: “the chain”. */
  readonly what: string;
  readonly table: () => Table;
  readonly target: ExportTarget<Table>;
}

export function ExportItems<Table>({ what, table, target }: ExportProps<Table>) {
  const { fileName, write, announce } = target;
  const failed = (error: unknown) => announce(`Could not export ${what}. ${String(error)}`);
  const written = async (format: 'csv' | 'tabbed') => write(table(), format);
  const save = async () => download(`${fileName}.csv`, await written('csv'));
  const copy = async () => {
    const copied = await copyText(written('tabbed'));
    announce(
      copied
        ? 'Copied. Paste it into a spreadsheet.'
        : 'The browser did not allow copying. Download the CSV instead.',
    );
  };

  return (
    <>
      <MenuItem onClick={() => void save().catch(failed)}>
        <FileSpreadsheet /> Download CSV
      </MenuItem>
      <MenuItem onClick={() => void copy().catch(failed)}>
        <ClipboardCopy /> Copy for a spreadsheet
      </MenuItem>
    </>
  );
}

/** Any `children` are added to the menu as further items. */
export function ExportMenu<Table>({
  compact,
  children,
  ...items
}: ExportProps<Table> & { compact?: boolean; children?: ReactNode }) {
  const name = `Export ${items.what}`;
  const trigger = compact
    ? { trigger: <Download />, label: name, look: 'quiet' as const }
    : { trigger: 'Export', 'aria-label': name };
  return (
    <Popover name={name} size="menu" {...trigger}>
      <ExportItems {...items} />
      {children}
    </Popover>
  );
}
