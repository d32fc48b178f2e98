import { create } from 'zustand';

/** The dialogs that any screen can open. Files come with one where they were dropped or pasted. */
export interface OpenDialog {
  readonly name: 'prices' | 'publication' | 'sources' | 'positions' | 'share' | 'settings';
  readonly files?: readonly File[];
}

export const useDialog = create<{ open?: OpenDialog }>(() => ({}));

export const openDialog = (name: OpenDialog['name'], files?: readonly File[]): void =>
  useDialog.setState({ open: { name, files } });

export const closeDialog = (): void => useDialog.setState({ open: undefined });
