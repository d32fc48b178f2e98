import { create } from 'zustand';
import type { SourceId } from '../sources/table.ts';

/** The dialogs that any screen can open. */
export interface OpenDialog {
  readonly name: 'prices' | 'publication' | 'sources' | 'positions' | 'share' | 'settings';
  /** The files that were dropped or pasted, for a dialog that imports them. */
  readonly files?: readonly File[];
  /** The source that the Sources dialog opens at. */
  readonly source?: SourceId;
}

export const useDialog = create<{ open?: OpenDialog }>(() => ({}));

export const openDialog = (name: OpenDialog['name'], files?: readonly File[]): void =>
  useDialog.setState({ open: { name, files } });

/** Opens the Sources dialog with one source's form in view. */
export const openSource = (source: SourceId): void =>
  useDialog.setState({ open: { name: 'sources', source } });

export const closeDialog = (): void => useDialog.setState({ open: undefined });
